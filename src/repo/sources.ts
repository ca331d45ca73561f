import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { orUndefined } from '../fault.js';
import { decodeFile } from '../text/decode.js';

const LARGEST_FILE = 8 * 1024 * 1024;
const CACHED_BYTES = 16 * 1024 * 1024;

/** Reads the lines of source files, and keeps the latest few megabytes. */
export class Sources {
  private readonly cache = new Map<string, string[] | undefined>();
  private bytes = 0;

  constructor(private readonly root: string) {}

  /** Undefined for a file that is missing, unreadable or too large to be source. */
  lines(file: string): string[] | undefined {
    if (!this.cache.has(file))
      this.cache.set(
        file,
        orUndefined(() => this.read(resolve(this.root, file))),
      );
    return this.cache.get(file);
  }

  private read(path: string): string[] | undefined {
    const stat = statSync(path);
    if (!stat.isFile() || stat.size > LARGEST_FILE) return undefined;
    this.bytes += stat.size + 1024;
    if (this.bytes > CACHED_BYTES) {
      this.cache.clear();
      this.bytes = stat.size;
    }
    return decodeFile(readFileSync(path)).split('\n');
  }
}
