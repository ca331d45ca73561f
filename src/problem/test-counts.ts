import { withCommas } from '../text/words.js';

/** A flaky test failed, and then passed on a retry. */
export const TEST_OUTCOMES = ['passed', 'failed', 'skipped', 'flaky'] as const;
export type TestOutcome = (typeof TEST_OUTCOMES)[number];

/** Each test counts once, under one outcome. */
export type TestCounts = Record<TestOutcome, number>;

/** What is known of the tests that a command, or a whole build, ran. */
export interface Tested {
  /** From result files, or else from the runners' totals. Absent if nothing was counted. */
  tests?: TestCounts;
  /** The runners' own shell lines that repeat only the failed tests, from the top of the repository. */
  rerunTests?: string[];
}

export const noTests = (): TestCounts => ({ passed: 0, failed: 0, skipped: 0, flaky: 0 });

/** Undefined if none of the parts has counts, which is not the same as no test having run. */
export function sumOfTests(parts: readonly { tests?: TestCounts }[]): TestCounts | undefined {
  let sum: TestCounts | undefined;
  for (const { tests } of parts) {
    if (!tests) continue;
    sum ??= noTests();
    for (const outcome of TEST_OUTCOMES) sum[outcome] += tests[outcome];
  }
  return sum;
}

/** The lines of all the parts, each once. */
export function rerunsOf(parts: readonly Tested[]): string[] | undefined {
  const lines = new Set(parts.flatMap(({ rerunTests = [] }) => rerunTests));
  return lines.size > 0 ? [...lines] : undefined;
}

export const totalOf = (tests: TestCounts): number => tests.passed + tests.failed + tests.skipped + tests.flaky;

/** `1,204 passed, 2 failed` */
export function describeTests(tests: TestCounts): string {
  const seen = TEST_OUTCOMES.filter((outcome) => tests[outcome] > 0);
  return seen.map((outcome) => `${withCommas(tests[outcome])} ${outcome}`).join(', ') || 'none ran';
}
