import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { orUndefined, type Warn } from '../fault.js';
import { inUsualPlaces } from './usual-places.js';

/** The system stamps files by a clock that ticks more coarsely than ours. */
const CLOCK_TICK_MS = 20;
const COARSEST_STAMP_MS = 2000;
/** Commands that pass this quickly must not be slowed down, so together they get the effort of one search. */
const QUICK_MS = 1000;
/** How many entries of folders a search may list. */
const EFFORT = { glance: 3000, search: 300_000 };

export interface ResultFile {
  path: string;
  /** The glob that names it. A file without one was only found, and is read only if it holds tests. */
  glob?: string;
  /** A command wrote it and passed, so it may hold the rerun of a test that failed in an earlier file. */
  commandPassed?: boolean;
}

/** A command that has just ended. `began` is a time as `Date.now` gives it. */
export interface Ended {
  cwd: string;
  began: number;
  failed: boolean;
}

function timesOf(path: string): { changed: number; stamp: string } | undefined {
  const stat = orUndefined(() => statSync(path));
  if (!stat) return undefined;
  const { mtimeMs, ctimeMs, size } = stat;
  // mtime can be set to any time, even a future one, and ctime also moves on `chmod`. The earlier is safer.
  return { changed: Math.min(mtimeMs, ctimeMs), stamp: `${mtimeMs} ${ctimeMs} ${size}` };
}

/** Finds the files that `result-files` asks for, over a whole run. No file is given twice unless it has changed. */
export class ResultFinder {
  private readonly auto: boolean;
  private readonly globs: string[];
  private readonly stamps = new Map<string, string>();
  private readonly matched = new Set<string>();
  private spareEffort = EFFORT.search;

  constructor(
    asked: string[],
    private readonly folders: { root: string; start: string },
  ) {
    const has = (word: string): boolean => asked.some((line) => line.toLowerCase() === word);
    this.auto = asked.length === 0 || (has('auto') && !has('none'));
    this.globs = asked.filter((line) => !/^(?:auto|none)$/i.test(line));
  }

  async writtenBy(command: Ended): Promise<ResultFile[]> {
    const found = this.auto ? this.usual(command) : [];
    const files = [...(await this.named()), ...found.map((path) => ({ path }))];
    return files
      .filter(({ path }) => this.claim(path, command.began))
      .map((file) => ({ ...file, commandPassed: !command.failed }));
  }

  /** What the globs match and no command wrote. It is asked once, when nothing is left to run. */
  async remaining(warn: Warn): Promise<ResultFile[]> {
    const files = (await this.named()).filter(({ path }) => !this.stamps.has(path));
    for (const glob of this.globs) {
      if (glob.startsWith('!') || this.matched.has(glob)) continue;
      warn(`result-files: nothing matches ${glob}`, undefined, { unread: true });
    }
    return files;
  }

  private usual({ cwd, began, failed }: Ended): string[] {
    const isQuick = !failed && Date.now() - began < QUICK_MS;
    const effort = isQuick ? Math.max(EFFORT.glance, this.spareEffort) : EFFORT.search;
    const { files, spent } = inUsualPlaces([cwd, this.folders.root], effort);
    if (isQuick) this.spareEffort -= spent;
    return files;
  }

  private async named(): Promise<ResultFile[]> {
    if (this.globs.length === 0) return [];
    const { expandGlobs } = await import('../repo/globs.js');
    const { start } = this.folders;
    const exclusions = this.globs.filter((glob) => glob.startsWith('!'));
    const globOfPath = new Map<string, string>();
    for (const glob of this.globs.filter((one) => !exclusions.includes(one))) {
      for (const file of expandGlobs([glob, ...exclusions], start, false)) {
        this.matched.add(glob);
        globOfPath.set(resolve(start, file), glob);
      }
    }
    return [...globOfPath].map(([path, glob]) => ({ path, glob }));
  }

  private claim(path: string, began: number): boolean {
    const times = timesOf(path);
    if (!times || this.stamps.get(path) === times.stamp) return false;
    const slack = times.changed % 1000 === 0 ? COARSEST_STAMP_MS : CLOCK_TICK_MS;
    if (times.changed < began - slack) return false;
    this.stamps.set(path, times.stamp);
    return true;
  }
}
