// Tells the formats of a saved log apart, and files that are no log.
import { withoutEscapes } from '../output/clean.js';
import { parseActLog } from './act-log.js';
import type { JobLog } from './job-log.js';
import { commitIn, parseRunnerLog } from './runner-log.js';

/** A log's format shows within this many characters of its start. */
export const HEAD_SIZE = 256 * 1024;
const [CR, LF] = [0x0d, 0x0a];

const RUNNER = /^\uFEFF?(?:\S{27}Z )?(?:##\[(?:group\]Run |error\]|warning\])|Current runner version: )/m;
// test (ubuntu-latest, 3.12)⇥Run tests⇥2025-03-09T14:02:07.1234567Z text
const GH = /^[^\t\n]+\t[^\t\n]+\t\uFEFF?\d{4}-\d\d-\d\dT[\d:]{8}\.\d{7}Z /m;
const GH_PREFIX = /^([^\t]+)\t([^\t]+)\t/;
const ACT = /^\[[^\]\n]+\] +(?:⭐ +Run |❌ +Failure - |🏁 +Job )|^\[[^\]\n/]+\/[^\]\n]+\] {3}\| /m;

const NOT_LOGS: [RegExp, string][] = [
  [/^PK\p{Cc}{2}/u, "is a zip archive; unpack it, and give one job's log"],
  [/^\s*<(?:!doctype html|html)\b/i, 'is a web page, not a log; download the raw log'],
  [/^\s*(?:<\?xml[^>]*>\s*)?<Error>\s*<Code>/, "is a server's error, not a log; download the log again"],
  [/^\s*\{\s*"(?:message|error)":[^{}]{0,2000}\}\s*$/, "is a server's error, not a log; download the log again"],
];

/** Finishes a sentence that starts with the file's name. */
export function whyNoLog(text: string): string | undefined {
  if (!/\S/.test(text)) return 'is empty';
  const start = text.slice(0, 4096);
  // A log may hold a few stray bytes, or text in another code page, but not so many control characters.
  const isBinary = start.includes('\0') && withoutEscapes(start).replace(/[\P{Cc}\s]/gu, '').length > start.length / 20;
  return NOT_LOGS.find(([shape]) => shape.test(start))?.[1] ?? (isBinary ? 'is binary, not a log' : undefined);
}

/** Each line is decoded by itself, so that one that is kept does not keep the whole log in memory. */
export function* linesOf(log: Buffer): Generator<string> {
  for (let start = 0; start < log.length; ) {
    const found = log.indexOf(LF, start);
    const end = found < 0 ? log.length : found;
    yield log.toString('utf8', start, log[end - 1] === CR ? end - 1 : end);
    start = end + 1;
  }
}

export const isJobLog = (head: string): boolean => [RUNNER, GH, ACT].some((shape) => shape.test(withoutEscapes(head)));

/** `parts` has the lines of a job by the step that `gh` gave them to. */
function ghJob(name: string, parts: Map<string, string[]>): JobLog {
  const steps = [...parts].flatMap(([label, lines]) => {
    if (label === 'UNKNOWN STEP') return parseRunnerLog(lines).steps;
    const inner = parseRunnerLog(lines, { start: -Infinity, end: Infinity }, label).steps;
    return inner.map((step) => (label === `Run ${step.name}` ? step : { ...step, name: label }));
  });
  return { name, commit: commitIn([...parts.values()].flat()), steps };
}

/** `gh run view --log` puts the job and the step before each line, and may spell the escape character `^[`. */
function* parseGhLog(lines: Iterable<string>): Generator<JobLog> {
  let [job, step] = ['', ''];
  let parts = new Map<string, string[]>();
  for (const line of lines) {
    const [prefix = '', name = job, label = step] = GH_PREFIX.exec(line) ?? [];
    if (name !== job) {
      if (job) yield ghJob(job, parts);
      parts = new Map();
    }
    [job, step] = [name, label];
    if (!parts.has(step)) parts.set(step, []);
    parts.get(step)?.push(line.slice(prefix.length).replaceAll('^[[', '\x1b['));
  }
  yield ghJob(job, parts);
}

/** The jobs of a log in any format. The plain output of a command is one job with one step. */
export function parseLog(log: Buffer): Iterable<JobLog> {
  const head = withoutEscapes(log.toString('utf8', 0, HEAD_SIZE));
  const startOf = (shape: RegExp): number => shape.exec(head)?.index ?? Infinity;
  // A job may print a log of another format, so the first sign decides.
  const first = Math.min(startOf(RUNNER), startOf(GH), startOf(ACT), HEAD_SIZE);
  if (first === startOf(GH)) return parseGhLog(linesOf(log));
  return first === startOf(ACT) ? parseActLog(linesOf(log)) : [parseRunnerLog([...linesOf(log)])];
}
