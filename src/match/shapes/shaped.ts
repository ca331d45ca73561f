import type { Finding, Form, Log, Match, Matcher, Reader } from '../matcher.js';
import { readCodeFrame } from '../reading/code-frame.js';
import { placeOf, severityOf } from '../reading/fields.js';
import { paragraph } from '../reading/message-text.js';
import { cuesOf } from './cue.js';
import { fieldsOf, readRecord, type ShapeRecord, wordsAbove } from './record.js';
import type { Fields, Shape, Shaped } from './shape.js';

function gradeOf({ grades, severity, ifPassed }: Shape, word?: string): Pick<Finding, 'severity' | 'ifPassed'> {
  const grade = word ? (grades?.[word] ?? severityOf(word)) : severity;
  return grade ? { severity: grade, ifPassed } : { severity: 'error', ifPassed: ifPassed ?? 'warning' };
}

function matchOf(shape: Shape, { fields, more, breaks, end }: ShapeRecord, log: Log): Match {
  const { tentative, unformatted } = shape;
  const first = fields.message ?? shape.message ?? (more.length > 0 ? '' : (log.line(0) ?? ''));
  const finding: Finding = {
    ...placeOf(fields),
    ...gradeOf(shape, fields.severity),
    code: fields.code,
    message: paragraph([first, ...more]),
    tentative,
    unformatted,
    ...shape.details?.(fields),
  };
  if (shape.columnsFromZero && finding.column !== undefined) finding.column++;
  // The next row of a table can look like quoted source.
  const quotations = breaks.filter((at) => !fieldsOf(shape.line, log.line(at)));
  const lines = Math.max(end, ...quotations.map((at) => readCodeFrame(log, at, finding)));
  return { lines, findings: [finding] };
}

function readerOf(shape: Shape): Reader {
  /** The latest heading, and the last line with words that was read under it. */
  let table: { fields: Fields; last?: string } | undefined;

  const fieldsAbove = (log: Log): Fields | undefined => {
    const { above, heading } = shape;
    if (!heading) return above ? fieldsOf(above, wordsAbove(log)[0]) : {};
    const [nearest, next] = wordsAbove(log);
    if (table && nearest === table.last) return table.fields;
    return fieldsOf(heading, nearest) ?? fieldsOf(heading, next);
  };

  return (line, log) => {
    const own = fieldsOf(shape.line, line);
    if (!own || shape.unless?.test(line)) return undefined;
    const above = fieldsAbove(log);
    const record = above && readRecord(shape, { ...above, ...own }, log);
    if (!record) return undefined;
    const match = matchOf(shape, record, log);
    if (shape.heading) table = { fields: above, last: wordsAbove(log, match.lines)[0] };
    return match;
  };
}

/** Makes a matcher of data. Its cues are derived, and only when there is output to search. */
export function shaped({ name, reads, aliases = [], shapes, otherwise }: Shaped): Matcher & Shaped {
  const formOf = (shape: Shape): Form => ({ cues: cuesOf(shape), reader: () => readerOf(shape) });
  return { name, reads, aliases, shapes, forms: () => shapes.map(formOf).concat(otherwise ?? []) };
}
