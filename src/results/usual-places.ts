import { join } from 'node:path';
import { entriesOf } from '../repo/files.js';

/** Any XML file in these, or below them, may hold tests. */
const RESULTS_FOLDER =
  /^(?:\w+-reports|reports?|(?:\w*test[-_]?)?results?|test[-_]?(?:reports?|output)|[jxn]unit[\w-]*|nextest|meson-logs)$/i;
/** And these, like any TRX file, in every folder that is visited. */
const RESULTS_FILE =
  /^(?:TEST-.*|.*(?:[jxn]unit|pytest|rspec|phpunit).*|(?:.*[-_.])?(?:tests?[-_.]?)?(?:results?|reports?)|test_detail)\.xml$/i;
/** A build's products: of what is below them, only results are visited. */
const OUTPUT_FOLDER = /^(?:target|build|builddir|_build|out|outputs?|dist|bin|obj|logs|coverage|tmp)$/;
const NEVER_VISITED = /^(?:\..*|node_modules|vendor|venv|site-packages|resources|testdata|_*fixtures_*|__pycache__)$/;
/** Ant and TestNG write the same tests once more. */
const SECOND_COPY = /^(?:TESTS-TestSuites\.xml|junitreports)$/;
const JVM_PROJECT = /^(?:pom\.xml|build\.gradle(?:\.kts)?|build\.sbt)$/;
/** Opening a folder costs about as much as listing so many entries. */
const FOLDER_COST = 20;
/** Folders of products and results that have been sighted are worth more effort. */
const LEEWAY = 4;

type Kind = 'sources' | 'output' | 'results';

function kindOf(name: string, parent: Kind, isJvmProject: boolean): Kind | undefined {
  if (NEVER_VISITED.test(name) || SECOND_COPY.test(name) || (isJvmProject && name === 'src')) return undefined;
  if (parent === 'results' || RESULTS_FOLDER.test(name)) return 'results';
  if (OUTPUT_FOLDER.test(name)) return 'output';
  return parent === 'sources' ? 'sources' : undefined;
}

function mayHoldTests(name: string, folder: Kind): boolean {
  if (!name.endsWith('.xml')) return name.endsWith('.trx');
  return (folder === 'results' || RESULTS_FILE.test(name)) && !SECOND_COPY.test(name);
}

/**
 * The files that test runners usually write, below the folders, and the number of entries that were listed. The
 * shallowest folders come first, and the search winds down after `effort` entries, so a huge tree costs no more than a
 * large one.
 */
export function inUsualPlaces(starts: string[], effort: number): { files: string[]; spent: number } {
  const files: string[] = [];
  const queue = new Map<string, Kind>(starts.map((folder) => [folder, 'sources']));
  let spent = 0;
  for (const [folder, expected] of queue) {
    const isAffordable = spent < (expected === 'sources' ? effort : effort * LEEWAY);
    if (!isAffordable && !starts.includes(folder)) continue;
    const entries = entriesOf(folder);
    spent += FOLDER_COST + entries.length;
    // A module may well be called `reports` or `build`.
    const isJvmProject = entries.some(({ name }) => JVM_PROJECT.test(name));
    const kind = isJvmProject ? 'sources' : expected;
    for (const entry of entries) {
      const { name } = entry;
      if (entry.isDirectory()) {
        const inner = kindOf(name, kind, isJvmProject);
        if (inner && !queue.has(join(folder, name))) queue.set(join(folder, name), inner);
      } else if (entry.isFile() && mayHoldTests(name, kind)) files.push(join(folder, name));
    }
  }
  return { files: files.sort(), spent };
}
