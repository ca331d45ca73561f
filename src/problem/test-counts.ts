import { grouped } from '../text/words.js';

/** A flaky test failed, and then passed on a retry. */
export const TEST_OUTCOMES = ['passed', 'failed', 'skipped', 'flaky'] as const;
export type TestOutcome = (typeof TEST_OUTCOMES)[number];

/** Each test counts once, under one outcome. */
export type TestCounts = Record<TestOutcome, number>;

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

/** `1,204 passed, 2 failed` */
export function describeTests(tests: TestCounts): string {
  const seen = TEST_OUTCOMES.filter((outcome) => tests[outcome] > 0);
  return seen.map((outcome) => `${grouped(tests[outcome])} ${outcome}`).join(', ') || 'none ran';
}
