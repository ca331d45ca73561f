import type { Finding } from '../match/matcher.js';
import { capturedOutput, titled } from '../match/reading/message-text.js';
import { type PlaceContext, placeFinding } from '../place/place-finding.js';
import type { Problem } from '../problem/problem.js';
import { declarationOf } from './declaration.js';
import { cleaned, readingsOf } from './failure.js';
import type { Failure, TestCase } from './format.js';

// CartTest      tests.test_cart
const CLASS_OR_MODULE = /^(?:[A-Z]|\w+[._])\S*$/;
const MOST_NOTES = 20;
const UNEXPLAINED: Failure = { message: '', details: '' };

/** A group that is a path is left out, as the problem's place shows it. */
export function testTitle({ name, group }: TestCase): string {
  if (!name || name.includes(group) || /[\\/]/.test(group)) return name || group || 'A test with no name';
  return CLASS_OR_MODULE.test(group) ? `${group}.${name}` : `${group} › ${name}`;
}

function headed(reading: Finding, test: TestCase): Finding {
  const { message } = reading;
  if (test.outcome === 'flaky') {
    const title = `${testTitle(test)} is flaky: it passed on a retry`;
    return { ...reading, severity: 'notice', code: 'flaky', message: titled(title, message) };
  }
  const failed = { ...reading, failedTest: true, test: testTitle(test) } as const;
  if (!message) return { ...failed, message: `${failed.test} failed` };
  // Go's and Rust's readers, and PHPUnit itself, have put the name first.
  if ([': ', ' panicked'].some((after) => message.startsWith(test.name + after))) return { ...failed, test: test.name };
  const qualified = `${test.group}::${test.name}`;
  if (message.startsWith(qualified)) return { ...failed, test: qualified };
  return { ...failed, message: titled(failed.test, message) };
}

function problemOf(failure: Failure, test: TestCase, context: PlaceContext): Problem | undefined {
  for (const reading of readingsOf(failure, test)) {
    const finding = headed(reading, test);
    const problem = placeFinding(finding, context);
    if (!problem) continue;
    const declared =
      problem.file === null &&
      declarationOf({ ...test, file: failure.file ?? test.file }, context.locator, context.origin);
    return declared ? placeFinding({ ...finding, ...declared }, context) : problem;
  }
  return undefined;
}

/** A problem for each place at which a test failed. Further failures at that place, as of retries, are its notes. */
export function problemsOfTest(test: TestCase, context: PlaceContext): Problem[] {
  const byPlace = new Map<string, Problem>();
  for (const failure of test.failures.length > 0 ? test.failures : [UNEXPLAINED]) {
    const problem = problemOf(failure, test, context);
    if (!problem) continue;
    const { file, line, message } = problem;
    const first = byPlace.get(`${line} ${file}`);
    if (!first)
      byPlace.set(`${line} ${file}`, { ...problem, output: capturedOutput(cleaned(test.output ?? '').split('\n')) });
    else if (first.notes.length < MOST_NOTES && ![first, ...first.notes].some((told) => told.message === message)) {
      first.notes.push({ file, line, message });
    }
  }
  const problems = [...byPlace.values()];
  return test.outcome === 'flaky' ? problems.slice(0, 1) : problems;
}
