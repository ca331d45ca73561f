import type { FailedTest, Problem } from './problem.js';

/** What went wrong, without the name of the test that it happened in. */
export function errorOf({ message, test, tests }: Pick<Problem, 'message' | 'test' | 'tests'>): string {
  if (tests?.[0]) return errorOf(tests[0]);
  return test && message.startsWith(test) ? message.slice(test.length).replace(/^:?\s/, '') : message;
}

/** A problem for each failure that this one stands for. A baseline holds these, however they are grouped. */
export function ungrouped(problem: Problem): Problem[] {
  return problem.tests?.map((failure) => ({ ...problem, ...failure, tests: undefined })) ?? [problem];
}

/** The names of the tests that failed, each once. */
export function testNamesOf(failures: FailedTest[]): string[] {
  return [...new Set(failures.flatMap(({ test }) => test?.split('\n') ?? []))];
}

/** The tests that have a subtest among these. Go names a subtest `parent/child`. */
export function parentsOf(names: string[]): Set<string> {
  return new Set(names.flatMap((name) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))));
}

/** The tests that have no subtest among these. */
export function leavesOf(names: string[]): string[] {
  const parents = parentsOf(names);
  return names.filter((name) => !parents.has(name));
}
