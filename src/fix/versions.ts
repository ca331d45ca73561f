import { lstatSync, readFileSync, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gitBytes } from '../repo/git.js';
import { FileText } from './file-text.js';

const LARGEST_FILE = 8 * 1024 * 1024;
const CACHED_FILES = 8;
/** Files that were copied together are this far apart. */
const CLOCK_SLACK_MS = 50;
/** A part of a path that leads out of the working tree, also on Windows. */
const WAY_OUT = /^(?:\.{0,2}|\.git[. ]*|git~1)$|[\\:\0]/i;

/** Reads the files that a fix may touch: plain files of the working tree, reached through no link. */
export class Versions {
  private readonly cache = new Map<string, FileText | undefined>();

  constructor(readonly root: string) {}

  onDisk(file: string): FileText | undefined {
    const stat = this.statOf(file);
    if (!stat) return undefined;
    return this.cached(`${stat.ino} ${stat.size} ${stat.ctimeMs} ${file}`, () => readFileSync(join(this.root, file)));
  }

  /** As the commit that is checked out has it. The file's own folder is asked, as a workspace may hold several. */
  committed(file: string): FileText | undefined {
    const path = join(this.root, file);
    const read = () => gitBytes(dirname(path), ['cat-file', 'blob', `HEAD:./${basename(path)}`]);
    return this.statOf(file) && this.cached(`HEAD ${file}`, read);
  }

  /** A checkout writes its files in any order, so one that is as committed does not count. */
  wasEditedAfter(file: string, time: number): boolean {
    const isNewer = (this.statOf(file)?.mtimeMs ?? 0) > time + CLOCK_SLACK_MS;
    return isNewer && this.onDisk(file)?.digest !== this.committed(file)?.digest;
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
    if (this.cache.size >= CACHED_FILES) this.cache.clear();
    try {
      const bytes = read();
      this.cache.set(key, bytes && FileText.of(bytes));
    } catch {
      // A file that cannot be read has no fixes.
    }
    return this.cache.get(key);
  }
}
