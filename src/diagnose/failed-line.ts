import { onlyRepeatsFailure } from '../classify/classify.js';
import type { Line } from '../output/line.js';

/** `set -x` prints each command behind a plus. */
const saysSomething = ({ text }: Line): boolean => /\S/.test(text) && !/^\++ /.test(text) && !onlyRepeatsFailure(text);

/** The output after a script's earlier lines. Undefined if it tells nothing, as that of `test -f out` does. */
export function outputOfFailedLine(lines: readonly Line[], passedLines: number): Line[] | undefined {
  const start = lines.findIndex(({ number }) => number > passedLines);
  const own = start > 0 ? lines.slice(start) : [];
  return own.some(saysSomething) ? own : undefined;
}
