import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { configFolder } from '../config/find.js';
import { EXIT, messageOf } from '../fault.js';
import { type Options, outputFiles } from '../options/options.js';
import type { BuildLog } from '../process/log.js';
import { checkoutRoot } from '../repo/paths.js';
import { build } from './build.js';
import { isBinary, untrackedAmong, watchSaves } from './saves.js';

/** The watcher reports a change up to this late, so one that comes just after a build may be that build's output. */
const ECHO_MS = 400;
const STRIKES = 3;

/**
 * Tells the user's saves from the build's own output where git does not ignore it, which would restart the build for
 * ever. Output is an untracked file that changes during a build, and is either binary or has done so in each of the
 * last builds.
 */
class OutputGuess {
  private readonly strikes = new Map<string, { build: number; count: number }>();

  constructor(private readonly root: string) {}

  isOutput(file: string, build: number): boolean {
    const last = this.strikes.get(file);
    const count = last && build - last.build <= 1 ? last.count + (build - last.build) : 1;
    this.strikes.set(file, { build, count });
    return count >= STRIKES || isBinary(join(this.root, file));
  }
}

/** Builds, and builds again after each save, until it is interrupted. */
export async function watchAndBuild(options: Options, log: BuildLog, signal: AbortSignal): Promise<number> {
  const start = process.cwd();
  const root = checkoutRoot(start) ?? configFolder(start, homedir());
  const reports = outputFiles(options).map((file) => resolve(file));
  const guess = new OutputGuess(root);
  let builds = 0;
  let busyUntil = 0;
  let stale = new AbortController();

  const saved = (files: string[]): void => {
    const suspects = Date.now() < busyUntil ? untrackedAmong(root, files) : [];
    const output = new Set(suspects.filter((file) => guess.isOutput(file, builds)));
    const file = files.find((one) => !output.has(one));
    if (file === undefined || stale.signal.aborted) return;
    log.tell(`upbuild: ${file} changed`);
    stale.abort('save');
  };
  const stop = await watchSaves(root, reports, saved, (error) =>
    log.tell(`upbuild: cannot watch: ${messageOf(error)}`),
  );
  signal.addEventListener('abort', () => stale.abort(signal.reason));

  while (!signal.aborted) {
    stale = new AbortController();
    const current = stale.signal;
    builds++;
    busyUntil = Infinity;
    const code = await build(options, log, current);
    busyUntil = Date.now() + ECHO_MS;
    if (current.aborted) continue;
    log.tell(`upbuild: ${code === 0 ? 'passed' : `failed with exit code ${code}`}; watching for changes`);
    await new Promise((resolve) => current.addEventListener('abort', resolve));
  }
  await stop();
  return EXIT.interrupted;
}
