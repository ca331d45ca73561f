// The failure lines of the common C and C++ test frameworks.
import type { Log, Match, Reader } from '../../matcher.js';
import { isCFamily, MESSAGE_LINES, PATH } from '../../reading/c/c-family.js';
import type { Head } from '../../reading/c/gcc-record.js';
import { placeOf } from '../../reading/fields.js';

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

const RUNNING = /^\[ RUN {6}\] (?<test>.*)/;
const TEST_CASE = /^TEST CASE: +(?<test>.*)/;
/** How far above a failure the name of its test is looked for. */
const LOOK_BACK = 60;

function nameAbove(log: Log, nameAt: (offset: number) => string | undefined): string | undefined {
  for (let at = -1; at >= -LOOK_BACK && log.line(at) !== undefined; at--) {
    const name = nameAt(at);
    if (name) return name;
  }
  return undefined;
}

const headedBy = (heading: RegExp, log: Log) => nameAbove(log, (at) => heading.exec(log.line(at) ?? '')?.groups?.test);

/** Catch2 prints the name under a rule of dashes, and the test's own place under a second one. */
const catchName = (log: Log) =>
  nameAbove(log, (at) =>
    log.line(at - 1)?.startsWith('-----') && !log.line(at + 1)?.startsWith('.....') ? log.line(at) : undefined,
  );

function textBelow(log: Log): string[] {
  const lines: string[] = [];
  for (let line = log.line(1); line && lines.length < MESSAGE_LINES; line = log.line(1 + lines.length)) {
    if (/^\[[ =-][ =A-Z-]{9}\]|^={20}|^\S[^:]*:\d+:(?:\d+:)? (?:Fail|FAIL|error|warning)/.test(line)) break;
    lines.push(line);
  }
  return lines;
}

function failure(groups: Head, test: string | undefined, text: (string | undefined)[], below = 0): Match | undefined {
  const { file = '' } = groups;
  if (!isCFamily(file)) return undefined;
  const reason = text.filter(Boolean).join('\n').trim() || 'Failure';
  const message = test ? `${test}: ${reason}` : reason;
  return {
    lines: 1 + below,
    findings: [{ ...placeOf(groups), severity: 'error', message, failedTest: true }],
  };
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
  const below = textBelow(log);
  return failure(groups, test, [groups.text, ...below], below.length);
};
