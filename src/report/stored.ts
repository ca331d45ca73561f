import { readFileSync } from 'node:fs';
import { causeOf, Fault } from '../fault.js';
import { SEVERITIES } from '../problem/problem.js';
import { STATUSES } from '../process/ending.js';
import { decodeFile } from '../text/decode.js';
import { OUTCOMES, REPORT_VERSION, type Report } from './report.js';

/** Returns the value, with defaults filled in, or throws. `path` names it. */
type Shape = (value: unknown, path: string) => unknown;

function when(expected: string, test: (value: unknown) => boolean): Shape {
  return (value, path) => {
    if (test(value)) return value;
    throw new Error(`${path || 'it'} is not ${expected}`);
  };
}

const text = when('text', (value) => typeof value === 'string');
const number = when('a number', Number.isFinite);
const commit = when('a commit', (value) => typeof value === 'string' && /^[\da-f]+$/.test(value));
const anyList = when('a list', Array.isArray);
const anyObject = when('an object', (value) => Object(value) === value && !Array.isArray(value));
const oneOf = (words: readonly unknown[]): Shape =>
  when(`one of ${words.join(', ')}`, (value) => words.includes(value));
const optional =
  (shape: Shape, otherwise?: unknown): Shape =>
  (value, path) =>
    value === undefined || value === null ? otherwise && structuredClone(otherwise) : shape(value, path);
const listOf =
  (shape: Shape): Shape =>
  (value, path) =>
    (anyList(value, path) as unknown[]).map((item, index) => shape(item, `${path}[${index}]`));
/** Fields that this version does not know are kept. */
function object(fields: Record<string, Shape>): Shape {
  const entries = Object.entries(fields);
  return (value, path) => {
    const record = anyObject(value, path) as Record<string, unknown>;
    for (const [key, shape] of entries) {
      const checked = shape(record[key], path ? `${path}.${key}` : key);
      if (checked !== record[key]) record[key] = checked;
    }
    return record;
  };
}

const place = { file: optional(text, null), rawFile: optional(text), line: optional(number, null), message: text };

const edit = object({ file: text, line: number, before: text, after: text, digest: text });

const fingerprints = listOf(when('a fingerprint', (value) => typeof value === 'string' && /^[\da-f]{12}$/.test(value)));

const tests = optional(object({ passed: number, failed: number, skipped: number, flaky: number }));

const REPORT = object({
  outcome: oneOf(OUTCOMES),
  exitCode: number,
  name: optional(text),
  reason: optional(text),
  omitted: optional(object({ error: number, warning: number, notice: number }), { error: 0, warning: 0, notice: 0 }),
  filtered: optional(number, 0),
  baseline: optional(object({ source: text, new: number, fixed: number })),
  noBaseline: optional(text),
  unlisted: optional(object({ filtered: fingerprints, ignored: fingerprints, fixed: fingerprints })),
  warnings: optional(listOf(object({ message: text, file: optional(text), line: optional(number) })), []),
  excerpt: optional(object({ file: text, firstLine: number, lines: listOf(text) })),
  rerun: optional(text),
  withheld: optional(listOf(when('a word', (value) => typeof value === 'string' && value !== ''))),
  checkout: optional(object({ path: text, commit: optional(commit), head: optional(commit) })),
  tests,
  commands: listOf(
    object({
      name: text,
      status: oneOf(STATUSES),
      argv: optional(listOf(text), []),
      cwd: optional(text, '.'),
      tags: optional(listOf(text), []),
      exitCode: optional(number, null),
      rawExitCode: optional(number, null),
      durationMs: optional(number, 0),
      ...Object.fromEntries(['line', 'publicLine', 'signal', 'tail', 'leg'].map((key) => [key, optional(text)])),
      suspects: optional(listOf(object({ line: text, text }))),
      messages: optional(listOf(text)),
      tests,
      files: optional(object({ total: number, failed: listOf(object({ file: text, exitCode: number })) })),
    }),
  ),
  problems: listOf(
    object({
      ...place,
      ...Object.fromEntries(['column', 'endLine', 'endColumn', 'command'].map((key) => [key, optional(number, null)])),
      severity: oneOf(SEVERITIES),
      unplaced: optional(text),
      code: optional(text, null),
      matcher: optional(text, 'unknown'),
      count: optional(number, 1),
      notes: optional(listOf(object({ ...place, column: optional(number) })), []),
      fix: optional(object({ edits: listOf(edit) })),
      legs: optional(listOf(text)),
    }),
  ),
});

/** Reads a report that an earlier run stored, or refuses it by name. */
export function readStoredReport(file: string): Omit<Report, 'counts'> {
  const at = { file, line: 1 };
  try {
    const data: unknown = JSON.parse(decodeFile(readFileSync(file)));
    const { version } = Object(data) as { version?: unknown };
    if (typeof version === 'number' && version > REPORT_VERSION) {
      throw new Fault(
        `this report is of version ${version}, newer than the ${REPORT_VERSION} that this release reads`,
        at,
      );
    }
    oneOf([REPORT_VERSION])(version, 'version');
    return REPORT(data, '') as Report;
  } catch (error) {
    throw error instanceof Fault ? error : new Fault(`this report is damaged: ${causeOf(error)}`, at);
  }
}
