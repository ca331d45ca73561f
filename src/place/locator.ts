import { join, posix } from 'node:path';
import { entriesOf } from '../repo/files.js';
import { Packages } from '../repo/packages.js';
import { Sources } from '../repo/sources.js';
import { detached } from '../text/cut.js';
import { CandidateFinder, type Candidates, normalizePath, type Origin } from './candidates.js';
import { sourceOfInstalled } from './installed.js';
import { type Located, Namesakes, type PlaceWithMessage } from './namesakes.js';
import { silentCdTest } from './silent-cd.js';
import { SuffixIndex } from './suffixes.js';

const CACHED_PATHS = 20_000;

/** Turns a path that a tool printed into a file of the repository, or says why it cannot. */
export class Locator {
  readonly packages: Packages;
  private readonly index: SuffixIndex;
  private readonly sources: Sources;
  private readonly finder: CandidateFinder;
  private readonly namesakes: Namesakes;
  private readonly cache = new Map<string, Candidates>();
  private readonly cdTests = new Map<string, (name: string) => boolean>();

  constructor(private readonly root: string) {
    this.index = new SuffixIndex(root);
    this.packages = new Packages(root, (name) => this.index.endingLike(name)[0] ?? []);
    this.sources = new Sources(root);
    this.finder = new CandidateFinder(root, this.index, this.sources);
    this.namesakes = new Namesakes(root, this.sources);
  }

  locate(place: PlaceWithMessage, origin: Origin): Located {
    if (!place.file) return { file: null, reason: 'the tool named no file' };
    const fuller = place.fuller === undefined ? undefined : this.locateAs(place.fuller, place, origin);
    if (fuller?.file) return fuller;
    const located = this.locateAs(place.file, place, origin);
    if (located.file !== null) return located;
    const { index, sources } = this;
    const original = sourceOfInstalled(normalizePath(place.file), place, { cwd: origin.cwd, index, sources });
    if (original) return { file: original, reason: 'the path is that of its installed copy' };
    // A path may be glued to the end of an unfinished line of progress.
    const glued = place.file.indexOf(`${this.root}/`, 1);
    const isGlued = glued > 0 && place.file[glued - 1] !== ' ';
    for (const spelling of [...(place.spellings ?? []), ...(isGlued ? [place.file.slice(glued)] : [])]) {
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
    const path = normalizePath(printed);
    return this.index.endingLike(path.slice(path.lastIndexOf('/') + 1)).length > 0;
  }

  /** Entry N holds the repository's files that share the path's last N + 1 segments. */
  endingLike(path: string): string[][] {
    return this.index.endingLike(path);
  }

  linesOf(file: string): readonly string[] {
    return this.sources.lines(file) ?? [];
  }

  /** The lines of each file in a file's folder that has the same extension. */
  linesBeside(file: string): (readonly string[])[] {
    const folder = posix.dirname(file);
    const alike = entriesOf(join(this.root, folder)).filter(({ name }) => name.endsWith(posix.extname(file)));
    return alike.map(({ name }) => this.linesOf(posix.join(folder, name)));
  }

  /** A command may create the files that the next one complains about. */
  forgetDisk(): void {
    this.cache.clear();
    this.cdTests.clear();
  }

  private locateAs(printed: string, place: PlaceWithMessage, origin: Origin): Located {
    const { namesakes } = this;
    const path = normalizePath(printed);
    const key = `${origin.cwd}\0${origin.announced.join('\0')}\0${path}`;
    const direct = this.cached(key, () => this.finder.direct(path, origin));
    if (direct.outside) return { file: null, reason: direct.outside };
    const [first] = direct.likely;
    const only = first?.length === 1 && !place.within && !place.mentions ? first[0] : undefined;
    const isQuoted = only === undefined ? false : namesakes.quotes(only, place);
    if (only !== undefined && isQuoted) return { file: only, reason: 'it has the quoted line' };

    const ending = this.cached(printed, () => this.finder.byEnding(path, printed.includes('\\')));
    if (ending.outside && !first) return { file: null, reason: ending.outside };
    const hidden = this.behindSilentCd(first ?? [], ending.likely.flat(), path, origin);
    const groups = [...direct.likely, ...ending.likely].map((group) =>
      group === first ? [...group, ...hidden] : group,
    );
    const hasRival = groups.some((group) => group.some((file) => file !== only));
    if (only !== undefined && isQuoted === undefined && !hasRival) return { file: only, reason: 'no other file fits' };
    if (place.mentions) return namesakes.byMentions(groups, place, origin);
    const chosen = namesakes.byHints(groups, [direct.doubtful, ending.doubtful], place);
    if (chosen) return chosen;
    const left = namesakes.likeliest(groups, place, origin, direct.isAnnounced === true);
    const stands = left.every((file) => first?.includes(file));
    return namesakes.sole(left, place, stands && direct.doubtful.length === 0);
  }

  /** Those of the `others` that a path means if the command went on from the likeliest file's folder with a silent `cd`. */
  private behindSilentCd([likeliest]: string[], others: string[], printed: string, { script }: Origin): string[] {
    const path = posix.normalize(printed);
    if (!script || !likeliest?.endsWith(path)) return [];
    const folder = likeliest.slice(0, -path.length);
    const below = others.filter((file) => file !== likeliest && file.startsWith(folder));
    if (below.length === 0) return [];
    const key = `${folder}\0${script.text}`;
    const linesOf = (file: string) => (this.index.has(file) ? this.sources.lines(file) : undefined);
    const mayEnter = this.cdTests.get(key) ?? silentCdTest(script, folder, linesOf);
    this.cdTests.set(key, mayEnter);
    return below.filter((file) => mayEnter(posix.basename(file.slice(0, -path.length))));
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
}
