import { noTests } from '../problem/test-counts.js';
import type { TestCase } from './format.js';

/** Failures wait for a retry until their suite ends, or until they hold this much text. */
const MOST_WAITING = 4 * 1024 * 1024;
const MOST_ATTEMPTS = 100;

const keyOf = (group: string, name: string): string => `${group}\0${name}`;

const sizeOf = ({ failures, output = '' }: TestCase): number =>
  failures.reduce((size, { message, details }) => size + message.length + details.length, 200 + output.length);

/** A Go test fails when one of its subtests does, and then has nothing of its own to say. */
function withoutMereParents(tests: TestCase[]): TestCase[] {
  const parents = new Set<string>();
  for (const { group, name } of tests) {
    for (const { index } of name.matchAll(/\//g)) parents.add(keyOf(group, name.slice(0, index)));
  }
  const hasOwnFault = ({ failures }: TestCase): boolean => failures.some(({ details }) => /\.\w+:\d/.test(details));
  return tests.filter((test) => !parents.has(keyOf(test.group, test.name)) || hasOwnFault(test));
}

/** Counts each test once, however often it ran, and passes on those that failed or are flaky. */
export class Tally {
  readonly counts = noTests();
  private readonly waiting = new Map<string, TestCase>();
  private waitingSize = 0;

  constructor(private readonly report: (test: TestCase) => void) {}

  add(test: TestCase): void {
    const isOfNote = test.mayRepeat && (test.outcome === 'failed' || this.waiting.size > 0);
    const key = isOfNote ? keyOf(test.group, test.name) : undefined;
    const earlier = key === undefined ? undefined : this.waiting.get(key);
    if (earlier && test.outcome === 'passed') earlier.outcome = 'flaky';
    else if (key === undefined || test.outcome !== 'failed') this.count(test);
    else {
      const failures = [...(earlier?.failures ?? []), ...test.failures].slice(0, MOST_ATTEMPTS);
      if (this.waitingSize > MOST_WAITING && !earlier) this.endSuite();
      this.waiting.set(key, { ...test, failures });
      this.waitingSize += sizeOf(test);
    }
  }

  endSuite(): void {
    for (const test of withoutMereParents([...this.waiting.values()])) this.count(test);
    this.waiting.clear();
    this.waitingSize = 0;
  }

  private count(test: TestCase): void {
    this.counts[test.outcome]++;
    if (test.outcome === 'failed' || test.outcome === 'flaky') this.report(test);
  }
}
