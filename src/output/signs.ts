import { anyOf } from '../text/regexp.js';

// Pieces of what tools print when they fail. They only pick the parts of a long output that are worth keeping and
// reading. Each list is one search, and a search is quick only while its signs have few different letters.

/** Quick enough for every byte of any output. */
export const PLAIN_SIGNS = [
  ['rror:', 'rror ', 'rror]', 'rror[', 'RROR', 'FAIL', 'atal:'],
  ['E: '],
  ['No sp'],
  ['Segm'],
];

/** Several times slower. */
export const ALL_SIGNS = [
  [
    ...PLAIN_SIGNS.flat(),
    ...['panic:', 'xception', 'Failure', 'Failed', 'failed', 'not ok', 'Killed', 'f memory'],
    ...['Unable to', 'Could not', 'not found', 'No such', 'denied'],
  ],
];

/** Looks for signs of failure. Each counts only so often, so that a log's everyday errors cannot crowd out a rare one. */
export class Signs {
  private readonly seen = new Map<string, number>();
  private searches: RegExp[];

  constructor(
    private readonly lists: string[][],
    private readonly times: number,
  ) {
    this.searches = lists.map(anyOf);
  }

  areIn(text: string): boolean {
    for (const search of this.searches) {
      const sign = search.exec(text)?.[0];
      if (sign === undefined) continue;
      this.count(sign);
      return true;
    }
    return false;
  }

  private count(sign: string): void {
    this.seen.set(sign, (this.seen.get(sign) ?? 0) + 1);
    if (this.seen.get(sign) !== this.times) return;
    const left = this.lists.map((list) => list.filter((one) => this.seen.get(one) !== this.times));
    this.searches = left.filter((list) => list.length > 0).map(anyOf);
  }
}
