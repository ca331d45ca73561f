import { isAbsolute, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { listFiles, walkFiles } from './files.js';
import { isFile, relativeTo } from './paths.js';

/** A name that is not UTF-8 is listed with replacement characters, and Node can pass it to no program. */
export const isMisread = (folder: string, file: string): boolean =>
  file.includes('\uFFFD') && !isFile(resolve(folder, file));

/** Windows' paths ignore case. */
const MATCHING = { dot: true, nocase: process.platform === 'win32' };

/** With forward slashes, and relative to the folder unless it is on another drive. */
function tidyGlob(glob: string, folder: string): string {
  return isAbsolute(glob) ? relativeTo(folder, glob) : glob.replaceAll(sep, '/').replace(/^(?:\.\/)+/, '');
}

/** Whether globs match a file, or a folder that holds it. The file is relative to `folder`. */
export function coverTest(globs: string[], folder: string): (file: string) => boolean {
  const tidied = globs.map((glob) => tidyGlob(glob, folder).replace(/\/$/, ''));
  const withContents = tidied.flatMap((glob) => (glob ? [glob, `${glob}/**`] : []));
  return picomatch(withContents, MATCHING);
}

/** The globs that start with `!`, without it. */
export const exceptionsAmong = (globs: string[]): string[] =>
  globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));

/**
 * The files that globs match, sorted and relative to `folder`. A glob that starts with `!` excludes.
 * With `sourcesFirst`, files that git ignores count only for a glob that matches nothing else.
 */
export function expandGlobs(globs: string[], folder: string, sourcesFirst: boolean): string[] {
  const tidy = (glob: string): string => tidyGlob(glob, folder);
  const isExcluded = coverTest(exceptionsAmong(globs), folder);
  const sources = sourcesFirst ? listFiles(folder) : [];

  const isPresent = (file: string): boolean => isFile(resolve(folder, file)) || isMisread(folder, file);

  const expand = (glob: string): string[] => {
    if (isFile(resolve(folder, glob))) return [glob];
    const isMatch = picomatch(glob, MATCHING);
    const tracked = sources.filter((file) => isMatch(file) && isPresent(file));
    if (tracked.length > 0) return tracked;
    const { base } = picomatch.scan(glob);
    const prefix = base.replace(/[^/]$/, '$&/');
    const walked = walkFiles(resolve(folder, prefix), '').map((file) => prefix + file);
    return walked.filter((file) => isMatch(file) && isPresent(file));
  };
  const included = globs.filter((glob) => !glob.startsWith('!')).flatMap((glob) => expand(tidy(glob)));
  return [...new Set(included)].filter((file) => !isExcluded(file)).sort();
}
