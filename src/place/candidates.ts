import { realpathSync } from 'node:fs';
import { isAbsolute, posix, sep } from 'node:path';
import { orUndefined } from '../fault.js';
import type { Announced } from '../output/line.js';
import { isDependencyPath, isSystemPath } from '../repo/foreign.js';
import { isFile, isRooted, isWithin, relativeTo } from '../repo/paths.js';
import type { Sources } from '../repo/sources.js';
import type { Script } from './silent-cd.js';
import type { SuffixIndex } from './suffixes.js';

/** Where a command's relative paths may start from. */
export interface Origin {
  announced: Announced;
  cwd: string;
  /** The config's folder. */
  project: string;
  /** What the command ran, if that is known. */
  script?: Script;
}

/** The files of the repository that a printed path may mean. */
export interface Candidates {
  /** Groups of equally likely files, the likeliest group first. */
  likely: string[][];
  /** Files with a similar ending. One is chosen only if it has the source line that the tool quoted. */
  doubtful: string[];
  /** Whether the likeliest group is in a folder that the output announced. */
  isAnnounced?: boolean;
  /** Set when the path is known to lead out of the repository. */
  outside?: string;
}

// After these, `…/include/config.h` is somebody else's file, and not a copy of our top-level `config.h`.
const INNER_FOLDER = /(?:^|\/)(?:include\/.*|(?:lib|vendor|third_party|external|deps)\/)$/i;

const slashed = (path: string): string => path.replaceAll('\\', '/');
const under = (folder: string, path: string): string => (isRooted(path) ? path : `${slashed(folder)}/${path}`);

const realFile = (path: string) => (isFile(path) ? orUndefined(() => realpathSync.native(path)) : undefined);

/** A printed path with forward slashes and no `file://`. */
export function normalizePath(printed: string): string {
  const path = slashed(printed.trim()).replace(/^\/\/\?\//, '');
  if (!/^file:\//i.test(path)) return path;
  const encoded = path.replace(/^file:\/+(?=[a-z]:)/i, '').replace(/^file:\/+/i, '/');
  return orUndefined(() => decodeURIComponent(encoded)) ?? encoded;
}

/** Finds candidates for a tidy path: first on the disk, then by its ending. */
export class CandidateFinder {
  private readonly realRoot: string;

  constructor(
    private readonly root: string,
    private readonly index: SuffixIndex,
    private readonly sources: Sources,
  ) {
    this.realRoot = realpathSync.native(root);
  }

  /** The path under each folder of the origin in turn. */
  direct(path: string, origin: Origin): Candidates {
    const { announced, cwd, project } = origin;
    const groups = isRooted(path)
      ? [[cwd]]
      : [...announced, ...[...new Set([cwd, project, this.root])].map((folder) => [folder])];
    const result: Candidates = { likely: [], doubtful: [] };
    for (const folders of groups) {
      const found = folders.map((folder) => this.at(under(cwd, normalizePath(folder)), path, origin));
      const files = [...new Set(found.flatMap(({ likely }) => likely.flat()))];
      const outside = found.find((candidates) => candidates.outside)?.outside;
      if (files.length > 0) result.isAnnounced ??= announced.includes(folders) && folders[0] !== '.';
      if (files.length > 0) result.likely.push(files);
      else if (outside && result.likely.length === 0) return { likely: [], doubtful: [], outside };
      result.doubtful.push(...found.flatMap(({ doubtful }) => doubtful));
    }
    return result;
  }

  /** The files that end in a relative path, or that it ends in. */
  byEnding(path: string, anyCase: boolean): Candidates {
    if (isRooted(path)) return { likely: [], doubtful: [] };
    const tail = posix.normalize(path).replace(/^(?:\.\.\/)+/, '');
    if (isDependencyPath(tail)) return { likely: [], doubtful: [], outside: 'it is in a dependency' };
    const endings = this.index.endingLike(tail);
    const depth = tail.split('/').length;
    const alike = endings[depth - 1] ?? [];
    const exact = alike.filter((file) => `/${file}`.endsWith(`/${tail}`));
    const longer = anyCase || (exact.length === 0 && process.platform === 'win32') ? alike : exact;
    const closest = endings.at(-1) ?? [];
    // A name alone is too little to go by: `zlib/util.c` is not our `util.c`.
    const shorter = closest.filter((file) => endings.length > 1 && !tail.includes(' ') && tail.endsWith(`/${file}`));
    return { likely: [longer.length > 0 ? longer : shorter], doubtful: closest };
  }

  private at(folder: string, printed: string, origin: Origin): Candidates {
    const path = under(folder, printed);
    const normal = posix.normalize(path);
    // The system resolves a link before `..`. The path is normalised as text only if that finds nothing.
    const real = realFile(path) ?? (normal === path ? undefined : realFile(normal));
    const file = real === undefined ? undefined : this.inside(real);
    if (file !== undefined && !isDependencyPath(file)) return { likely: [[file]], doubtful: [] };
    if (real === undefined && this.inside(normal) !== undefined) return { likely: [], doubtful: [] };
    if (file !== undefined || isDependencyPath(normal))
      return { likely: [], doubtful: [], outside: 'it is in a dependency' };
    if (isSystemPath(normal)) return { likely: [], doubtful: [], outside: 'it is a system file' };
    if (real !== undefined) return this.copiedTo(real);
    // `../other/a.c` from one of our folders names a neighbour, not our own root under another name.
    const isNeighbour = !isRooted(printed) && this.inside(posix.normalize(folder)) !== undefined;
    return isNeighbour ? { likely: [], doubtful: [] } : this.onAnotherMachine(normal, origin);
  }

  private inside(path: string): string | undefined {
    if (!isAbsolute(path)) return undefined;
    // The usual case, and `relative` is slow. Our callers' paths have no `..` left in them.
    if (path.startsWith(this.realRoot + sep)) return path.slice(this.realRoot.length + 1).replaceAll(sep, '/');
    const root = [this.realRoot, this.root].find((one) => isWithin(one, path));
    return root && relativeTo(root, path);
  }

  /** A file that exists outside the repository stands for one of ours only if it is a copy of it. */
  private copiedTo(real: string): Candidates {
    const text = (file: string): string | undefined => this.sources.lines(file)?.join('\n');
    const original = text(real);
    const copies = (this.index.endingLike(slashed(real)).at(-1) ?? []).filter((file) => text(file) === original);
    if (original !== undefined && copies.length > 0) return { likely: [copies], doubtful: [] };
    return { likely: [], doubtful: [], outside: 'it is outside the repository' };
  }

  /** In a container or on another machine, the package, the command's folder, the project or the root had another name. */
  private onAnotherMachine(path: string, { announced, cwd, project }: Origin): Candidates {
    const endings = this.index.endingLike(path);
    const closest = endings.at(-1) ?? [];
    const fold = (text: string): string => (/^[a-z]:/i.test(path) ? text.toLowerCase() : text);
    const segments = path.split('/');
    const tail = segments.slice(-endings.length).join('/');
    const mount = `${segments.slice(0, -endings.length).join('/')}/`;
    const own = announced[0]?.length === 1 ? announced[0].filter(isAbsolute) : [];
    for (const folder of INNER_FOLDER.test(mount) ? [] : [...own, cwd, project, this.root]) {
      const whole = fold(posix.join(this.inside(folder) ?? '', tail));
      const file = closest.find((candidate) => fold(candidate) === whole);
      if (file) return { likely: [[file]], doubtful: endings[0] ?? [] };
    }
    return { likely: [], doubtful: endings[0] ?? [] };
  }
}
