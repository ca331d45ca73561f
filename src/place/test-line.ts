// Finds the frame of a failed assertion that is inside the test itself. Only indentation and the test's name are
// used, so it is the same for all languages, and for stacks that name no functions.
import { posix } from 'node:path';

// AssertionError    org.opentest4j.AssertionFailedError    Xunit.Sdk.EqualException    RSpec's ExpectationNotMetError
const ASSERTION_TYPE = /Assert|Expectation|Comparison|Xunit\.Sdk/;
// TypeError    java.io.IOException    panic: runtime error
const THROWN_TYPE = /^(?:[\w.:$]*\w(?:Error|Exception)\b|panic:)/;
const ASSERTION_WORD = /assert|expect|should|^Failed\b|Not equal/i;
const HELPER_PATH = /test|spec|helper|support|assert|check/i;
// `{`, `) {` or `])('adds %i', () => {`: the statement began on an earlier line with the same indent.
const CONTINUATION = /^\s*[{)\]]/;
const GROUP = /\b(?:class|describe|context|suite|module)\b[\s(.]/;
const TITLE = /(["'`])(.+?)\1/g;
// %i    $name    ${name}    #{name}
const PLACEHOLDER = /%\w|[$#]\{.*?\}|\$[\w.]+/;
const LONGEST_TEST = 1000;
const LONGEST_LINE = 500;

/** Whether an error is a failed check, and not an exception. */
export function isAssertion(error: string): boolean {
  const type = THROWN_TYPE.exec(error)?.[0];
  return type ? ASSERTION_TYPE.test(type) : ASSERTION_WORD.test(error.split('\n', 2).join(' '));
}

/** An `assert` in the code under test is no helper's. It is the line to look at, as an exception's would be. */
export function mayBeHelper(file: string, testFile: string): boolean {
  return HELPER_PATH.test(file) || posix.dirname(file) === posix.dirname(testFile);
}

/** `fits` of `fits(BoxTest)`, `shop.BoxTest.fits`, `TestBox.fits[2]` or `TestFits/empty` */
const functionOf = (test: string): string | undefined =>
  /[\p{L}\w$]+(?=\s*$)/u.exec(test.split(/[([/]| with data set /, 1)[0]?.slice(-LONGEST_LINE) ?? '')?.[0];

function declares(text: string, test: string): boolean {
  const titles = [...text.matchAll(TITLE)].map(([, , title = '']) => title.split(PLACEHOLDER));
  const isItsTitle = (parts: string[]): boolean =>
    parts.some(Boolean) && parts.every((part) => test.includes(part)) && test.endsWith(parts.at(-1) ?? '');
  const names = [...text.replace(TITLE, '').matchAll(/[\p{L}\w$]+(?=\s*(?:\(|$))/gu)].map(([name]) => name);
  return titles.some(isItsTitle) || names.includes(functionOf(test) ?? '');
}

/** Whether a line, or one of the blocks around it, declares the test. */
export function isInsideTest(lines: readonly string[], line: number, test: string): boolean {
  let depth = Number.POSITIVE_INFINITY;
  for (const text of lines.slice(Math.max(0, line - LONGEST_TEST), line).reverse()) {
    const indent = text.search(/\S/);
    if (indent < 0 || indent >= depth) continue;
    if (!GROUP.test(text.replace(TITLE, '')) && declares(text.slice(0, LONGEST_LINE).trimEnd(), test)) return true;
    depth = CONTINUATION.test(text) ? indent + 1 : indent;
  }
  return false;
}
