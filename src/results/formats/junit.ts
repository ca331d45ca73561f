import type { TestOutcome } from '../../problem/test-counts.js';
import type { Failure, Recorder, TestCase, XmlFormat } from '../format.js';
import type { XmlElement } from '../syntax/xml.js';

const FAILED = ['failure', 'error'];
/** Surefire and nextest list the attempts of a test that failed in the end as `rerun…`, else as `flaky…`. */
const RETRIED = ['rerunFailure', 'rerunError'];
const FLAKY = ['flakyFailure', 'flakyError'];
/** ctest calls these skipped, and fails for them. */
const COULD_NOT_START = /^(?:Unable to find executable|Required Files Missing|Failed to (?:start|change working))/;
/** These runners let tests share a name, and write only a test's last attempt. */
const NAMES_MAY_CLASH = /^(?:jest|vitest|mocha|bun) tests?$/i;
// JUnit 5 numbers a method's runs, and leaves out the method: `[1] 3, 4` or `repetition 1 of 2`
const NUMBERED_RUN = /^(?:\[\d+\]|repetition \d)/;

/** The element's ancestors, the nearest first. */
const suitesOf = ({ parent }: XmlElement): XmlElement[] => (parent ? [parent, ...suitesOf(parent)] : []);

const isPytest = ({ parent }: XmlElement): boolean => parent?.attribute('name') === 'pytest';

const failureOf = (element: XmlElement): Failure => ({
  message: element.attribute('message') ?? '',
  details: (element.child('stackTrace') ?? element).text,
});

function verdictOn(testcase: XmlElement): [TestOutcome, Failure[]] {
  const named = (names: string[]) => testcase.children.filter(({ name }) => names.includes(name)).map(failureOf);
  const failures = [named(FAILED), named(RETRIED)].find((found) => found.length > 0);
  if (failures) return ['failed', failures];
  const status = testcase.attribute('status') ?? '';
  const [skipped] = named(['skipped']);
  if (status === 'notrun' && skipped && COULD_NOT_START.test(skipped.message)) return ['failed', [skipped]];
  if (skipped || /^(?:notrun|disabled|skipped|ignored|pending)$/i.test(status)) return ['skipped', []];
  if (/^(?:fail|error)/i.test(status)) return ['failed', []];
  const flaky = named(FLAKY);
  return [flaky.length > 0 ? 'flaky' : 'passed', flaky];
}

function testOf(testcase: XmlElement): TestCase {
  const [outcome, failures] = verdictOn(testcase);
  const suites = suitesOf(testcase);
  const name = testcase.attribute('name')?.trim() ?? '';
  const type = testcase.attribute('classname')?.trim();
  // Node's runner names itself nowhere, but calls every class `test`.
  const isNode = type === 'test';
  const group = (isNode ? undefined : type) ?? suites[0]?.attribute('name') ?? '';
  const mayClash = isNode || NUMBERED_RUN.test(name) || NAMES_MAY_CLASH.test(suites.at(-1)?.attribute('name') ?? '');
  const mayRepeat = !mayClash;
  if (outcome === 'passed' || outcome === 'skipped') return { name, group, outcome, failures, mayRepeat };

  const files = [testcase, ...suites].map((element) => element.attribute('file') ?? element.attribute('filepath'));
  const line = testcase.number('line');
  return {
    name,
    group,
    outcome,
    failures,
    mayRepeat,
    output: ['system-out', 'system-err'].map((stream) => testcase.child(stream)?.text ?? '').join('\n'),
    file: files.find(Boolean),
    // pytest counts from 0.
    line: line !== undefined && isPytest(testcase) ? line + 1 : line,
  };
}

/** A suite that could not be loaded or set up has a failure of its own. */
function failedSuite(failure: XmlElement, suite: XmlElement): TestCase {
  const name = suite.attribute('name') ?? 'the suite';
  return { name, group: name, outcome: 'failed', failures: [failureOf(failure)], file: suite.attribute('file') };
}

function reader(recorder: Recorder): (element: XmlElement) => void {
  // pytest writes an attempt that is to be retried as if it had passed, so only the next case tells.
  let doubtful: TestCase | undefined;
  const settleDoubt = (): void => {
    if (doubtful) recorder.test(doubtful);
    doubtful = undefined;
  };

  return (element) => {
    const { name, parent } = element;
    if (name === 'testcase') {
      const test = testOf(element);
      const isRetry = doubtful?.name === test.name && doubtful.group === test.group;
      if (isRetry) doubtful = undefined;
      settleDoubt();
      if (test.outcome !== 'passed' || !isPytest(element)) recorder.test(test);
      else doubtful = isRetry ? { ...test, outcome: 'flaky' } : test;
    } else if (name === 'testsuite') {
      settleDoubt();
      recorder.endSuite();
    } else if (FAILED.includes(name) && parent?.name.startsWith('testsuite')) {
      recorder.test(failedSuite(element, parent));
    }
  };
}

export const junit: XmlFormat = {
  name: 'junit',
  holdsTests: true,
  roots: ['testsuites', 'testsuite'],
  records: ['testcase', ...FAILED],
  reader,
};
