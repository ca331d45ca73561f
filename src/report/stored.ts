import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { Fault, messageOf } from '../fault.js';
import { SEVERITIES } from '../problem/problem.js';
import { STATUSES } from '../process/command-result.js';
import { decodeFile } from '../text/decode.js';
import { OUTCOMES, REPORT_VERSION, type Report } from './report.js';

// Each schema's message says what the value should have been.
const text = v.string('text');
const number = v.number('a number');
const matching = (pattern: RegExp, name: string) => v.pipe(v.string(name), v.regex(pattern, name));
const oneOf = (words: readonly (string | number)[]) => v.picklist(words, `one of ${words.join(', ')}`);
const listOf = (item: v.GenericSchema) => v.array(item, 'a list');
/** Fields that this version does not know are kept. */
const object = (fields: v.ObjectEntries) => v.looseObject(fields, 'an object');
/** A field that is absent or null gets the value `otherwise`. */
const optional = (schema: v.GenericSchema, otherwise?: unknown) =>
  v.pipe(
    v.nullish(schema, null),
    v.transform((value) => value ?? (otherwise && structuredClone(otherwise))),
  );

const commit = matching(/^[\da-f]+$/, 'a commit');
const fingerprints = listOf(matching(/^[\da-f]{12}$/, 'a fingerprint'));
const count = v.pipe(number, v.integer('a count'), v.minValue(0, 'a count'));
const tests = optional(object({ passed: number, failed: number, skipped: number, flaky: number }));
const place = { file: optional(text, null), rawFile: optional(text), line: optional(number, null), message: text };
const edit = object({ file: text, line: number, before: text, after: text, digest: text });

const COMMAND = object({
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
  rerunTests: optional(listOf(text)),
  failedLine: optional(object({ number, text })),
  running: optional(object({ tests: listOf(text), processes: listOf(text) })),
  tests,
  files: optional(object({ total: number, failed: listOf(object({ file: text, exitCode: number })) })),
});

const PROBLEM = object({
  ...place,
  ...Object.fromEntries(['column', 'endLine', 'endColumn', 'command'].map((key) => [key, optional(number, null)])),
  ...Object.fromEntries(['unplaced', 'output', 'ruleUrl', 'test'].map((key) => [key, optional(text)])),
  severity: oneOf(SEVERITIES),
  code: optional(text, null),
  matcher: optional(text, 'unknown'),
  count: optional(number, 1),
  notes: optional(listOf(object({ ...place, column: optional(number) })), []),
  fix: optional(object({ edits: listOf(edit) })),
  legs: optional(listOf(text)),
  tests: optional(listOf(object({ test: optional(text), message: text }))),
});

const REPORT = object({
  version: oneOf([REPORT_VERSION]),
  outcome: oneOf(OUTCOMES),
  exitCode: number,
  name: optional(text),
  reason: optional(text),
  omitted: optional(object({ error: number, warning: number, notice: number }), { error: 0, warning: 0, notice: 0 }),
  filtered: optional(number, 0),
  baseline: optional(object({ source: text, new: number, fixed: number })),
  noBaseline: optional(text),
  unlisted: optional(object({ filtered: fingerprints, ignored: fingerprints, fixed: fingerprints })),
  uncompared: optional(listOf(PROBLEM)),
  warnings: optional(listOf(object({ message: text, file: optional(text), line: optional(number) })), []),
  excerpt: optional(object({ file: text, firstLine: number, lines: listOf(text) })),
  rerun: optional(text),
  rerunTests: optional(listOf(text)),
  explanation: optional(object({ links: optional(listOf(object({ ...place, diff: optional(text) }))) })),
  withheld: optional(listOf(matching(/./s, 'a word'))),
  checkout: optional(object({ path: text, commit: optional(commit), head: optional(commit), runId: optional(text) })),
  matrix: optional(object({ job: text, values: text, index: optional(count), total: optional(count) })),
  tests,
  commands: listOf(COMMAND),
  problems: listOf(PROBLEM),
});

/** `problems[0].line is not a number` */
function describeIssue(issue: v.GenericIssue): string {
  const path = v.getDotPath(issue)?.replace(/\.(\d+)/g, '[$1]') ?? 'it';
  return issue.input === undefined ? `${path} is missing` : `${path} is not ${issue.message}`;
}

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
    const { output, issues } = v.safeParse(REPORT, data, { abortEarly: true });
    if (issues) throw new Error(describeIssue(issues[0]));
    return output as unknown as Report;
  } catch (error) {
    throw error instanceof Fault ? error : new Fault(`this report is damaged: ${messageOf(error)}`, at);
  }
}
