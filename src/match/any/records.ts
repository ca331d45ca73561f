import { addField, type Fields } from './fields.js';

const MOST_DEPTH = 12;
const MOST_PAIR_LINES = 16;
// <error line="12" message='text'>      file=a.c line=12
const ATTRIBUTE = /([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s,;>]+))/g;
// Line: 12
const PAIR = /^[\s*-]*([A-Za-z][\w ]{0,20}?) *: +(\S.*)/;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export interface Records {
  records: Fields[];
  /** The first line below them. */
  end: number;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** An object's own values count first, then those of the objects in it, such as `location` and its `start`. */
function flattened(object: Record<string, unknown>, fields: Fields, depth: number): Fields {
  const entries = Object.entries(object);
  for (const [key, value] of entries) if (!isObject(value) && value !== null) addField(fields, key, String(value));
  for (const [key, value] of depth > 0 ? entries : []) {
    const inner = Array.isArray(value) && /^(?:loc|label|span)/i.test(key) ? value[0] : value;
    if (isObject(inner) && !Array.isArray(inner) && !/^(?:end|fix)/i.test(key)) flattened(inner, fields, depth - 1);
  }
  return fields;
}

/** A file is named by the record, by an object around it, or by the key that it stands under. */
function recordsIn(value: unknown, file: string | undefined, depth: number): Fields[] {
  if (!isObject(value) || depth > MOST_DEPTH) return [];
  const own = Array.isArray(value) ? {} : flattened(value, {}, 0);
  const whole = Array.isArray(value) ? {} : flattened(value, {}, 3);
  if (whole.line && whole.message) return [{ file, ...whole }];
  return Object.entries(value).flatMap(([key, inner]) =>
    recordsIn(inner, /\.[a-z]/i.test(key) ? key : (own.file ?? file), depth + 1),
  );
}

/** A JSON value that starts at the left edge: on one line, or indented down to its closing bracket. */
function json(lines: readonly string[], at: number): Records | undefined {
  if (!/^(?:\[?\{ ?"|\[?[[{]$)/.test(lines[at] ?? '')) return undefined;
  let last = at;
  if (!/[\]}]$/.test(lines[at] ?? ''))
    do last++;
    while (/^\s/.test(lines[last] ?? ''));
  try {
    return { records: recordsIn(JSON.parse(lines.slice(at, last + 1).join('\n')), undefined, 0), end: last + 1 };
  } catch {
    return undefined;
  }
}

const unescaped = (text: string): string =>
  text.replace(/&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? entity),
  );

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
  return fields.file && fields.line && fields.message ? { records: [fields], end } : undefined;
}

/** Reads output that names its parts. A page's lines must be asked for from top to bottom. */
export class RecordReader {
  /** From the last `<file name="a.c">`. */
  private file?: string;

  constructor(private readonly lines: readonly string[]) {}

  at(at: number): Records | undefined {
    return json(this.lines, at) ?? this.attributes(at) ?? pairs(this.lines, at);
  }

  private attributes(at: number): Records | undefined {
    const text = this.lines[at] ?? '';
    if (!/(?:line\w*|<file.* name)=/i.test(text)) return undefined;
    const records: Fields[] = [];
    for (const tag of /^\s*</.test(text) ? text.split(/(?=<\w)/) : [text]) {
      const fields: Fields = {};
      for (const [, key = '', ...values] of tag.matchAll(ATTRIBUTE)) {
        const value = unescaped(values.find((one) => one !== undefined) ?? '');
        if (tag.startsWith('<file') && /name|path/.test(key)) this.file = value;
        // In a tag, `source` is the rule.
        else addField(fields, key === 'source' ? 'rule' : key, value);
      }
      const content = />([^<]*\w[^<]*)/.exec(tag)?.[1];
      if (fields.line) records.push({ file: this.file, message: content && unescaped(content), ...fields });
    }
    return records.some(({ file, message }) => file && message) ? { records, end: at + 1 } : undefined;
  }
}
