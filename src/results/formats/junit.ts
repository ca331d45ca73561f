import { parentsOf } from '../../problem/failed-tests.js';
import type { TestOutcome } from '../../problem/test-counts.js';
import { type Failure, failureOutsideTests, type TestCase, testKey, type XmlFormat } from '../format.js';
import { joinAttempts } from '../retries.js';
import type { XmlElement } from '../syntax/xml.js';

const FAILED = ['failure', 'error'];
/** Surefire and nextest list the attempts of a test that failed in the end as `rerun…`, else as `flaky…`. */
const RETRIED = ['rerunFailure', 'rerunError'];
const FLAKY = ['flakyFailure', 'flakyError'];
const OUTPUT = ['system-out', 'system-err'];
/** ctest calls these skipped, and fails for them. */
const COULD_NOT_START = /^(?:Unable to find executable|Required Files Missing|Failed to (?:start|change working))/;
// ESLint, Ruff and other linters: `line 3, col 10, Error - …`
const LINTED_LINE = /^line (\d+), col \d+, /;
const GO_REPORT = /^\s*(?:--- FAIL: |=== RUN |\S+_test\.go:\d)/m;

const isPytest = (suite: XmlElement): boolean =>
  suite.attribute('name') === 'pytest' || suite.parent?.attribute('name') === 'pytest tests';

function propertyOf(suite: XmlElement, name: string): string | undefined {
  const properties = suite.child('properties')?.children;
  return properties?.find((property) => property.attribute('name') === name)?.attribute('value');
}

function failureOf(element: XmlElement): Failure {
  const details = (element.child('stackTrace') ?? element).text;
  return {
    message: element.attribute('message') ?? (details.trim() ? '' : (element.attribute('type') ?? '')),
    details,
    file: element.attribute('file'),
    line: element.number('line') ?? (Number(LINTED_LINE.exec(details)?.[1]) || undefined),
  };
}

function verdictOn(testcase: XmlElement): [TestOutcome, Failure[]] {
  const named = (names: string[]) => testcase.childrenNamed(...names).map(failureOf);
  const skipped = testcase.child('skipped');
  // Node's runner lets a test that is marked as to-do fail.
  if (skipped?.attribute('type') === 'todo') return ['skipped', []];
  const failures = [named(FAILED), named(RETRIED)].find((found) => found.length > 0);
  // Flank keeps the failures of a test that passed on a retry, and marks the test.
  if (failures) return [testcase.attribute('flaky') === 'true' ? 'flaky' : 'failed', failures];
  const status = `${testcase.attribute('status')} ${testcase.attribute('result')}`;
  if (status.startsWith('notrun') && skipped && COULD_NOT_START.test(skipped.attribute('message') ?? '')) {
    return ['failed', [failureOf(skipped)]];
  }
  if (skipped || /\b(?:notrun|disabled|skipped|ignored|pending)\b/i.test(status)) return ['skipped', []];
  if (/\b(?:fail|error)/i.test(status)) return ['failed', []];
  const flaky = named(FLAKY);
  return [flaky.length > 0 ? 'flaky' : 'passed', flaky];
}

function testOf(testcase: XmlElement, suite: XmlElement, device: string | undefined): TestCase {
  const [outcome, failures] = verdictOn(testcase);
  const type = testcase.attribute('classname')?.trim();
  const suiteName = suite.attribute('name') ?? '';
  const files = [testcase, ...testcase.ancestors].map((one) => one.attribute('file') ?? one.attribute('filepath'));
  const line = testcase.number('line') ?? testcase.number('lineno');
  return {
    name: testcase.attribute('name')?.trim() ?? '',
    // Node's runner calls every class `test`.
    group: (type === 'test' ? undefined : type) ?? suiteName,
    device,
    outcome,
    failures,
    output: [testcase, ...testcase.childrenNamed(...FLAKY)].map((holder) => holder.textOf(...OUTPUT)).join('\n'),
    // Linters, Playwright and bats name a suite after its file.
    file: files.find(Boolean) ?? (/\.\w+$/.test(suiteName) ? suiteName : undefined),
    // pytest counts from 0.
    line: line !== undefined && isPytest(suite) ? line + 1 : line,
  };
}

/** A Go test fails when one of its subtests does, and then has nothing of its own to say. */
function withoutMereParents(tests: TestCase[]): TestCase[] {
  const parents = parentsOf(tests.filter(({ failures }) => failures.length > 0).map(testKey));
  const isSilent = ({ failures }: TestCase): boolean =>
    failures.length > 0 && !failures.some(({ details }) => /\.\w+:\d/.test(details));
  return tests.filter((test) => !(parents.has(testKey(test)) && isSilent(test)));
}

const isGo = (suite: XmlElement, tests: TestCase[]): boolean =>
  propertyOf(suite, 'go.version') !== undefined ||
  tests.some(({ failures }) => failures.some(({ details }) => GO_REPORT.test(details)));

/** A suite that could not be loaded or set up has a failure of its own, or only a count of failures. */
function failuresOfSuite(suite: XmlElement): TestCase[] {
  const name = suite.attribute('name') ?? 'the suite';
  const known = { name, group: name, file: suite.attribute('file'), output: suite.textOf(...OUTPUT) };
  const failures = suite.childrenNamed(...FAILED).map(failureOf);
  if (failures.length > 0) return failures.map((failure) => ({ ...known, outcome: 'failed', failures: [failure] }));
  const isEmpty = suite.isClosed && suite.childrenNamed('testcase', 'testsuite', 'testsuites').length === 0;
  if (!isEmpty || !(suite.number('failures') || suite.number('errors'))) return [];
  return [{ ...failureOutsideTests(name, { message: 'the suite failed, and lists no test', details: '' }), ...known }];
}

function testsOfSuite(suite: XmlElement): TestCase[] {
  // Playwright gives the browser as the host.
  const device = propertyOf(suite, 'device') ?? suite.attribute('hostname');
  let tests = suite.childrenNamed('testcase').flatMap((testcase): TestCase[] => {
    const test = testOf(testcase, suite, device);
    // A case that breaks off before any sign of a failure has not passed.
    return testcase.isClosed || test.outcome === 'failed' ? [test] : [];
  });
  // Only these two never give two tests one name.
  if (isPytest(suite)) tests = joinAttempts(tests, { retriedLookPassed: true });
  else if (isGo(suite, tests)) tests = withoutMereParents(joinAttempts(tests, { retriedLookPassed: false }));

  // The output of a whole suite is given to a failed test only if no other failed.
  const [failed, another] = tests.filter(({ outcome }) => outcome === 'failed');
  if (failed && !another && !failed.output?.trim()) failed.output = suite.textOf(...OUTPUT);
  return suite.name === 'testcase' ? tests : [...tests, ...failuresOfSuite(suite)];
}

export const junit: XmlFormat = {
  name: 'junit',
  holdsTests: true,
  recognises: ({ name }) => name === 'testsuites' || name === 'testsuite',
  read: (elements) => ({
    tests: elements.filter((one) => one.name.startsWith('testsuite') || one.child('testcase')).flatMap(testsOfSuite),
  }),
};
