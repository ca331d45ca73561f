import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;
let count = 0;

/** A new path in a private folder that goes when the process ends. */
export function scratchPath(): string {
  if (folder === undefined) {
    const made = mkdtempSync(join(tmpdir(), 'upbuild-'));
    process.once('exit', () => rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  // A build may have emptied the temporary folder.
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return join(folder, String(count++));
}

/** A new path that outlives the process, in the job's temporary folder where there is one. */
export function lastingPath(name: string): string {
  const parent = process.env.RUNNER_TEMP || tmpdir();
  mkdirSync(parent, { recursive: true });
  return join(mkdtempSync(join(parent, 'upbuild-')), name);
}
