import type { Window } from '../../output/window.js';
import { REACH_AHEAD, REACH_BACK } from '../../output/window-cutter.js';
import type { Log } from '../matcher.js';

/** The lines around one line of a window, found on demand. */
export class Surroundings implements Log {
  /** From the line itself downwards. */
  private readonly below: string[] = [];
  /** The nearest first. */
  private readonly above: string[] = [];
  /** Where the lines that have been found start and end. */
  private start: number;
  private end: number;

  constructor(
    private readonly window: Window,
    private readonly origin: number,
  ) {
    this.start = origin;
    this.end = origin;
  }

  line(offset: number): string | undefined {
    return offset < 0 ? this.lineAbove(-offset) : this.lineBelow(offset);
  }

  /** Where so many lines end, or the last one that is in reach. */
  endOf(lines: number): number {
    let end = this.origin;
    for (let offset = 0; offset < lines; offset++) {
      const line = this.lineBelow(offset);
      if (line === undefined) break;
      end += line.length + 1;
    }
    return end;
  }

  private lineBelow(distance: number): string | undefined {
    while (this.below.length <= distance) {
      const line = this.end - this.origin < REACH_AHEAD ? this.window.lineAt(this.end) : undefined;
      if (line === undefined) return undefined;
      this.below.push(line);
      this.end += line.length + 1;
    }
    return this.below[distance];
  }

  private lineAbove(distance: number): string | undefined {
    while (this.above.length < distance) {
      const line = this.window.lineAbove(this.start);
      if (line === undefined || this.origin - this.start + line.length >= REACH_BACK) return undefined;
      this.above.push(line);
      this.start -= line.length + 1;
    }
    return this.above[distance - 1];
  }
}
