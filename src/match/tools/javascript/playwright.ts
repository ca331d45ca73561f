import type { Log, Matcher, Reader } from '../../matcher.js';
import { ClosingLine } from '../../reading/closing-line.js';
import { placeOf } from '../../reading/fields.js';
import { framesOf, isFrame } from '../../reading/javascript/v8-stack.js';
import { before, isBlank, linesWhile, ofTest, paragraph, repeatDetector } from '../../reading/message-text.js';

//   1) [chromium] › tests/cart.spec.js:4:3 › cart › adds ──────
const FAILURE = /^ {2}\d+\) (?<test>(?:\[[^\]]*\] › )?(?<file>[^›]+):(?<line>\d+):(?<column>\d+) › (?<title>[^─]+))/;
// The `github` reporter prints each attempt once more, as a command.
const COMMAND = /^::error file=[^:]*::(?<text> {2}\d+\) .*)/;
const TOTAL = /^ {2}\d+ (?:failed|interrupted|flaky|skipped|did not run|passed \(.*\))$/;
const AFTER_MESSAGE = /^ +(?:(?:> +)?\d+ \||at \S+:\d+$|Error Context: |attachment #\d)/;

const nameOf = (test: string): string => (test.split(/─| \(retry #\d/, 1)[0] ?? '').trim();

/** The tests that passed on a retry, from the totals at the end of the run. */
function readFlaky(line: string, log: Log, offset: number): string[] | undefined {
  if (!TOTAL.test(line)) return undefined;
  const totals = linesWhile(log, offset, (next) => TOTAL.test(next) || next.startsWith('    '));
  const heading = totals.findIndex((next) => /^ {2}\d+ flaky$/.test(next));
  return heading < 0 ? [] : before(totals.slice(heading + 1), (next) => TOTAL.test(next)).map(nameOf);
}

function reader(): Reader {
  const flaky = new ClosingLine(readFlaky);
  let isRepeat = repeatDetector();
  return (line, log) => {
    const relayed = COMMAND.exec(line)?.groups?.text?.replaceAll('%0A', '\n').replaceAll('%25', '%').split('\n');
    const head = FAILURE.exec(relayed?.[0] ?? line)?.groups;
    if (!head) {
      if (!TOTAL.test(line)) return undefined;
      flaky.forget();
      isRepeat = repeatDetector();
      return undefined;
    }
    const test = nameOf(head.test ?? '');
    const body = relayed?.slice(1) ?? linesWhile(log, 1, (next) => isBlank(next) || next.startsWith('    '));
    const lines = relayed ? 1 : 1 + body.length;
    if (isRepeat(test)) return { lines, findings: [] };
    const attempt = before(body, (next) => next.startsWith('    Retry #'));
    const text = paragraph(before(attempt, (next) => isFrame(next) || AFTER_MESSAGE.test(next)));
    const trace = [...framesOf(attempt), { ...placeOf(head), message: 'the test' }];
    const severity = flaky.ahead(log)?.includes(test) ? 'warning' : 'error';
    return { lines, findings: [{ severity, ...ofTest(nameOf(head.title ?? ''), text), trace }] };
  };
}

export const playwright: Matcher = {
  name: 'playwright',
  readsTests: true,
  reads: 'Playwright Test. A test and its retries are one problem, and a flaky test is a warning.',
  prefilter: { lineStart: / {2}\d+(?:\) | [fp])|::error file=/ },
  reader,
};
