import { isGreppedLabel } from '../classify/quotation.js';
import type { Finding, Remark } from '../match/matcher.js';
import { errorOf } from '../problem/failed-tests.js';
import type { Note, Problem } from '../problem/problem.js';
import { cut } from '../text/cut.js';
import { trace } from '../trace.js';
import type { Origin } from './candidates.js';
import type { Locator } from './locator.js';
import type { Located } from './namesakes.js';
import { isAssertion, isInsideTest, mayBeHelper } from './test-line.js';

const MOST_NOTES = 20;
const LONGEST_MESSAGE = 32 * 1024;
const LONGEST_NOTE = 2 * 1024;

interface Stop {
  remark: Remark;
  located: Located;
}

const positive = (value: number | undefined): number | null =>
  value !== undefined && value >= 1 && value < 2 ** 31 ? Math.floor(value) : null;

function toNote({ remark, located: { file } }: Stop): Note {
  return {
    file,
    rawFile: file === null ? remark.file : undefined,
    line: positive(remark.line),
    column: positive(remark.column) ?? undefined,
    message: cut(remark.message, LONGEST_NOTE),
  };
}

/** The stops in the repository come first when there are too many, as a reader can follow those. */
function toNotes(stops: Stop[]): Note[] {
  let spare = MOST_NOTES - stops.filter(({ located }) => located.file !== null).length;
  return stops
    .filter(({ located }) => located.file !== null || spare-- > 0)
    .slice(0, MOST_NOTES)
    .map(toNote);
}

/** Whether a frame is worth a note. Those outside the repository are not, nor is the problem's file with no line. */
function addsTo(home: Stop, { remark, located: { file } }: Stop): boolean {
  if (home.located.file === null) return true;
  return file !== null && (file !== home.located.file || remark.line !== undefined);
}

function isExplained({ remark: { line, unlessSource }, located: { file } }: Stop, locator: Locator): boolean {
  return Boolean(file && line && unlessSource?.(locator.linesOf(file), line, () => locator.linesBeside(file)));
}

function isGrepped({ remark: { line, source, message }, located: { file } }: Stop, locator: Locator): boolean {
  return Boolean(
    file && line && source === undefined && isGreppedLabel(message, locator.linesOf(file)[line - 1] ?? ''),
  );
}

/** Where the test called the helper whose assertion failed. */
function testsOwnStop(finding: Finding, ours: Stop[], locator: Locator): Stop | undefined {
  const [test] = finding.test?.split('\n', 1) ?? [];
  if (!test || ours.length < 2 || !isAssertion(errorOf(finding))) return undefined;
  const stop = ours.find(
    ({ remark: { line }, located: { file } }) => file && line && isInsideTest(locator.linesOf(file), line, test),
  );
  return stop && mayBeHelper(ours[0]?.located.file ?? '', stop.located.file ?? '') ? stop : undefined;
}

function describe({ remark, located }: Stop, { announced }: Origin): string {
  const from = announced.length > 0 ? ` (printed from ${announced.join(', else ')})` : '';
  return `${remark.file}${from} is ${located.file ?? 'not placed'}: ${located.reason}`;
}

function dropped(reason: string): undefined {
  trace('place', () => `dropped: ${reason}`);
}

/** Where a finding came from, and the means to find its files. */
export interface PlaceContext {
  locator: Locator;
  origin: Origin;
  matcher: string;
  command: number | null;
}

/** Puts a finding on its own place or, if that is not ours, on the nearest step of its trace that is. */
export function placeFinding(finding: Finding, context: PlaceContext): Problem | undefined {
  const { locator, origin, matcher, command } = context;
  const visit = (remark: Remark): Stop => ({ remark, located: locator.locate(remark, origin) });
  const own = visit(finding);
  const path = [...(finding.file ? [own] : []), ...(finding.trace ?? []).map(visit)];
  const ours = path.filter(({ located }) => located.file !== null);
  const inSource = ours.length > 1 && ours.find(({ located }) => located.file && locator.isSource(located.file));
  const home = testsOwnStop(finding, ours, locator) || inSource || ours[0] || path[0] || own;
  const { remark, located } = home;
  const line = located.file !== null && remark.lineIn ? remark.lineIn(locator.linesOf(located.file)) : remark.line;
  for (const stop of path.slice(0, path.indexOf(home) + 1)) trace('place', () => describe(stop, origin));
  if (located.file === null && finding.tentative)
    return dropped('harmless text has this shape too, and it has no file');
  if (isGrepped(own, locator)) return dropped("the message is the file's own line, as grep prints it");
  if (ours.some((stop) => isExplained(stop, locator))) return dropped('the source shows that it is harmless');

  // Where the problem moved, the place that the tool named stays as a note.
  const others = path
    .filter((stop) => stop !== home && (stop === path[0] || addsTo(home, stop)))
    .map((stop) => (stop === own ? { ...own, remark: { ...finding, message: 'reported here' } } : stop));
  return {
    file: located.file,
    rawFile: located.file === null ? remark.file : undefined,
    unplaced: located.file === null ? located.reason : undefined,
    line: positive(line),
    column: line === remark.line ? positive(remark.column) : null,
    endLine: positive(remark.endLine) ?? (positive(remark.endColumn) && positive(remark.line)),
    endColumn: positive(remark.endColumn),
    severity: finding.severity,
    message: cut(finding.message.trim(), LONGEST_MESSAGE) || `${finding.severity} with no message`,
    code: finding.code ?? null,
    matcher,
    ...(finding.failedTest && { failedTest: true }),
    ...(finding.failedTest && finding.test && { test: cut(finding.test, LONGEST_MESSAGE) }),
    ...(finding.output && { output: finding.output }),
    command,
    count: 1,
    notes: toNotes([...others, ...(finding.notes ?? []).map(visit)]),
  };
}
