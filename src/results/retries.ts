// Two cases of one name are two tests, unless there is evidence that one is a retry of the other.
import { groupBy } from '../group-by.js';
import { type TestCase, testKey } from './format.js';

/**
 * Joins the cases of one name in a suite, for a runner whose names are unique. pytest writes an attempt that it is
 * going to retry as if it had passed.
 */
export function joinAttempts(cases: TestCase[], { retriedLookPassed }: { retriedLookPassed: boolean }): TestCase[] {
  const tests = new Map<string | TestCase, TestCase>();
  for (const test of cases) {
    const key = test.name ? testKey(test) : test;
    const earlier = tests.get(key);
    if (!earlier || earlier.outcome === 'skipped') tests.set(key, test);
    else if (test.outcome === 'failed') {
      tests.set(key, { ...test, failures: [...earlier.failures, ...test.failures] });
    } else if (test.outcome !== 'skipped' && (earlier.outcome === 'failed' || retriedLookPassed)) {
      earlier.outcome = 'flaky';
    }
  }
  return [...tests.values()];
}

/**
 * For the files of a command that passed, the oldest first: a test that failed in one file and passed in a later one
 * is flaky. It stays in the first file that it failed in, and its other attempts are left out.
 */
export function joinReruns(files: TestCase[][]): TestCase[][] {
  const keyOf = (test: TestCase): string => `${test.device}\0${testKey(test)}`;
  const replaced = new Map<TestCase, TestCase[]>();
  const failedBefore = new Map<string, TestCase[][]>();
  for (const tests of files) {
    const failures = tests.filter(({ outcome, name }) => outcome === 'failed' && name !== '');
    const failedHere = groupBy(failures, keyOf);
    for (const test of tests.filter((one) => one.outcome === 'passed' && !failedHere.has(keyOf(one)))) {
      // A file may have several failed tests of this name, and one pass answers for only one of them.
      const [first, ...others] = (failedBefore.get(keyOf(test)) ?? []).flatMap((failed) => failed.shift() ?? []);
      if (!first) continue;
      replaced.set(first, [{ ...first, outcome: 'flaky' }]);
      for (const attempt of [...others, test]) replaced.set(attempt, []);
    }
    for (const [key, failed] of failedHere) failedBefore.set(key, [...(failedBefore.get(key) ?? []), failed]);
  }
  return files.map((tests) => tests.flatMap((test) => replaced.get(test) ?? test));
}
