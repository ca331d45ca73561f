import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { orUndefined } from '../fault.js';
import { gitPaths } from './git.js';

const NEVER_WALKED = new Set(['.git', '.hg', '.svn', 'node_modules']);

const gitFiles = (root: string, ...flags: string[]): string[] | undefined =>
  gitPaths(root, ['ls-files', '-z', ...flags]);

export const trackedFiles = (root: string): string[] | undefined => gitFiles(root, '--cached', '--recurse-submodules');

/** Empty if the file cannot be read. */
export const textOf = (file: string): string => orUndefined(() => readFileSync(file, 'utf8')) ?? '';

/** Empty if the folder cannot be read. */
export function entriesOf(folder: string): Dirent[] {
  return orUndefined(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

/** The files in `folder`, which is empty or ends in a slash, and below it. */
export function walkFiles(root: string, folder: string, files: string[] = []): string[] {
  for (const entry of entriesOf(join(root, folder))) {
    if (!entry.isDirectory()) files.push(folder + entry.name);
    else if (!NEVER_WALKED.has(entry.name)) walkFiles(root, `${folder}${entry.name}/`, files);
  }
  return files;
}

/**
 * The files below a folder, relative and with forward slashes: those that git tracks or would track, or all of them
 * where git knows none. A tracked file that was deleted is still listed.
 */
export function listFiles(root: string): string[] {
  const tracked = trackedFiles(root);
  const untracked = tracked && gitFiles(root, '--others', '--exclude-standard');
  if (!tracked || !untracked || tracked.length + untracked.length === 0) return walkFiles(root, '');
  // Git lists a checkout inside this one as a folder; a workspace with several checkouts has those.
  const nested = (path: string): string[] => listFiles(join(root, path)).map((file) => path + file);
  return [...new Set(tracked), ...untracked.flatMap((path) => (path.endsWith('/') ? nested(path) : path))];
}
