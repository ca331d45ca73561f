import type { TestOutcome } from '../../problem/test-counts.js';
import { classOf, type Failure, failureOutsideTests, type TestCase, type XmlFormat } from '../format.js';
import type { XmlElement } from '../syntax/xml.js';

const nameOf = (element: XmlElement): string => element.attribute('fullname') ?? element.attribute('name') ?? '';

/** xUnit writes a failure in the same way. */
export const failureIn = (holder: XmlElement | undefined): Failure => ({
  message: holder?.textOf('message') ?? '',
  details: holder?.textOf('stack-trace') ?? '',
});

function outcomeOf(element: XmlElement): TestOutcome {
  // Before NUnit 2.5 there is only `success`, and a test that did not run lacks that too.
  const word = element.attribute('result') ?? element.attribute('success') ?? '';
  if (/^(?:Fail|Error|NotRunnable|Cancelled|False)/i.test(word)) return 'failed';
  return /^(?:Passed|Success|Warning|True)/i.test(word) ? 'passed' : 'skipped';
}

function failuresOf(element: XmlElement): Failure[] {
  // `Assert.Multiple` lists each failed assertion, with its own stack.
  const assertions = element.child('assertions')?.children.filter((one) => outcomeOf(one) === 'failed') ?? [];
  if (assertions.length > 1) return assertions.map(failureIn);
  const own = failureIn(element.child('failure') ?? element.child('reason'));
  // When a fixture's set-up fails, its tests fail with it, and only the fixture has the stack.
  const above = element.ancestors.map((suite) => failureIn(suite.child('failure')));
  const isInherited = element.attribute('site') === 'Parent' || /^TestFixtureSetUp failed/.test(own.message);
  return [(isInherited && above.find(({ details }) => details)) || own];
}

function testOf(element: XmlElement): TestCase {
  const name = nameOf(element);
  const outcome = outcomeOf(element);
  return {
    name,
    group: element.attribute('classname') ?? classOf(name),
    outcome,
    failures: outcome === 'failed' ? failuresOf(element) : [],
    output: element.textOf('output'),
  };
}

/** NUnit 2 (`test-results`), which Pester writes too, and NUnit 3 and later (`test-run`). */
export const nunit: XmlFormat = {
  name: 'nunit',
  holdsTests: true,
  recognises: ({ name }) => name === 'test-run' || name === 'test-results',
  read(elements) {
    const failed = elements.filter((one) => /^test-(?:case|suite)$/.test(one.name) && outcomeOf(one) === 'failed');
    const explained = new Set(failed.flatMap(({ ancestors }) => ancestors));
    // A suite fails by itself if its assembly does not load or its tear-down throws.
    const suites = failed
      .filter(({ name, isClosed }) => name === 'test-suite' && isClosed)
      .filter((suite) => !explained.has(suite) || suite.attribute('site') === 'TearDown')
      .map((suite) => failureOutsideTests(nameOf(suite), failureIn(suite.child('failure') ?? suite.child('reason'))));
    return { tests: [...elements.filter(({ name }) => name === 'test-case').map(testOf), ...suites] };
  },
};
