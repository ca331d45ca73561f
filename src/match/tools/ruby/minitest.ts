import type { Log, Match } from '../../matcher.js';
import { placeOf } from '../../reading/fields.js';
import { before, linesWhile, ofTest, paragraph } from '../../reading/message-text.js';
import { framesOf, isFrame, unparsedIn } from '../../reading/ruby/ruby-backtrace.js';

//   1) Failure:, without the number in Rails
const HEAD = /^(?: +\d+\) )?(?:Failure|Error):$/;
// CartTest#test_add [test/a.rb:3]:, with no place for an error
const TEST = /^(?<name>\S[^#]*#.*?)(?: \[(?<file>(?:[A-Za-z]:)?[^:[]+):(?<line>\d+)\])?:$/;
// Failure: test_add(CartTest), from test-unit
const TEST_UNIT = /^(?:Failure|Error): (?<name>test.*)$/;
// On GitHub, test-unit closes a failure with an `::error` line of its own.
const END =
  /^(?: +\d+\) \w+:$|(?:Failure|Error):$|\d+ (?:runs|tests), |(?:bin\/)?rails test |Finished in |={20}|::error )/;
// test-unit quotes the source around the assertion.
const EXCERPT = /^ +(?:=> +)?\d+:(?: |$)/;

export function readMinitest(line: string, log: Log): Match | undefined {
  const inBox = log.line(-1)?.startsWith('====');
  const testUnit = inBox ? TEST_UNIT.exec(line)?.groups : undefined;
  const test = testUnit ?? (HEAD.test(line) ? TEST.exec(log.line(1) ?? '')?.groups : undefined);
  if (!test) return undefined;
  const start = testUnit ? 1 : 2;
  const body = linesWhile(log, start, (next) => !END.test(next));
  const text = testUnit ? body.filter((next) => !isFrame(next) && !EXCERPT.test(next)) : before(body, isFrame);
  const trace = test.file ? [{ ...placeOf(test), message: 'the assertion' }] : [...unparsedIn(text), ...framesOf(body)];
  const failure = ofTest(test.name, paragraph(text));
  return { lines: start + body.length, findings: [{ severity: 'error', ...failure, trace }] };
}
