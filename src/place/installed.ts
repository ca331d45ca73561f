// tox, a packed tarball or `gem install` copy the repository's own package to where dependencies are, and the stack
// then names the copy.

import { resolve } from 'node:path';
import { orUndefined } from '../fault.js';
import type { Place } from '../match/matcher.js';
import type { Sources } from '../repo/sources.js';
import { hasQuote } from './evidence.js';
import type { SuffixIndex } from './suffixes.js';

const INSTALLED =
  /^(?:.*\/)?(?:(?:site|dist)-packages|node_modules\/(?<npm>(?:@[^/]+\/)?[^/]+)|gems\/(?<gem>[^/]+?)-\d[^/]*)\/(?<tail>.+)/;

/** The file of the repository that an installed one is a copy of. It must have the same text, or the quoted line. */
export function sourceOfInstalled(
  path: string,
  place: Place,
  { cwd, index, sources }: { cwd: string; index: SuffixIndex; sources: Sources },
): string | undefined {
  const { npm, gem, tail } = INSTALLED.exec(path)?.groups ?? {};
  if (!tail) return undefined;
  const isPackageRoot = (folder: string): boolean => {
    if (npm) return orUndefined(() => JSON.parse(sources.lines(`${folder}package.json`)?.join('') ?? '').name) === npm;
    // Inside another Python package, the file would be installed under that package's name.
    return gem ? index.has(`${folder}${gem}.gemspec`) : !index.has(`${folder}__init__.py`);
  };
  const isOriginal = (file: string): boolean => {
    const [copy, original] = [resolve(cwd, path), file].map((one) => sources.lines(one));
    return copy ? copy.join('\n') === original?.join('\n') : hasQuote(original, place) === true;
  };
  const originals = (index.endingLike(tail)[tail.split('/').length - 1] ?? []).filter(
    (file) => isPackageRoot(file.slice(0, -tail.length)) && isOriginal(file),
  );
  return originals.length === 1 ? originals[0] : undefined;
}
