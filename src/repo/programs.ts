import { win32 } from 'node:path';
import { isFile } from './paths.js';

// C:\Tools;"C:\a;b";C:\Program Files\nodejs
const ENTRY = /(?:"[^"]*"?|[^;"])+/g;

/** The folders in Windows' `PATH`, where an entry may be in quotes. */
export function windowsPathFolders(path = ''): string[] {
  return (path.match(ENTRY) ?? []).map((entry) => entry.replaceAll('"', '').trim()).filter(Boolean);
}

/**
 * Each installed copy of a Windows program that we ourselves choose to start. Given a bare name, Windows would look
 * in the working folder first, and so run a `git.exe` that a pull request has added.
 */
export function installedPrograms(name: string, path: string | undefined): string[] {
  return windowsPathFolders(path)
    .filter((folder) => win32.isAbsolute(folder))
    .map((folder) => win32.join(folder, `${name}.exe`))
    .filter(isFile);
}
