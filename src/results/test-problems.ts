import type { Finding } from '../match/matcher.js';
import { titled } from '../match/reading/message-text.js';
import { settle } from '../place/settle.js';
import type { Problem } from '../problem/problem.js';
import { declarationOf } from './declaration.js';
import { readingsOf } from './failure.js';
import type { Failure, TestCase } from './format.js';

type Context = Parameters<typeof settle>[1];

// CartTest      tests.test_cart
const CLASS_OR_MODULE = /^(?:[A-Z]|\w+[._])\S*$/;
const UNEXPLAINED: Failure = { message: '', details: '' };

/** A group that is a path is left out, as the problem's place shows it. */
function titleOf({ name, group }: TestCase): string {
  if (!name || name.includes(group) || /[\\/]/.test(group)) return name || group;
  return CLASS_OR_MODULE.test(group) ? `${group}.${name}` : `${group} › ${name}`;
}

function headed(reading: Finding, test: TestCase): Finding {
  const { message } = reading;
  if (test.outcome === 'flaky') {
    const title = `${titleOf(test)} is flaky: it passed on a retry`;
    return { ...reading, severity: 'notice', code: 'flaky', message: titled(title, message) };
  }
  if (!message) return { ...reading, message: `${titleOf(test)} failed` };
  // Go's and Rust's readers, and PHPUnit itself, have put the name first.
  const namesTest = [`${test.name}: `, `${test.name} panicked`, `${test.group}::${test.name}`].some((opening) =>
    message.startsWith(opening),
  );
  return namesTest ? reading : { ...reading, message: titled(titleOf(test), message) };
}

function problemOf(failure: Failure, test: TestCase, context: Context): Problem | undefined {
  for (const reading of readingsOf(failure, test)) {
    const finding = headed(reading, test);
    const problem = settle(finding, context);
    if (!problem) continue;
    const declared = problem.file === null && declarationOf(test, context.locator, context.origin);
    return declared ? settle({ ...finding, ...declared }, context) : problem;
  }
  return undefined;
}

/** A problem for each place at which a test failed. Retries mostly fail at the same one. */
export function problemsOfTest(test: TestCase, context: Context): Problem[] {
  const byPlace = new Map<string, Problem>();
  for (const failure of test.failures.length > 0 ? test.failures : [UNEXPLAINED]) {
    const problem = problemOf(failure, test, context);
    const place = `${problem?.line} ${problem?.file}`;
    if (problem && !byPlace.has(place)) byPlace.set(place, problem);
  }
  const problems = [...byPlace.values()];
  return test.outcome === 'flaky' ? problems.slice(0, 1) : problems;
}
