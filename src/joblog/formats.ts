// Tells the formats of a saved log apart, and files that are no log.
import { groupBy } from '../group-by.js';
import { withoutEscapes } from '../output/clean.js';
import { parseActLog } from './act-log.js';
import type { JobLog } from './job-log.js';
import { parseRunnerLog } from './runner-log.js';

/** A log's format shows within this many characters of its start. */
export const HEAD_SIZE = 256 * 1024;

const RUNNER = /^\uFEFF?(?:\S{27}Z )?(?:##\[(?:group\]Run |error\]|warning\])|Current runner version: )/m;
// test (ubuntu-latest, 3.12)⇥Run tests⇥2025-03-09T14:02:07.1234567Z text
const GH = /^[^\t\n]+\t[^\t\n]+\t\uFEFF?\d{4}-\d\d-\d\dT[\d:]{8}\.\d{7}Z /m;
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

export const linesOf = (text: string): string[] => text.trimEnd().split(/\r?\n/);

export const isJobLog = (head: string): boolean => [RUNNER, GH, ACT].some((shape) => shape.test(withoutEscapes(head)));

/** `gh run view --log` puts the job and the step before each line, and may spell the escape character `^[`. */
function parseGhLog(lines: string[]): JobLog[] {
  let [job, step] = ['', ''];
  const rows = lines.map((line) => {
    const [prefix = '', ...names] = /^([^\t]+)\t([^\t]+)\t/.exec(line) ?? [];
    [job = job, step = step] = names;
    return { job, step, text: line.slice(prefix.length).replaceAll('^[[', '\x1b[') };
  });
  return [...groupBy(rows, (row) => row.job)].map(([name, ofJob]) => {
    const parts = [...groupBy(ofJob, (row) => row.step)].map(([label, ofStep]) => {
      const texts = ofStep.map(({ text }) => text);
      if (label === 'UNKNOWN STEP') return parseRunnerLog(texts);
      const part = parseRunnerLog(texts, { start: -Infinity, end: Infinity });
      return {
        ...part,
        steps: part.steps.map((one) => ({ ...one, name: label === `Run ${one.name}` ? one.name : label })),
      };
    });
    return { name, commit: parts.find(({ commit }) => commit)?.commit, steps: parts.flatMap(({ steps }) => steps) };
  });
}

/** The jobs of a log in any format. The plain output of a command is one job with one step. */
export function parseLog(text: string): JobLog[] {
  const head = withoutEscapes(text.slice(0, HEAD_SIZE));
  const lines = linesOf(text);
  const startOf = (shape: RegExp): number => shape.exec(head)?.index ?? Infinity;
  // A job may print a log of another format, so the first sign decides.
  const first = Math.min(startOf(RUNNER), startOf(GH), startOf(ACT), HEAD_SIZE);
  if (first === startOf(GH)) return parseGhLog(lines);
  return first === startOf(ACT) ? parseActLog(lines) : [parseRunnerLog(lines)];
}
