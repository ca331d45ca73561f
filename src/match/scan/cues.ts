import { USUAL_MARGINS } from '../../output/margins.js';
import { lineStart } from '../../output/window.js';
import { codeAt, nextLine, nextOf } from '../../text/hops.js';
import { matchesAt, past } from '../../text/regexp.js';
import type { Cues } from '../matcher.js';
import { CueTable, insert } from './cue-table.js';

const COLON = 0x3a;
// A logger's 12:03:45 looks like a line and a column.
const REST_OF_A_TIME = /(?<=(?:^|[\s[(]|\dT)\d\d?):\d\d:\d\d/y;

const isInTime = (text: string, colon: number): boolean =>
  codeAt(text, colon + 3) === COLON && matchesAt(REST_OF_A_TIME, text, colon);

/**
 * Finds the lines that matchers care about. It hops between line ends and colons with `indexOf`, which is several times
 * quicker than a regular expression that looks for them.
 */
export class CueFinder {
  private readonly atStart: CueTable;
  private readonly afterColon: CueTable;
  private readonly anywhere: { owner: number; pattern: RegExp }[];
  /** The number that stands for a margin among the cues at the start of a line. It comes last. */
  private readonly margin: number;

  constructor(all: readonly Cues[]) {
    this.atStart = new CueTable([...all.map((cues) => cues.lineStart), USUAL_MARGINS]);
    this.margin = all.length;
    this.afterColon = new CueTable(all.map((cues) => cues.afterColon));
    this.anywhere = all.flatMap(({ anywhere }, owner) =>
      anywhere ? { owner, pattern: new RegExp(anywhere.source, 'g') } : [],
    );
  }

  /** The starts of the lines that have any cue, in order. */
  linesIn(text: string): number[] {
    const starts: number[] = [];
    const { length } = text;
    for (let at = 0; at < length; at = nextLine(text, at)) {
      if (this.startsWithCue(text, at)) starts.push(at);
    }
    const inOrder = starts.length;
    const takeLineOf = (at: number): number => {
      starts.push(lineStart(text, at));
      return text.indexOf('\n', at);
    };
    for (let at = text.indexOf(':'); at >= 0; at = nextOf(':', text, at + 1)) {
      if (at + 3 < length && isInTime(text, at)) at += 3;
      else if (this.afterColon.anyOwnerAt(text, at + 1) !== undefined) at = takeLineOf(at);
    }
    for (const { pattern } of this.anywhere) {
      pattern.lastIndex = 0;
      for (let found = pattern.exec(text); found; found = pattern.exec(text))
        pattern.lastIndex = takeLineOf(found.index);
    }
    if (starts.length === inOrder) return starts;
    return starts.sort((a, b) => a - b).filter((start, index) => start !== starts[index + 1]);
  }

  /** The numbers of those that have a cue in the line, in order. */
  ownersIn(line: string): number[] {
    const owners: number[] = [];
    this.atStart.collectOwners(line, 0, owners);
    for (let at = line.indexOf(':'); at >= 0; at = nextOf(':', line, at + 1)) {
      this.afterColon.collectOwners(line, at + 1, owners);
    }
    for (const { owner, pattern } of this.anywhere) {
      pattern.lastIndex = 0;
      if (pattern.test(line)) insert(owner, owners);
    }
    if (owners.at(-1) === this.margin) owners.pop();
    return owners;
  }

  private startsWithCue(text: string, at: number): boolean {
    const owner = this.atStart.anyOwnerAt(text, at);
    if (owner !== this.margin) return owner !== undefined;
    const behind = this.atStart.anyOwnerAt(text, past(USUAL_MARGINS, text, at));
    return behind !== undefined && behind !== this.margin;
  }
}
