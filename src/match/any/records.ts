import { orUndefined } from '../../fault.js';
import { addField, type Fields } from './fields.js';
import { recordsIn } from './tree.js';
import { xmlAt } from './xml.js';

const MOST_PAIR_LINES = 16;
// file=a.c line=12 message="text"
const ASSIGNMENT = /(?<![\w-])([\w-]+)=(?:"([^"]*)"|'([^']*)'|\[([^\]]*)\]|([^\s,;]+))/g;
// Line: 12
const PAIR = /^[\s*-]*([A-Za-z][\w ]{0,20}?) *:\s+(\S.*)/;

export interface Records {
  records: Fields[];
  /** The first line below them. */
  end: number;
}

/** A JSON value that starts at the left edge: on one line, or indented down to its closing bracket. */
function json(lines: readonly string[], at: number): Records | undefined {
  if (!/^(?:\[?\{ ?"|\[?[[{]$)/.test(lines[at] ?? '')) return undefined;
  let last = at;
  if (!/[\]}]$/.test(lines[at] ?? ''))
    do last++;
    while (/^\s/.test(lines[last] ?? ''));
  return orUndefined(() => ({ records: recordsIn(JSON.parse(lines.slice(at, last + 1).join('\n'))), end: last + 1 }));
}

function assignments(text: string, at: number): Records | undefined {
  if (!/line\w{0,6}=/i.test(text) || /\b(?:time|ts)=/.test(text)) return undefined;
  const fields: Fields = {};
  for (const [, key = '', ...values] of text.matchAll(ASSIGNMENT)) addField(fields, key, values.join(''));
  return fields.file && fields.line && fields.message ? { records: [fields], end: at + 1 } : undefined;
}

/** `Key: value` on lines in a row, until a part comes again. */
function pairs(lines: readonly string[], at: number): Records | undefined {
  const fields: Fields = {};
  const keys = new Set<string>();
  let end = at;
  for (; end < at + MOST_PAIR_LINES; end++) {
    const [, key, value = ''] = PAIR.exec(lines[end] ?? '') ?? [];
    if (key === undefined || keys.has(key)) break;
    keys.add(key);
    if (!addField(fields, key, value.trim()) && end === at) return undefined;
  }
  const message = fields.message ?? fields.code;
  return fields.file && fields.line && message ? { records: [{ ...fields, message }], end } : undefined;
}

/** Reads output that names its parts. An output's lines must be asked for from top to bottom. */
export class RecordReader {
  /** Quoted markup may never close, and is then not parsed again from each of its lines. */
  private xmlEnd = 0;

  constructor(private readonly lines: readonly string[]) {}

  at(at: number): Records | undefined {
    const { lines } = this;
    return json(lines, at) ?? this.xml(at) ?? assignments(lines[at] ?? '', at) ?? pairs(lines, at);
  }

  private xml(at: number): Records | undefined {
    const xml = at >= this.xmlEnd ? xmlAt(this.lines, at) : undefined;
    if (!xml) return undefined;
    this.xmlEnd = xml.end;
    const records = recordsIn(xml.value);
    return records.length > 0 ? { records, end: xml.end } : undefined;
  }
}
