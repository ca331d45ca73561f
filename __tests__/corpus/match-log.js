import { StringDecoder } from 'node:string_decoder';
import { Diagnoser } from '../../src/diagnose/diagnoser.js';
import { Versions } from '../../src/fix/versions.js';
import { builtInScanners } from '../../src/match/scan/built-in.js';
import { BUILT_IN } from '../../src/match/tools/index.js';
import { Locator } from '../../src/place/locator.js';
import { Collection } from '../../src/problem/collection.js';

const builtIn = builtInScanners(BUILT_IN);

/** The problems in chunks of output, found by the given patterns or by all built-in matchers. */
export function matchLog(chunks, { root, cwd = root, patterns, failed = false }) {
  const problems = new Collection();
  const makers = { patterns: patterns ?? [], builtIn: patterns ? [] : [builtIn] };
  const where = {
    locator: new Locator(root),
    versions: new Versions(root),
    cwd,
    project: root,
    command: 0,
    began: Date.now(),
  };
  const run = { root, problems, printedOnly: [], repositoryPath: (path) => path };
  const diagnoser = new Diagnoser({ makers, functions: [], anyTool: 'unexplained-failure' }, where, run);
  const decoder = new StringDecoder();
  for (const chunk of chunks) diagnoser.write(decoder.write(chunk));
  diagnoser.end(failed);
  return problems.list();
}
