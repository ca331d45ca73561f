// V8 stops optimising regular expressions once their machine code fills 16 MB, and some then run ten times slower. A
// long pattern takes 100 KB or more, so each cue must be compiled into as few of them as can be.
import { alternativesOf, closingOf, NOT_ASCII, openingOf } from './openings.js';

const HIGHEST = NOT_ASCII.charCodeAt(0);
const SPACE = 0x20;
const TAB = 0x09;
const LF = 0x0a;

/** One alternative of a matcher's cue. */
interface Alternative {
  source: string;
  owner: number;
  /** False only if it cannot hold beside that character. */
  fits(char: string, isAfterBlanks: boolean): boolean;
}

/** The cues that can hold beside some character. */
interface Slot {
  any: RegExp;
  /** Those that have one of them, in order. */
  owners: number[];
}

/** Gives the first owner, from a number on, whose cue holds at some place. Infinity if there is none. */
export type OwnerSearch = (from: number) => number;

const codeAt = (text: string, at: number): number =>
  at >= 0 && at < text.length ? Math.min(text.charCodeAt(at), HIGHEST) : LF;

function holds(pattern: RegExp | undefined, text: string, at: number): boolean {
  if (!pattern) return false;
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Alternatives, sorted by one character. A slot is made when its character is first met. */
class Slots {
  readonly alternatives: Alternative[] = [];
  private readonly slots = new Array<Slot | null | undefined>(2 * (HIGHEST + 1)).fill(undefined);
  /** Many characters, such as the ten digits, have the same cues. */
  private readonly joined = new Map<string, RegExp>();

  of(code: number, isAfterBlanks: boolean): Slot | null {
    const key = 2 * code + Number(isAfterBlanks);
    if (this.slots[key] === undefined) this.slots[key] = this.compile(String.fromCharCode(code), isAfterBlanks);
    return this.slots[key];
  }

  private compile(char: string, isAfterBlanks: boolean): Slot | null {
    const possible = this.alternatives.filter(({ fits }) => fits(char, isAfterBlanks));
    if (possible.length === 0) return null;
    const source = [...new Set(possible.map((one) => one.source))].join('|');
    const any = this.joined.get(source) ?? new RegExp(source, 'y');
    this.joined.set(source, any);
    return { any, owners: [...new Set(possible.map(({ owner }) => owner))] };
  }
}

/**
 * Cues of one kind, sorted by the first character after any blanks or, if they look behind a colon, by the one before
 * it. Most places then have few to try, or none.
 */
export class CueTable {
  private readonly byOpening = new Slots();
  private readonly byClosing = new Slots();
  private readonly byOwner: (RegExp | undefined)[];

  /** The place of a cue in the list is the number of its owner. */
  constructor(cues: readonly (RegExp | undefined)[]) {
    this.byOwner = cues.map((cue) => cue && new RegExp(cue.source, 'y'));
    for (const [owner, cue] of cues.entries()) {
      for (const source of cue ? alternativesOf(cue.source) : []) {
        const closing = closingOf(source);
        const slots = closing ? this.byClosing : this.byOpening;
        slots.alternatives.push({ source, owner, fits: closing ?? openingOf(source) });
      }
    }
  }

  holdsAt(text: string, at: number): boolean {
    return holds(this.slotAhead(text, at)?.any, text, at) || holds(this.slotBehind(text, at)?.any, text, at);
  }

  /** For the cues that hold at `at`, searches for their owners. They must be asked for rising numbers. */
  ownersAt(text: string, at: number): OwnerSearch[] {
    const searches: OwnerSearch[] = [];
    for (const slot of [this.slotAhead(text, at), this.slotBehind(text, at)]) {
      if (slot && holds(slot.any, text, at)) searches.push(this.searchIn(slot, text, at));
    }
    return searches;
  }

  private searchIn({ owners }: Slot, text: string, at: number): OwnerSearch {
    let tried = 0;
    let found = -1;
    return (from) => {
      while (found < from) {
        const owner = owners[tried++] ?? Infinity;
        if (owner === Infinity || (owner >= from && holds(this.byOwner[owner], text, at))) found = owner;
      }
      return found;
    };
  }

  private slotAhead(text: string, at: number): Slot | null {
    let end = at;
    let code = codeAt(text, at);
    while (code === SPACE || code === TAB) code = codeAt(text, ++end);
    return this.byOpening.of(code, end > at);
  }

  private slotBehind(text: string, at: number): Slot | null {
    return this.byClosing.alternatives.length > 0 ? this.byClosing.of(codeAt(text, at - 2), false) : null;
  }
}
