import { alternativesOf, type Opening, openingOf } from './openings.js';

const NOT_ASCII = 0x80;
const SPACE = 0x20;
const TAB = 0x09;
const LF = 0x0a;

/** One alternative of a matcher's cue. */
interface Alternative extends Opening {
  source: string;
  owner: number;
}

/** The cues that can open with some character. */
interface Slot {
  any: RegExp;
  /** By number, whether an owner has one of them. */
  owners: boolean[];
}

export type OwnerTest = (owner: number) => boolean;

const codeAt = (text: string, at: number): number => (at < text.length ? Math.min(text.charCodeAt(at), NOT_ASCII) : LF);

function holds(pattern: RegExp | undefined, text: string, at: number): boolean {
  if (!pattern) return false;
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Cues of one kind, sorted by the first character after any blanks. Most places then have few to try, or none. */
export class CueTable {
  private readonly slots = new Array<Slot | null | undefined>(2 * (NOT_ASCII + 1)).fill(undefined);
  private readonly byOwner: (RegExp | undefined)[];
  private readonly alternatives: Alternative[];

  /** The place of a cue in the list is the number of its owner. */
  constructor(cues: readonly (RegExp | undefined)[]) {
    this.byOwner = cues.map((cue) => cue && new RegExp(cue.source, 'y'));
    this.alternatives = cues.flatMap((cue, owner) =>
      cue ? alternativesOf(cue.source).map((source) => ({ source, owner, ...openingOf(source) })) : [],
    );
  }

  holdsAt(text: string, at: number): boolean {
    return holds(this.slotFor(text, at)?.any, text, at);
  }

  /** If any cue holds at `at`, a test of whether an owner's does. */
  ownersAt(text: string, at: number): OwnerTest | undefined {
    const slot = this.slotFor(text, at);
    if (!slot || !holds(slot.any, text, at)) return undefined;
    return (owner) => slot.owners[owner] === true && holds(this.byOwner[owner], text, at);
  }

  private slotFor(text: string, at: number): Slot | null {
    let end = at;
    let code = codeAt(text, at);
    while (code === SPACE || code === TAB) code = codeAt(text, ++end);
    const key = 2 * code + Number(end > at);
    if (this.slots[key] === undefined) this.slots[key] = this.compile(code, end > at);
    return this.slots[key];
  }

  private compile(code: number, isAfterBlanks: boolean): Slot | null {
    const char = String.fromCharCode(code);
    const possible = this.alternatives.filter(
      ({ admits, admitsBlanksThen }) => code === NOT_ASCII || (isAfterBlanks ? admitsBlanksThen : admits)(char),
    );
    if (possible.length === 0) return null;
    const sources = new Set(possible.map(({ source }) => source));
    const owners = this.byOwner.map(() => false);
    for (const { owner } of possible) owners[owner] = true;
    return { any: new RegExp([...sources].join('|'), 'y'), owners };
  }
}
