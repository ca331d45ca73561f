import { onlyRepeatsFailure } from '../../src/cause/repeats.js';
import { problemsOfAnyTool } from '../../src/diagnose/any-tool.js';
import { Search } from '../../src/diagnose/stream-search.js';
import { builtInScanners } from '../../src/match/scan/built-in.js';
import { BUILT_IN } from '../../src/match/tools/index.js';
import { Transcript } from '../../src/output/transcript.js';
import { Locator } from '../../src/place/locator.js';
import { Collection } from '../../src/problem/collection.js';

const builtIn = builtInScanners(BUILT_IN);

/** The problems in chunks of output, found by the given scanners or by all built-in matchers. */
export function matchLog(chunks, { root, cwd = root, scanners = [builtIn()], failed = false }) {
  const problems = new Collection();
  const found = (problem) => problems.add(problem);
  const where = { locator: new Locator(root), cwd, project: root, command: 0 };
  const transcript = new Transcript();
  const search = new Search({ ...where, scanners, transcript, found });
  for (const chunk of chunks) search.write(chunk);
  search.end();
  const known = problems.list();
  const explains = ({ file, severity, message }) => file && severity === 'error' && !onlyRepeatsFailure(message);
  if (failed && !known.some(explains)) problemsOfAnyTool(transcript.lines(), known, where).forEach(found);
  return problems.list();
}
