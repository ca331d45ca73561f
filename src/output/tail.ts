import { classify } from '../classify/classify.js';
import { CUT_MARK, cut } from '../text/cut.js';
import { withoutEscapes } from './clean.js';

const LINES = 30;
const EARLIER_LINES = 5;
const LONGEST_LINE = 400;

const isFailure = (line: string): boolean => ['failedTest', 'diagnostic', 'error'].includes(classify(line).kind);

/** The last lines of some output, as a terminal would leave them. `partial` says that its start is missing. */
export function lastLines(bytes: Buffer, partial: boolean): string {
  const lines = withoutEscapes(bytes.toString())
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\r').findLast(Boolean) ?? '');
  // A line without its start may open with the end of a secret, which could not be recognised.
  if (partial) lines[0] = CUT_MARK;
  const last = lines.slice(-LINES);
  // A test runner ends with its passes and totals, and the failure may be further up.
  const earlier = last.some(isFailure) ? [] : lines.slice(0, -LINES).filter(isFailure);
  return [...earlier.slice(-EARLIER_LINES).flatMap((line) => [line, CUT_MARK]), ...last]
    .map((line) => cut(line, LONGEST_LINE))
    .join('\n');
}
