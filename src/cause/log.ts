import { SUMMARIES } from '../classify/classify.js';
import { TroubleFilter } from '../classify/prefilter.js';
import type { LogLine } from './log-line.js';

const READ_OF_THE_END = 600;
const LINES_FOR_A_SIGN = 50;
const REACH_OF_A_FATAL_WARNING = 200;
// Failing due to -Werror.      Aborted due to warnings.
const WARNINGS_ARE_FATAL =
  /due to (?:-Werror|warnings)|warnings? (?:being |are |were )?treated as errors?|-Werror specified|fatal-warnings|too many warnings|warnings-as-errors option|have [1-9]\d* (?:\w+ )?violation/i;
// 12 examples, 1 failure
const OF_TESTS = /\b(?:tests|specs|examples|scenarios|assertions|\d (?:failures?|failing|failed)|test fail\w+)\b/i;

/** The warning that a strict tool says it stopped for. */
function fatalWarningIn(lines: LogLine[]): LogLine | undefined {
  const verdict = lines.findLast(({ text }) => WARNINGS_ARE_FATAL.test(text));
  return verdict
    ?.above(REACH_OF_A_FATAL_WARNING)
    .find((line) => /\bwarn(?:ing)?(?:[:\]]| {2})/i.test(line.output.printed) && !line.is(...SUMMARIES));
}

/** What the scoring rules need to know about a failed command's output as a whole. */
export class Log {
  /** The lines that are scored: the last ones, and before them those with a sign of trouble. */
  readonly read: LogLine[];
  readonly fatalWarning?: LogLine;
  readonly hasFailedTests: boolean;
  /** For each line, how many lines of ordinary work follow it. */
  private readonly work: Uint32Array;

  constructor(readonly lines: LogLine[]) {
    const filter = new TroubleFilter(LINES_FOR_A_SIGN);
    this.read = lines.filter(
      ({ index, output }) => index >= lines.length - READ_OF_THE_END || filter.passes(output.text),
    );
    this.fatalWarning = fatalWarningIn(this.read);
    this.hasFailedTests = this.read.some((line) => line.is(...SUMMARIES) && OF_TESTS.test(line.text));
    const notable = new Set(
      this.read.filter((line) => !line.is('plain', 'passed', 'progress', 'warning') || line.level === 'error'),
    );
    this.work = new Uint32Array(lines.length);
    let work = 0;
    for (const line of lines.toReversed()) {
      this.work[line.index] = work;
      if (!notable.has(line)) work++;
    }
  }

  workAfter({ index }: LogLine): number {
    return this.work[index] ?? 0;
  }

  workBetween(first: LogLine, second: LogLine): number {
    return this.workAfter(first) - this.workAfter(second);
  }
}
