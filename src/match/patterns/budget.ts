import type { Position, Warn } from '../../fault.js';
import type { Stretch } from '../../output/window.js';
import { Overrun, withinTime } from '../../user-code.js';
import type { Scanner, Sighting } from '../sighting.js';

const MS_PER_MIB = 2000;

/** Like a scanner, but hands over each sighting at once, so that none is lost if it is interrupted. */
export type EagerScanner = (stretch: Stretch, found: (sighting: Sighting) => void) => void;

/** Makes scanners for a user's pattern. Once one overruns, the pattern is dropped for the rest of the run. */
export function budgeted(make: () => EagerScanner, label: string, warn: Warn, at?: Position): () => Scanner {
  let dropped = false;
  return () => {
    const scan = make();
    return (window) => {
      const sightings: Sighting[] = [];
      const mebibytes = Math.max(1, (window.end - window.start) / 2 ** 20);
      if (dropped) return sightings;
      const stretch = window.stretch();
      try {
        withinTime(MS_PER_MIB * mebibytes, () => scan(stretch, (sighting) => sightings.push(sighting)));
      } catch (error) {
        // A RangeError is the engine running out of room to backtrack.
        if (!(error instanceof Overrun || error instanceof RangeError)) throw error;
        dropped = true;
        warn(`${label} took more than 2 s for a MiB of output and was dropped, so problems may be missing`, at);
      }
      return sightings;
    };
  };
}

/** Calls `visit` with each of the stretch's own lines and where it starts in it. */
export function eachLine({ text, from, to }: Stretch, visit: (line: string, start: number) => void): void {
  for (let start = from; start < to; ) {
    const end = text.indexOf('\n', start);
    visit(text.slice(start, end), start);
    start = end + 1;
  }
}
