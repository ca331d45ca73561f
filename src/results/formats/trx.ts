import type { TestOutcome } from '../../problem/test-counts.js';
import type { TestCase, XmlFormat } from '../format.js';
import type { XmlElement } from '../syntax/xml.js';

function outcomeOf(word = 'Error'): TestOutcome {
  if (/^(?:Failed|Error|Timeout|Aborted)$/i.test(word)) return 'failed';
  return /^(?:Passed|Completed|Warning)/i.test(word) ? 'passed' : 'skipped';
}

function testOf(result: XmlElement): TestCase {
  const name = result.attribute('testName') ?? '';
  const outcome = outcomeOf(result.attribute('outcome'));
  const error = result.child('Output')?.child('ErrorInfo');
  const failure = {
    message: error?.child('Message')?.text ?? result.attribute('outcome') ?? '',
    details: error?.child('StackTrace')?.text ?? '',
  };
  // Shop.CartTests.Sums(price: 1.5)
  const [method = ''] = name.split('(', 1);
  const group = method.slice(0, Math.max(0, method.lastIndexOf('.')));
  return { name, group, outcome, failures: outcome === 'failed' ? [failure] : [] };
}

/** What `dotnet test --logger trx` and Visual Studio write. */
export const trx: XmlFormat = {
  name: 'trx',
  holdsTests: true,
  roots: ['TestRun'],
  records: ['UnitTestResult'],
  reader: (recorder) => (element) => {
    // A test with rows of data only sums up its inner results.
    if (element.name === 'UnitTestResult' && !element.child('InnerResults')?.children.length) {
      recorder.test(testOf(element));
    }
  },
};
