import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { watch } from 'chokidar';
import { trackedFiles } from '../repo/files.js';
import { gitPaths } from '../repo/git.js';
import { relativeTo } from '../repo/paths.js';

const DEBOUNCE_MS = 150;
const NEVER_SOURCE = /(?:^|\/)(?:\.git|node_modules|\.#[^/]*|#[^/]*#|4913)(?:\/|$)|(?:~|\.sw[a-px])$/;

const ignoredAmong = (root: string, paths: string[]): string[] =>
  gitPaths(root, ['check-ignore', '-z', '--stdin'], paths) ?? [];

export function untrackedAmong(root: string, files: string[]): string[] {
  const tracked = new Set(trackedFiles(root));
  return files.filter((file) => !tracked.has(file));
}

export function isBinary(path: string): boolean {
  try {
    const descriptor = openSync(path, 'r');
    const start = Buffer.alloc(1024);
    const length = readSync(descriptor, start);
    closeSync(descriptor);
    return start.subarray(0, length).includes(0);
  } catch {
    return false;
  }
}

/** Reports each burst of saved, added or removed files that git does not ignore. Returns how to stop. */
export async function watchSaves(
  root: string,
  skipped: string[],
  saved: (files: string[]) => void,
  failed: (error: unknown) => void,
): Promise<() => Promise<void>> {
  // Git also lists a folder that merely has nothing but ignored files so far.
  const listed = gitPaths(root, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']) ?? [];
  const folders = ignoredAmong(
    root,
    listed.filter((path) => path.endsWith('/')).map((path) => path.slice(0, -1)),
  );
  const pruned = new Set([...skipped, ...folders.map((path) => join(root, path))]);
  const pending = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  const flush = (): void => {
    const ignored = new Set(ignoredAmong(root, [...pending]));
    const files = [...pending].filter((file) => !ignored.has(file));
    pending.clear();
    if (files.length > 0) saved(files);
  };
  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path) => pruned.has(join(path)) || NEVER_SOURCE.test(relativeTo(root, path)),
  });
  let since = 0;
  watcher.on('error', failed).on('all', (event, path) => {
    if (event.endsWith('Dir')) return;
    if (pending.size === 0) since = Date.now();
    pending.add(relativeTo(root, path));
    clearTimeout(timer);
    // A build that keeps writing ignored files must not put off a save for ever.
    timer = setTimeout(flush, Date.now() - since > 5 * DEBOUNCE_MS ? 0 : DEBOUNCE_MS);
  });
  await new Promise<void>((resolve) => watcher.once('ready', () => resolve()));
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
