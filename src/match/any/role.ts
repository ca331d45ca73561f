// A place is often printed for another reason than that something is wrong there.
import { matches, speaksOfTrouble } from '../../classify/classify.js';
import { isGrepped, isQuotation } from '../../classify/quotation.js';
import { severityIn } from '../../classify/severity.js';
import { isLogged } from './logged.js';
import { type Mention, titlesOf } from './output.js';

/** A frame is a step of a stack, and a note explains the problem above it. */
export type Role = 'problem' | 'frame' | 'note' | 'nothing';

// make: *** [Makefile:12: all] Error 1      Makefile:12: recipe for target 'all' failed
const MAKE = /\*\*\* \[.*\] |: recipe for target /;
// Coverage, timings and outcomes:      a.go:12:  Add  80.0%      0.3 seconds ./a.rb:12      a.c:12: check passed
const FIGURES =
  /(?:\s{2}|\t|\| ?)[\d.]+ ?%|^\s*[\d.]+ ?(?:m?s|seconds)\b|^\s*\d+(?:\/\d+)?(?: +\d+\.\d+){2}| (?:ok|passed|skipped)\W*$/;
// A list of tests, whose names may have any word:      Given a failure # a.rb:12      [3/9] a.ts:12 › fails
const LISTED_TEST = /\s# $|^\W*\[\d+\/\d+\] |^\s*- .* › $/;
// INFO a.go:12 text      [debug] a.go:12      12:00:01 a.go:12 text      Checking a.c:12
const CHATTER =
  /(?:\b|_)(?:INFO|DBG|INF)\b|\[(?:debug|trace)\]|level=(?:info|debug)|\d\d:\d\d:\d\d|^\W*(?:Compil|Build|Check|Process|Runn|Load|Read|Pars|Lint|Test|Generat|Writ|Analy[sz]|Scann|Execut|Start|Download|Upload|Copy|Install)ing\b/;
const NOTE =
  /^\W*(?:(?:note|help|see(?: also)?)\b|in file included|(?:included|imported|required|instantiated|expanded|inlined|referenced) (?:from|by|at)|(?:previous(?:ly)?|first|originally) (?:de[cf]|seen|used)|(?:declared|defined) (?:here|at)|\.\.\. |in (?:instantiation|expansion|expression))|\bfrom here$|^\s*::: /i;
// The command that runs a failed test again:      bin/rails test a_test.rb:12
const RERUN = /^\s*(?:bin\/)?(?:\w+ test|rspec|cucumber)(?: -\S+(?: \w+)?)* $/;

/** Whether the line is indented under a test that has not failed, or under Jest's `console.log`. */
function isOutputOfAPass(titles: string[]): boolean {
  const isHarmless = (title: string): boolean => matches(title, 'passed') || /^\s*console\.\w+$/.test(title);
  return isHarmless(titles.find((title) => isHarmless(title) || matches(title, 'failedTest', 'numbered')) ?? '');
}

export function roleOf(mention: Mention, lines: readonly string[], at: number): Role {
  const [above = '', text = ''] = [lines[at - 1], lines[at]];
  const { before, after, source, place } = mention;
  const isQuoted = isQuotation(text) && !/^> .*(?:error|warning)/i.test(text);
  if (isQuoted || isGrepped(after.slice(1), source?.[(place.line ?? 0) - 1])) return 'nothing';
  if (isLogged(mention) || isOutputOfAPass(titlesOf(lines, at)) || MAKE.test(text)) return 'nothing';
  if (matches(text, 'frame')) return 'frame';
  if (NOTE.test(before) || NOTE.test(after) || RERUN.test(before)) return 'note';
  if ((severityIn([before, after]) ?? 'notice') !== 'notice') return 'problem';
  if (matches(text, 'passed') || FIGURES.test(text) || LISTED_TEST.test(before)) return 'nothing';
  if (after === '' && /^\W*\w+: \W?$/.test(before) && matches(above, 'passed')) return 'nothing';
  return CHATTER.test(before) && !speaksOfTrouble(text) ? 'nothing' : 'problem';
}
