import { randomUUID } from 'node:crypto';
import { chmodSync, chownSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Gives a file new contents, with its mode and its owner, in one step: it is never seen half written. */
export function replaceFile(path: string, bytes: Buffer): void {
  const { mode, uid, gid } = statSync(path);
  const temporary = join(dirname(path), `.upbuild-${randomUUID()}`);
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
    // Only root can give a file away, and it is root who builds in a container that mounts the user's files.
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
    chmodSync(temporary, mode);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
