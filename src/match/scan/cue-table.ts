import { matchesAt } from '../../text/regexp.js';
import { alternativesOf, insideOf, termAt } from '../../text/regexp-terms.js';
import { Sieve } from '../../text/sieve.js';

/** One alternative of a cue. */
interface Alternative {
  owner: number;
  pattern: RegExp;
}

/** Keeps a short list in order and free of repeats. For so few items, `sort` has too much to set up. */
export function insert(owner: number, owners: number[]): void {
  if (owners.includes(owner)) return;
  let at = owners.length;
  for (; at > 0 && (owners[at - 1] ?? 0) > owner; at--) owners[at] = owners[at - 1] ?? 0;
  owners[at] = owner;
}

/** Cues of one kind. A sieve picks the few that may hold at a place, and only those are tried. */
export class CueTable {
  private readonly alternatives: Alternative[] = [];
  private readonly sieves: Sieve[];

  /** The place of a cue in the list is the number of its owner. */
  constructor(cues: readonly (RegExp | undefined)[]) {
    const ahead: (string | undefined)[] = [];
    const behind: (string | undefined)[] = [];
    for (const [owner, cue] of cues.entries()) {
      for (const source of cue ? alternativesOf(cue.source) : []) {
        this.alternatives.push({ owner, pattern: new RegExp(source, 'y') });
        // What a cue wants before a colon is rarer than what it wants after it.
        const looksBehind = source.startsWith('(?<=');
        ahead.push(looksBehind ? undefined : source);
        behind.push(looksBehind ? insideOf(termAt(source, 0).atom) : undefined);
      }
    }
    this.sieves = behind.some(Boolean) ? [new Sieve(ahead), new Sieve(behind, -1)] : [new Sieve(ahead)];
  }

  /** The owner of a cue that holds at `at`: the first, unless cues look behind. */
  anyOwnerAt(text: string, at: number): number | undefined {
    for (const sieve of this.sieves) {
      for (const number of sieve.candidatesAt(text, at)) {
        const alternative = this.alternatives[number];
        if (alternative && matchesAt(alternative.pattern, text, at)) return alternative.owner;
      }
    }
    return undefined;
  }

  /** Adds the owners of the cues that hold at `at` to a list that is in order. */
  collectOwners(text: string, at: number, owners: number[]): void {
    for (const sieve of this.sieves) {
      for (const number of sieve.candidatesAt(text, at)) {
        const alternative = this.alternatives[number];
        if (alternative && matchesAt(alternative.pattern, text, at)) insert(alternative.owner, owners);
      }
    }
  }
}
