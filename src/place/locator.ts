import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Place } from '../match/matcher.js';
import { Packages } from '../repo/packages.js';
import { Sources } from '../repo/sources.js';
import { detached } from '../text/cut.js';
import { CandidateFinder, type Candidates, type Origin, tidy } from './candidates.js';
import { Mentions } from './mentions.js';
import { SuffixIndex } from './suffixes.js';

export type Located = { file: string } | { file: null; reason: string };

const CACHED_PATHS = 20_000;
const MOST_COMPARED = 200;
const NOT_FOUND = 'no such file is in the repository';

const squeezed = (text: string): string => text.replace(/\s+/g, '');

/** How many folders, counted from the innermost, a file shares with a package path. */
function sharedFolders(file: string, within: string): number {
  const ours = posix.dirname(file).split('/').reverse();
  const theirs = within.split('/').reverse();
  const firstDifference = ours.findIndex((segment, depth) => segment !== theirs[depth]);
  // A file whose whole folder matches beats one that only ends alike.
  if (firstDifference < 0) return ours.length + 0.5;
  return ours[0] === '.' ? 0.5 : firstDifference;
}

/** Turns a path that a tool printed into a file of the repository, or says why it cannot. */
export class Locator {
  readonly packages: Packages;
  private readonly index: SuffixIndex;
  private readonly sources: Sources;
  private readonly finder: CandidateFinder;
  private readonly mentions: Mentions;
  private readonly cache = new Map<string, Candidates>();

  constructor(private readonly root: string) {
    this.index = new SuffixIndex(root);
    this.packages = new Packages(root, (name) => this.index.endingLike(name)[0] ?? []);
    this.sources = new Sources(root);
    this.finder = new CandidateFinder(root, this.index, this.sources);
    this.mentions = new Mentions(this.sources);
  }

  locate(place: Place, origin: Origin): Located {
    if (!place.file) return { file: null, reason: 'the tool named no file' };
    const fuller = place.fuller === undefined ? undefined : this.locateAs(place.fuller, place, origin);
    if (fuller?.file) return fuller;
    const located = this.locateAs(place.file, place, origin);
    for (const spelling of located.file === null ? (place.spellings ?? []) : []) {
      const other = this.locateAs(spelling, place, origin);
      if (other.file !== null) return other;
    }
    return located;
  }

  /** False for a file that git ignores, which a pull request cannot show. */
  isSource(file: string): boolean {
    return this.index.has(file);
  }

  /** Whether any file of the repository has the name that a path ends in. Far cheaper than `locate`. */
  hasNameOf(printed: string): boolean {
    const path = tidy(printed);
    return this.index.endingLike(path.slice(path.lastIndexOf('/') + 1)).length > 0;
  }

  linesOf(file: string): readonly string[] {
    return this.sources.lines(file) ?? [];
  }

  textAt(file: string, line: number): string {
    return this.linesOf(file)[line - 1] ?? '';
  }

  /** A command may create the files that the next one complains about. */
  forgetDisk(): void {
    this.cache.clear();
  }

  private locateAs(printed: string, place: Place, origin: Origin): Located {
    const path = tidy(printed);
    const key = `${origin.cwd}\0${origin.announced.join('\0')}\0${path}`;
    const direct = this.cached(key, () => this.finder.direct(path, origin));
    if (direct.outside) return { file: null, reason: direct.outside };
    const [first] = direct.likely;
    const vouchedFor = (file: string): boolean => this.agrees(file, place) !== false;
    const hasHints = place.within || place.mentions;
    if (first?.[0] !== undefined && first.length === 1 && !hasHints && vouchedFor(first[0])) return { file: first[0] };

    const ending = this.cached(printed, () => this.finder.byEnding(path, printed.includes('\\')));
    if (ending.outside && !first) return { file: null, reason: ending.outside };
    const groups = [...direct.likely, ...ending.likely];
    if (place.mentions) return this.byMentions(groups, place);
    const chosen = this.byQuote([...groups, direct.doubtful, ending.doubtful], place) ?? this.byPackage(groups, place);
    if (chosen !== undefined) return { file: chosen };
    return this.soleFit(first ?? ending.likely[0] ?? [], place, Boolean(first) && direct.doubtful.length === 0);
  }

  private cached(key: string, find: () => Candidates): Candidates {
    let candidates = this.cache.get(key);
    if (!candidates) {
      if (this.cache.size >= CACHED_PATHS) this.cache.clear();
      candidates = find();
      this.cache.set(detached(key), candidates);
    }
    return candidates;
  }

  /** Whether the file has the quoted line where the tool says. Undefined when there is no telling. */
  private agrees(file: string, { line, source, word }: Place): boolean | undefined {
    if (line && word)
      return this.sources.lines(file) && this.textAt(file, line).toLowerCase().includes(word.toLowerCase());
    const lines = line && source?.trim() ? this.sources.lines(file) : undefined;
    if (!line || !lines) return undefined;
    if (lines[line - 1] === source) return true;
    // Tools shorten a long line with dots at either end.
    const quote = squeezed(source ?? '').replace(/^(?:\.\.\.|…)|(?:\.\.\.|…)$/g, '');
    if (!quote) return undefined;
    const actual = squeezed(lines[line - 1] ?? '');
    return actual === quote || (quote.length >= 8 && actual.includes(quote));
  }

  private byQuote(groups: string[][], place: Place): string | undefined {
    for (const group of place.source || place.word ? groups : []) {
      if (group.length > MOST_COMPARED) return undefined;
      const agreeing = [...new Set(group)].filter((file) => this.agrees(file, place));
      if (agreeing.length > 0) return agreeing.length === 1 ? agreeing[0] : undefined;
    }
    return undefined;
  }

  private byPackage(groups: string[][], { within }: Place): string | undefined {
    if (!within) return undefined;
    const scored = [...new Set(groups.flat())].map((file) => ({ file, score: sharedFolders(file, within) }));
    const [best, second] = scored.sort((a, b) => b.score - a.score);
    return best && best.score > (second?.score ?? 0) ? best.file : undefined;
  }

  private byMentions(groups: string[][], place: Place): Located {
    const named = [...new Set(groups.flat())];
    if (named.length === 0 || named.length > MOST_COMPARED) return this.soleFit(named, place, false);
    const fitting = this.mentions.narrow(named, place);
    if (fitting.length === 0) return { file: null, reason: `${named[0]} has the same name, but other contents` };
    const left = place.nameOnly ? [fitting] : groups.map((group) => group.filter((file) => fitting.includes(file)));
    const chosen = this.byQuote(left, place) ?? this.byPackage(left, place);
    if (chosen !== undefined) return { file: chosen };
    return this.soleFit(left.find((group) => group.length > 0) ?? [], place, false);
  }

  /** With nothing to tell files apart, a problem is placed only if just one of them can be meant. */
  private soleFit(files: string[], place: Place, onDisk: boolean): Located {
    const fitting = files.length > MOST_COMPARED ? files : files.filter((file) => existsSync(join(this.root, file)));
    const [file] = fitting;
    if (file === undefined) return { file: null, reason: NOT_FOUND };
    if (fitting.length > 1) {
      const more = fitting.length > 3 ? ` and ${fitting.length - 3} more` : '';
      return { file: null, reason: `several files fit: ${fitting.slice(0, 3).join(', ')}${more}` };
    }
    if (onDisk || this.agrees(file, place) !== false) return { file };
    return { file: null, reason: `${file} has the same name, but not the quoted line` };
  }
}
