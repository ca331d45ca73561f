import type { PlaceContext } from '../place/place-finding.js';
import { identity, type Problem } from '../problem/problem.js';
import { noTests, type TestCounts } from '../problem/test-counts.js';
import { listOfFirst } from '../text/words.js';
import { type TestCase, testKey } from './format.js';
import { joinReruns } from './retries.js';
import { problemsOfTest, testTitle } from './test-problems.js';

const MOST_NAMED = 5;

interface TestFile {
  name: string;
  format?: string;
  commandPassed?: boolean;
  tests: TestCase[];
  context: PlaceContext;
}

/** A runner may write the same run in two formats. The first file that has a test then stands for both. */
function withoutCopies(files: TestFile[]): TestCase[][] {
  if (files.every(({ format }) => format === files[0]?.format)) return files.map(({ tests }) => tests);
  const formats = new Map<string, string | undefined>();
  return files.map(({ format, tests }) =>
    tests.filter((test) => {
      const key = `${test.outcome} ${testTitle(test)}`;
      if (!formats.has(key)) formats.set(key, format);
      return formats.get(key) === format;
    }),
  );
}

function addTo(index: Map<string, Set<string>>, key: string, { name }: TestFile): void {
  index.set(key, (index.get(key) ?? new Set<string>()).add(name));
}

const failedIn = (names: Iterable<string> = []): string => `Failed in ${listOfFirst(MOST_NAMED, [...names].sort())}`;

/**
 * Counts the tests of one command's files, the oldest file first, and passes on the problems of those that failed or
 * are flaky. A test that is in several files, as when it ran on several devices, names those that it failed in.
 */
export function reportTests(files: TestFile[], found: (problem: Problem, testName: string) => void): TestCounts {
  const distinct = withoutCopies(files);
  const testsByFile = files.every(({ commandPassed }) => commandPassed) ? joinReruns(distinct) : distinct;
  const counts = noTests();
  const filesOfTest = new Map<string, Set<string>>();
  const filesOfProblem = new Map<string, Set<string>>();
  const problems: [Problem, TestCase][] = [];
  for (const [at, file] of files.entries()) {
    for (const test of testsByFile[at] ?? []) {
      if (!test.isOutsideTests) counts[test.outcome]++;
      if (files.length > 1) addTo(filesOfTest, testKey(test), file);
      if (test.outcome !== 'failed' && test.outcome !== 'flaky') continue;
      for (const problem of problemsOfTest(test, file.context)) {
        addTo(filesOfProblem, identity(problem), file);
        problems.push([problem, test]);
      }
    }
  }
  for (const [problem, test] of problems) {
    const isInSeveral = (filesOfTest.get(testKey(test))?.size ?? 0) > 1;
    const where = isInSeveral ? `\n${failedIn(filesOfProblem.get(identity(problem)))}` : '';
    found({ ...problem, message: problem.message + where }, test.name);
  }
  return counts;
}
