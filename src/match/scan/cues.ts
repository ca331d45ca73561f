import { USUAL_MARGINS } from '../../output/margins.js';
import { lineStart } from '../../output/window.js';
import type { Matcher } from '../matcher.js';
import { CueTable, type OwnerSearch } from './cue-table.js';

const COLON = 0x3a;
// A logger's 12:03:45 looks like a line and a column.
const REST_OF_A_TIME = /(?<=(?:^|[\s[(]|\dT)\d\d?):\d\d:\d\d/y;

function isInTime(text: string, colon: number): boolean {
  if (colon + 3 >= text.length || text.charCodeAt(colon + 3) !== COLON) return false;
  REST_OF_A_TIME.lastIndex = colon;
  return REST_OF_A_TIME.test(text);
}

/**
 * Finds the lines that matchers care about. It hops between line ends and colons with `indexOf`, which is several times
 * quicker than a regular expression that looks for them.
 */
export class CueFinder {
  private readonly atStart: CueTable;
  private readonly afterColon: CueTable;
  private readonly anywhere: { owner: number; pattern: RegExp }[];
  private readonly margins = new CueTable([USUAL_MARGINS]);

  constructor(matchers: readonly Matcher[]) {
    this.atStart = new CueTable(matchers.map(({ cues }) => cues.lineStart));
    this.afterColon = new CueTable(matchers.map(({ cues }) => cues.afterColon));
    this.anywhere = matchers.flatMap(({ cues: { anywhere } }, owner) =>
      anywhere ? { owner, pattern: new RegExp(anywhere.source, 'g') } : [],
    );
  }

  /** The starts of the lines that have any cue, in order. */
  linesIn(text: string): number[] {
    const starts: number[] = [];
    for (let at = 0; at < text.length; at = text.indexOf('\n', at) + 1) {
      if (this.atStart.holdsAt(text, at) || this.holdsBehindMargin(text, at)) starts.push(at);
    }
    const inOrder = starts.length;
    const takeLineOf = (at: number): number => {
      starts.push(lineStart(text, at));
      return text.indexOf('\n', at);
    };
    for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
      if (isInTime(text, at)) at += 3;
      else if (this.afterColon.holdsAt(text, at + 1)) at = takeLineOf(at);
    }
    for (const { pattern } of this.anywhere) {
      pattern.lastIndex = 0;
      for (let found = pattern.exec(text); found; found = pattern.exec(text))
        pattern.lastIndex = takeLineOf(found.index);
    }
    if (starts.length === inOrder) return starts;
    return starts.sort((a, b) => a - b).filter((start, index) => start !== starts[index + 1]);
  }

  /** A search for the matchers, by their numbers, that have a cue in the line. Most lines go to an early one, so it is lazy. */
  ownersIn(line: string): OwnerSearch {
    const searches = this.atStart.ownersAt(line, 0);
    for (let at = line.indexOf(':'); at >= 0; at = line.indexOf(':', at + 1))
      searches.push(...this.afterColon.ownersAt(line, at + 1));
    for (const { owner, pattern } of this.anywhere) {
      if (line.search(pattern) >= 0) searches.push((from) => (from <= owner ? owner : Infinity));
    }
    return (from) => {
      let first = Infinity;
      for (const search of searches) first = Math.min(first, search(from));
      return first;
    };
  }

  private holdsBehindMargin(text: string, at: number): boolean {
    if (!this.margins.holdsAt(text, at)) return false;
    USUAL_MARGINS.lastIndex = at;
    return USUAL_MARGINS.test(text) && this.atStart.holdsAt(text, USUAL_MARGINS.lastIndex);
  }
}
