import { Search } from '../../src/diagnose/stream-search.js';
import { builtInScanners } from '../../src/match/scan/built-in.js';
import { BUILT_IN } from '../../src/match/tools/index.js';
import { Locator } from '../../src/place/locator.js';
import { Collection } from '../../src/problem/collection.js';

const builtIn = builtInScanners(BUILT_IN);

/** The problems in chunks of output, found by the given scanners or by all built-in matchers. */
export function matchLog(chunks, { root, cwd = root, scanners = [builtIn()] }) {
  const problems = new Collection();
  const found = (problem) => problems.add(problem);
  const search = new Search({ scanners, locator: new Locator(root), cwd, project: root, command: 0, found });
  for (const chunk of chunks) search.write(chunk);
  search.end();
  return problems.list();
}
