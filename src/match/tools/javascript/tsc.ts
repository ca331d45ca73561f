import type { Log, Match, Matcher, Place, Remark } from '../../matcher.js';
import { findingOf, placeOf, underline } from '../../reading/fields.js';
import { linesWhile, paragraph } from '../../reading/message-text.js';

// error TS2322: message, alone or after a place
const DIAGNOSTIC = /(?:^|: | - )(?<severity>error|warning|message|suggestion) (?<code>TS\d+): /;
// src/a.ts(3,7)
const PLAIN_PLACE = /^(?<file>.+)\((?<line>\d+),(?<column>\d+)\)$/;
// src/a.ts:3:7
const PRETTY_PLACE = /^(?<file>.+):(?<line>\d+):(?<column>\d+)$/;
//   src/b.ts:2:3, with a message here or below its excerpt
const RELATED = /^ {2}(?<file>\S.*?):(?<line>\d+):(?<column>\d+)(?: - (?<message>.*))?$/;
// 12 const a = 1;
const QUOTED = /^(?<gutter> *(?<line>\d+))(?: (?<source>.*))?$/;

const isChained = (line: string): boolean => /^ {2,}\S/.test(line) && !DIAGNOSTIC.test(line);

/** Reads the source that the pretty format quotes: pairs of a numbered line and its underline. */
function readExcerpt(log: Log, from: number): { end: number; range: Place } {
  const range: Place = {};
  let end = from;
  for (;;) {
    const quoted = QUOTED.exec(log.line(end) ?? '')?.groups;
    const marks = log.line(end + 1) ?? '';
    if (!quoted?.gutter || !/^ [ ~]*$/.test(marks)) return { end, range };
    const last = underline(marks.slice(quoted.gutter.length + 1))?.endColumn;
    if (end === from) range.source = quoted.source;
    else range.endLine = Number(quoted.line);
    range.endColumn = last;
    end += log.line(end + 2)?.trim() === '...' ? 3 : 2;
  }
}

function readRelated(log: Log, from: number): { end: number; notes: Remark[] } {
  const notes: Remark[] = [];
  let end = from;
  for (;;) {
    const start = log.line(end) === '' ? end + 1 : end;
    const related = RELATED.exec(log.line(start) ?? '')?.groups;
    if (!related || DIAGNOSTIC.test(log.line(start) ?? '')) return { end, notes };
    end = readExcerpt(log, start + 1).end;
    const text = linesWhile(log, end, (line) => line.startsWith('    '));
    notes.push({ ...placeOf(related), message: related.message ?? paragraph(text) });
    end += text.length;
  }
}

export function readTscDiagnostic(line: string, log: Log): Match | undefined {
  const diagnostic = DIAGNOSTIC.exec(line);
  if (!diagnostic?.groups) return undefined;
  const where = line.slice(0, diagnostic.index).trim();
  const pretty = PRETTY_PLACE.exec(where)?.groups;
  const chain = linesWhile(log, 1, isChained);
  const message = paragraph([line.slice(diagnostic.index + diagnostic[0].length), ...chain]);
  const finding = findingOf({ ...(pretty ?? PLAIN_PLACE.exec(where)?.groups), ...diagnostic.groups, message });
  const lines = 1 + chain.length;
  if (!pretty || log.line(lines) !== '') return { lines, findings: [finding] };
  const excerpt = readExcerpt(log, lines + 1);
  const { end, notes } = readRelated(log, excerpt.end);
  return { lines: end, findings: [{ ...finding, ...excerpt.range, notes }] };
}

export const tsc: Matcher = {
  name: 'tsc',
  reads: 'TypeScript, plain and pretty',
  aliases: ['typescript', 'ts', 'tsgo', 'vue-tsc'],
  prefilter: {
    lineStart: /error TS\d/,
    afterColon: /(?:\d+ -)? (?:error|warning|message|suggestion) TS\d/,
  },
  reader: () => readTscDiagnostic,
};
