// The failure lines of the common C and C++ test frameworks.

import type { Log, Match, Reader } from '../../matcher.js';
import { isCFamily, PATH } from '../../reading/c/c-family.js';
import { findingOf, type Groups } from '../../reading/fields.js';
import { findAbove, linesWhile, MAX_MESSAGE_LINES } from '../../reading/message-text.js';

// list_test.cc:12: Failure           list_test.cc(12): error: ... on Windows has a compiler's form
const GOOGLE_TEST = new RegExp(`^(?<file>${PATH}):(?<line>\\d+): Failure$`);
// list_test.cc:12: FAILED:
const CATCH = new RegExp(`^(?<file>${PATH}?)[:(](?<line>\\d+)\\)?: FAILED:$`);
// list_test.cc:12: ERROR: CHECK( size == 2 ) is NOT correct!
const DOCTEST = new RegExp(
  `^(?<file>${PATH}?)[:(](?<line>\\d+)\\)?: (?:FATAL )?ERROR: (?<text>[A-Z_]+\\(.*|test case .*)`,
);
// test_list.c:12:test_add:FAIL: Expected 2 Was 1
const UNITY = new RegExp(`^(?<file>${PATH}):(?<line>\\d+):(?<test>[^:]+):FAIL(?:: ?(?<text>.*))?$`);
// check_list.c:12:F:core:test_add:0: Assertion 'size == 2' failed
const CHECK = new RegExp(`^(?<file>${PATH}):(?<line>\\d+):[FE]:[^:]+:(?<test>[^:]+):\\d+: (?<text>.*)`);
// [  ERROR   ] --- 0x1 != 0x2
// [   LINE   ] --- test_list.c:12: error: Failure!
const CMOCKA = new RegExp(`^\\[ {3}LINE {3}\\] --- (?<file>${PATH}):(?<line>\\d+): error: (?<text>.*)`);
const CMOCKA_REASON = '[  ERROR   ] --- ';

const RUNNING = /^\[ RUN {6}\] (?<test>.+)/;
const TEST_CASE = /^TEST CASE: +(?<test>.+)/;
const AFTER_MESSAGE = /^\[[ =-][ =A-Z-]{9}\]|^={20}|^\S[^:]*:\d+:(?:\d+:)? (?:Fail|FAIL|error|warning)/;
/** How far above a failure the name of its test is looked for. */
const LOOK_BACK = 60;

const headedBy = (heading: RegExp, log: Log) =>
  heading.exec(findAbove(log, (line) => heading.test(line), LOOK_BACK) ?? '')?.groups?.test;

/** Catch2 prints the name under a rule of dashes, and the test's own place under a second one. */
function catchName(log: Log): string | undefined {
  const isUnderRule = (at: number) => log.line(at - 1)?.startsWith('-----') && !log.line(at + 1)?.startsWith('.....');
  return findAbove(log, (line, at) => line !== '' && isUnderRule(at), LOOK_BACK);
}

function failure(groups: Groups, test: string | undefined, text: (string | undefined)[], below = 0): Match | undefined {
  if (!isCFamily(groups.file ?? '')) return undefined;
  const reason = text.filter(Boolean).join('\n').trim() || 'Failure';
  const message = test ? `${test}: ${reason}` : reason;
  return { lines: 1 + below, findings: [findingOf(groups, { message, test, failedTest: true })] };
}

export const readTestFailure: Reader = (line, log) => {
  const whole = (UNITY.exec(line) ?? CHECK.exec(line))?.groups;
  if (whole) return failure(whole, whole.test, [whole.text]);

  const cmocka = CMOCKA.exec(line)?.groups;
  if (cmocka) {
    const above = log.line(-1);
    const reason = above?.startsWith(CMOCKA_REASON) ? above.slice(CMOCKA_REASON.length) : cmocka.text;
    return failure(cmocka, headedBy(RUNNING, log), [reason]);
  }

  const google = GOOGLE_TEST.exec(line)?.groups;
  const doctest = DOCTEST.exec(line)?.groups;
  const groups = google ?? doctest ?? CATCH.exec(line)?.groups;
  if (!groups) return undefined;
  const test = google || doctest ? headedBy(google ? RUNNING : TEST_CASE, log) : catchName(log);
  const below = linesWhile(log, 1, (next) => next !== '' && !AFTER_MESSAGE.test(next), MAX_MESSAGE_LINES);
  return failure(groups, test, [groups.text, ...below], below.length);
};
