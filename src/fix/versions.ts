import { lstatSync, readFileSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { gitBytes } from '../repo/git.js';
import { checkoutRoot, relativeTo } from '../repo/paths.js';
import { FileText } from './file-text.js';

const LARGEST_FILE = 8 * 1024 * 1024;
const CACHED_BYTES = 32 * 1024 * 1024;
/** A part of a path that leads out of the working tree, also on Windows. */
const WAY_OUT = /^(?:\.{0,2}|\.git[. ]*|git~1)$|[\\:\0]/i;

/** Reads the files that a fix may touch: plain files of the working tree, reached through no link. */
export class Versions {
  private readonly cache = new Map<string, FileText | undefined>();
  private cachedBytes = 0;

  constructor(
    readonly root: string,
    private readonly encoding?: string,
  ) {}

  onDisk(file: string): FileText | undefined {
    const stat = this.statOf(file);
    if (!stat) return undefined;
    return this.cached(`${stat.ino} ${stat.size} ${stat.ctimeMs} ${file}`, () => readFileSync(join(this.root, file)));
  }

  /**
   * As the commit that is checked out has it. A workspace may hold several checkouts. git starts at the top of one,
   * because a folder of the commit may pose as a bare repository, whose config git would load.
   */
  committed(file: string): FileText | undefined {
    const path = join(this.root, file);
    const top = checkoutRoot(dirname(path));
    const read = () => (top ? gitBytes(top, ['cat-file', 'blob', `HEAD:${relativeTo(top, path)}`]) : undefined);
    return this.statOf(file) && this.cached(`HEAD ${file}`, read);
  }

  /** It goes by the time of the last change of status, which no program can set back. */
  changedAfter(file: string, time: number): boolean {
    return Math.floor(this.statOf(file)?.ctimeMs ?? Infinity) > time;
  }

  private statOf(file: string): Stats | undefined {
    let path = this.root;
    let stat: Stats | undefined;
    try {
      for (const part of file.split('/')) {
        if (WAY_OUT.test(part)) return undefined;
        path = join(path, part);
        stat = lstatSync(path);
        if (stat.isSymbolicLink()) return undefined;
      }
    } catch {
      return undefined;
    }
    return stat?.isFile() && stat.size <= LARGEST_FILE ? stat : undefined;
  }

  private cached(key: string, read: () => Buffer | undefined): FileText | undefined {
    if (this.cache.has(key)) return this.cache.get(key);
    if (this.cachedBytes > CACHED_BYTES) {
      this.cache.clear();
      this.cachedBytes = 0;
    }
    try {
      const bytes = read();
      this.cachedBytes += bytes?.length ?? 0;
      this.cache.set(key, bytes && FileText.of(bytes, this.encoding));
    } catch {
      // A file that cannot be read has no fixes.
    }
    return this.cache.get(key);
  }
}
