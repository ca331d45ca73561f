import { existsSync } from 'node:fs';
import { join, posix, resolve, sep } from 'node:path';
import type { Place } from '../match/matcher.js';
import type { Sources } from '../repo/sources.js';
import { listOfFirst } from '../text/words.js';
import type { Origin } from './candidates.js';
import { hasName, hasPosition, hasQuote, namesIn } from './evidence.js';

/** The file that a place is in, and why it is that one or none. */
export interface Located {
  file: string | null;
  reason: string;
}

export type PlaceWithMessage = Place & { message?: string };

const MOST_COMPARED = 200;

const distinct = (groups: string[][]): string[] => [...new Set(groups.flat())];

/** How many folders, counted from the innermost, a file shares with a package path. */
function sharedFolders(file: string, within: string): number {
  const ours = posix.dirname(file).split('/').reverse();
  const theirs = within.split('/').reverse();
  const firstDifference = ours.findIndex((segment, depth) => segment !== theirs[depth]);
  // A file whose whole folder matches beats one that only ends alike.
  if (firstDifference < 0) return ours.length + 0.5;
  return ours[0] === '.' ? 0.5 : firstDifference;
}

function byPackage(groups: string[][], { within }: Place): Located | undefined {
  if (!within) return undefined;
  const scored = distinct(groups).map((file) => ({ file, score: sharedFolders(file, within) }));
  const [best, second] = scored.sort((a, b) => b.score - a.score);
  return best && best.score > (second?.score ?? 0) ? { file: best.file, reason: `it is in ${within}` } : undefined;
}

/** Chooses among the files that a printed path fits. They come in groups of equally likely ones, the likeliest first. */
export class Namesakes {
  constructor(
    private readonly root: string,
    private readonly sources: Sources,
  ) {}

  /** Undefined when the tool quoted nothing. */
  quotes(file: string, place: Place): boolean | undefined {
    return place.source || place.word ? hasQuote(this.sources.lines(file), place) : undefined;
  }

  /** The one file that the tool's own hints single out. `doubtful` files count only if they have the quoted line. */
  byHints(groups: string[][], doubtful: string[][], place: Place): Located | undefined {
    const quoted = this.byQuote([...groups, ...doubtful], place);
    return quoted ? { file: quoted, reason: 'it has the quoted line' } : byPackage(groups, place);
  }

  byMentions(groups: string[][], place: PlaceWithMessage, origin: Origin): Located {
    const named = distinct(groups);
    if (named.length === 0 || named.length > MOST_COMPARED) return this.sole(named, place, false);
    const fitting = this.withMentions(named, place);
    if (fitting.length === 0) return { file: null, reason: `${named[0]} has the same name, but other contents` };
    const left = place.nameOnly ? [fitting] : groups.map((group) => group.filter((file) => fitting.includes(file)));
    const chosen = this.byHints(left, [], place);
    if (chosen) return chosen;
    return this.sole(this.inAnnounced(left.find((group) => group.length > 0) ?? [], origin), place, false);
  }

  /**
   * The likeliest group, less what the evidence rules out: first files that lack the line or the column, then those that
   * lack a name from the message that another has there. Only the first is enough to overrule an announced folder.
   */
  likeliest(groups: string[][], place: PlaceWithMessage, origin: Origin, isAnnounced: boolean): string[] {
    const first = (files: string[]): string[] =>
      groups.map((group) => group.filter((file) => files.includes(file))).find((group) => group.length > 0) ?? [];
    const all = distinct(groups);
    if (all.length < 2 || all.length > MOST_COMPARED)
      return this.inAnnounced(groups.find((one) => one.length) ?? [], origin);
    const narrowed = (files: string[], test: (lines?: string[]) => boolean): string[] => {
      const passing = files.filter((file) => test(this.sources.lines(file)));
      return passing.length > 0 ? passing : files;
    };
    const possible = narrowed(all, (lines) => hasPosition(lines, place));
    const favourites = this.inAnnounced(first(possible), origin);
    const names = namesIn(place.message ?? '');
    if (names.length === 0) return favourites;
    const named = narrowed(isAnnounced ? favourites : possible, (lines) => hasName(lines, place, names));
    return this.inAnnounced(first(named), origin);
  }

  /** With nothing left to tell files apart, a problem is placed only if just one of them can be meant. */
  sole(files: string[], place: Place, onDisk: boolean): Located {
    const fitting = files.length > MOST_COMPARED ? files : files.filter((file) => existsSync(join(this.root, file)));
    const [file] = fitting;
    if (file === undefined) return { file: null, reason: 'no such file is in the repository' };
    if (fitting.length > 1) return { file: null, reason: `several files fit: ${listOfFirst(3, fitting)}` };
    if (onDisk || this.quotes(file, place) !== false) {
      return { file, reason: 'of the files that the path fits, it is the likeliest that has the line' };
    }
    return { file: null, reason: `${file} has the same name, but not the quoted line` };
  }

  /** Those of the files that are long enough, and have the most telling word that any of them has. */
  private withMentions(files: string[], { line = 0, mentions = [], mustMention }: Place): string[] {
    const possible = files.filter((file) => line <= (this.sources.lines(file)?.length ?? line));
    for (const word of mentions) {
      const holders = possible.filter((file) => this.sources.lines(file)?.some((text) => text.includes(word)) ?? true);
      if (holders.length > 0) return holders;
    }
    return mustMention ? [] : possible;
  }

  private byQuote(groups: string[][], place: Place): string | undefined {
    for (const group of place.source || place.word ? groups : []) {
      if (group.length > MOST_COMPARED) return undefined;
      const agreeing = [...new Set(group)].filter((file) => this.quotes(file, place));
      if (agreeing.length > 0) return agreeing.length === 1 ? agreeing[0] : undefined;
    }
    return undefined;
  }

  /** A Java frame, for one, names no more than the end of a path. The module that was announced has the rest. */
  private inAnnounced(files: string[], { announced, cwd }: Origin): string[] {
    let left = files;
    for (const folders of files.length > 1 ? announced : []) {
      const starts = folders.map((folder) => resolve(cwd, folder) + sep);
      const inside = left.filter((file) => starts.some((start) => join(this.root, file).startsWith(start)));
      if (inside.length > 0) left = inside;
    }
    return left;
  }
}
