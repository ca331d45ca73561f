import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { orUndefined } from '../fault.js';

/** A path as reports give it: relative, with forward slashes. */
export const relativeTo = (root: string, path: string): string => relative(root, path).replaceAll(sep, '/') || '.';

/** Whether a printed path is absolute, on whichever system it was printed. */
export const isRooted = (path: string): boolean => /^(?:[A-Za-z]:)?[\\/]/.test(path);

export function isWithin(root: string, path: string): boolean {
  const way = relativeTo(root, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

const statOf = (path: string) => orUndefined(() => statSync(path, { throwIfNoEntry: false }));

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** The top of the git checkout that a folder is in. */
export function checkoutRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : checkoutRoot(dirname(folder));
}
