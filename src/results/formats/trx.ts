import type { TestOutcome } from '../../problem/test-counts.js';
import { classOf, failureOutsideTests, type TestCase, type XmlFormat } from '../format.js';
import type { XmlElement } from '../syntax/xml.js';

// xUnit logs each failed test as an error of the run too: `[xUnit.net 00:00:00.52]     Shop.CartTests.Sums [FAIL]`
const FAILED_TEST = /\[FAIL\]\s*$/;
const ABORTED = /\b(?:aborted|crashed)\b/i;

function outcomeOf(element: XmlElement): TestOutcome {
  const word = element.attribute('outcome') ?? 'Error';
  if (/^(?:Failed|Error|Timeout|Aborted)$/i.test(word)) return 'failed';
  return /^(?:Passed|Completed|Warning)/i.test(word) ? 'passed' : 'skipped';
}

function testOf(result: XmlElement, classes: Map<string | undefined, string | undefined>): TestCase {
  const name = result.attribute('testName') ?? '';
  const outcome = outcomeOf(result);
  const output = result.child('Output');
  const error = output?.child('ErrorInfo');
  const failure = {
    message: error?.textOf('Message') || (result.attribute('outcome') ?? ''),
    details: error?.textOf('StackTrace') ?? '',
  };
  return {
    name,
    // A class may be followed by its assembly: `Shop.CartTests, Shop.Tests, Version=1.0.0.0`
    group: classes.get(result.attribute('testId'))?.split(', ')[0] ?? classOf(name),
    outcome,
    failures: outcome === 'failed' ? [failure] : [],
    output: output?.textOf('StdOut', 'StdErr'),
  };
}

/** A crash of the test host fails the run, though every test that has a result may have passed. */
function failuresOfRun(summary: XmlElement, tests: TestCase[]): TestCase[] {
  const hasFailed = summary.attribute('outcome') !== undefined && outcomeOf(summary) === 'failed';
  const texts = (summary.child('RunInfos')?.children ?? [])
    .filter((info) => outcomeOf(info) === 'failed')
    .map((info) => info.textOf('Text', 'Exception'))
    .filter((text) => (hasFailed ? !FAILED_TEST.test(text) : ABORTED.test(text)));
  const isExplained = !hasFailed || texts.length > 0 || tests.some(({ outcome }) => outcome === 'failed');
  return (isExplained ? texts : [`its outcome is ${summary.attribute('outcome')}, though no test failed`]).map(
    (details) => failureOutsideTests('The test run', { message: '', details }),
  );
}

/** What `dotnet test --logger trx` and Visual Studio write. */
export const trx: XmlFormat = {
  name: 'trx',
  holdsTests: true,
  recognises: ({ name }) => name === 'TestRun',
  read(elements) {
    const methods = elements.filter(({ name }) => name === 'TestMethod');
    const classes = new Map(methods.map((method) => [method.parent?.attribute('id'), method.attribute('className')]));
    const tests = elements
      // A test with rows of data only sums up its inner results.
      .filter((one) => /^(?:Unit|Web)?TestResult$/.test(one.name) && !one.child('InnerResults')?.children.length)
      .map((result) => testOf(result, classes));
    const summaries = elements.filter(({ name }) => name === 'ResultSummary');
    return { tests: [...tests, ...summaries.flatMap((summary) => failuresOfRun(summary, tests))] };
  },
};
