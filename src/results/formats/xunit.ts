import type { TestOutcome } from '../../problem/test-counts.js';
import { classOf, failureOutsideTests, type TestCase, type XmlFormat } from '../format.js';
import type { XmlElement } from '../syntax/xml.js';
import { failureIn } from './nunit.js';

const OUTCOMES: Partial<Record<string, TestOutcome>> = { Pass: 'passed', Skip: 'skipped', NotRun: 'skipped' };

function testOf(test: XmlElement): TestCase {
  const name = test.attribute('name') ?? '';
  const outcome = OUTCOMES[test.attribute('result') ?? ''] ?? 'failed';
  return {
    name,
    group: test.attribute('type') ?? classOf(name),
    outcome,
    failures: outcome === 'failed' ? [failureIn(test.child('failure'))] : [],
    output: test.textOf('output'),
    file: test.attribute('source-file'),
    line: test.number('source-line'),
  };
}

/** An error outside any test, as when a fixture's clean-up throws. */
const errorOf = (error: XmlElement): TestCase =>
  failureOutsideTests(error.attribute('name') ?? 'The test run', failureIn(error.child('failure')));

/** xUnit.net's own XML. Version 1 has one assembly as its root. */
export const xunit: XmlFormat = {
  name: 'xunit',
  holdsTests: true,
  recognises: (root) => root.name === 'assemblies' || (root.name === 'assembly' && root.number('total') !== undefined),
  read: (elements) => ({
    tests: [
      ...elements.filter(({ name }) => name === 'test').map(testOf),
      ...elements.filter(({ name }) => name === 'error').map(errorOf),
    ],
  }),
};
