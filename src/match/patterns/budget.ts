import type { Position, Warn } from '../../fault.js';
import { Overrun, withinTime } from '../../user-code.js';
import type { Hit, Scanner, Slice } from '../scanner.js';

const MS_PER_MIB = 2000;

/** Like a scanner, but hands over each hit at once, so that none is lost if it is interrupted. */
export type EagerScanner = (slice: Slice, found: (hit: Hit) => void) => void;

/** Makes scanners for a user's pattern. Once one overruns, the pattern is dropped for the rest of the run. */
export function budgeted(make: () => EagerScanner, label: string, warn: Warn, at?: Position): () => Scanner {
  let dropped = false;
  return () => {
    const scan = make();
    return (slice) => {
      const hits: Hit[] = [];
      if (dropped) return hits;
      const mebibytes = slice.lines.reduce((sum, line) => sum + line.length + 1, 0) / 2 ** 20;
      try {
        withinTime(MS_PER_MIB * Math.max(1, mebibytes), () => scan(slice, (hit) => hits.push(hit)));
      } catch (error) {
        // A RangeError is the engine running out of room to backtrack.
        if (!(error instanceof Overrun || error instanceof RangeError)) throw error;
        dropped = true;
        warn(`${label} took more than 2 s for a MiB of output and was dropped, so problems may be missing`, at);
      }
      return hits;
    };
  };
}
