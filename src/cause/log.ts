import { SUMMARIES, tellsOfSuccess } from '../classify/classify.js';
import { TroubleFilter } from '../classify/prefilter.js';
import type { LogLine } from './log-line.js';

const READ_OF_THE_END = 600;
const VERY_END = 8;
const LINES_FOR_A_SIGN = 50;
const REACH_OF_A_FATAL_WARNING = 200;
// Failing due to -Werror.      Aborted due to warnings.
const WARNINGS_ARE_FATAL =
  /due to (?:-Werror|warnings)|warnings? (?:being |are |were )?treated as errors?|-Werror specified|fatal-warnings|too many warnings|style issues found in|warnings-as-errors option|have [1-9]\d* (?:\w+ )?violation/i;
// Status: 1 WARNING      Found 2 violations
const WARNINGS_ARE_COUNTED = /\b[1-9]\d* (?:warning|violation)s?\b/i;
const WARNING_LABEL = /\bwarn(?:ing)?(?:[:\]]| {2}| - )|\.\.\. WARNING$/i;
// 12 examples, 1 failure
const OF_TESTS = /\b(?:tests|specs|examples|scenarios|assertions|\d (?:failures?|failing|failed)|test fail\w+)\b/i;
// Tests run: 9, Failures: 0      9 examples, 0 failures      9 passing (2s)      === 9 passed in 2s ===      OK (9 tests)
const TESTS_PASSED = /\bFailures: 0\b|\b0 fail(?:ed|ures)\b|\b[1-9]\d* pass(?:ed|ing)\b|^OK \(/;

/** The nearest warning above the last line that has the words of the verdict. */
function warningAbove(verdict: RegExp, lines: LogLine[]): LogLine | undefined {
  return lines
    .findLast(({ text }) => verdict.test(text))
    ?.above(REACH_OF_A_FATAL_WARNING)
    .find((line) => WARNING_LABEL.test(line.output.printed) && !line.is(...SUMMARIES));
}

/** Leaves out the labelled tasks that ended well. What they print says nothing about a task that ran beside them. */
function withoutPassedTasks(lines: LogLine[]): LogLine[] {
  const lastLines = new Map(lines.filter(({ text }) => text !== '').map((line) => [line.output.stream, line]));
  const passed = [...lastLines].filter(([stream, { text }]) => stream !== '' && tellsOfSuccess(text));
  const streams = new Set(passed.map(([stream]) => stream));
  return streams.size === lastLines.size ? lines : lines.filter(({ output }) => !streams.has(output.stream));
}

/** If the output ends with a success, the failure ended earlier: at the last line that reports one. */
function withoutHappyEnd(lines: LogLine[], read: LogLine[]): LogLine[] {
  if (!tellsOfSuccess(lines.findLast(({ text }) => text !== '')?.text ?? '')) return lines;
  const end = read.findLast((line) => line.is(...SUMMARIES, 'error', 'trouble'));
  return end ? lines.filter(({ index }) => index <= end.index) : lines;
}

/** What the scoring rules need to know about a failed command's output as a whole. */
export class FailedOutput {
  /** The lines that are scored: the last ones, and before them those with a sign of trouble. */
  readonly read: LogLine[];
  /** The warning that a strict tool says it stopped for. */
  readonly fatalWarning?: LogLine;
  /** A warning that the command counts in its last lines. */
  readonly countedWarning?: LogLine;
  /** The last line, leaving aside those of tasks that passed. */
  readonly last?: LogLine;
  readonly hasFailedTests: boolean;
  /** If no test failed, the last line that says so. */
  readonly testsPassed?: LogLine;
  /** For each line, how many lines of ordinary work follow it. */
  private readonly work: Uint32Array;

  constructor(readonly lines: LogLine[]) {
    const filter = new TroubleFilter(LINES_FOR_A_SIGN);
    this.read = lines.filter(
      ({ index, output }) => index >= lines.length - READ_OF_THE_END || filter.passes(output.text),
    );
    this.fatalWarning = warningAbove(WARNINGS_ARE_FATAL, this.read);
    this.countedWarning = warningAbove(WARNINGS_ARE_COUNTED, lines.slice(-VERY_END));
    this.hasFailedTests = this.read.some((line) => line.is(...SUMMARIES) && OF_TESTS.test(line.text));
    this.testsPassed = this.hasFailedTests ? undefined : this.read.findLast(({ text }) => TESTS_PASSED.test(text));
    const notable = new Set(
      this.read.filter((line) => !line.is('plain', 'passed', 'progress', 'warning') || line.level === 'error'),
    );
    this.work = new Uint32Array(lines.length);
    const ofFailure = withoutHappyEnd(withoutPassedTasks(lines), this.read);
    this.last = ofFailure.at(-1);
    const counted = new Set(ofFailure);
    let work = 0;
    for (const line of lines.toReversed()) {
      this.work[line.index] = work;
      if (counted.has(line) && !notable.has(line)) work++;
    }
  }

  workAfter({ index }: LogLine): number {
    return this.work[index] ?? 0;
  }

  workBetween(first: LogLine, second: LogLine): number {
    return this.workAfter(first) - this.workAfter(second);
  }
}
