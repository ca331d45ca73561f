// A place is often printed for another reason than that something is wrong there.
import { isQuotation } from '../reading/quotation.js';
import { severityIn, speaksOfTrouble } from './grade.js';
import { isLogged } from './logged.js';
import { type Mention, titlesOf } from './page.js';

/** A frame is a step of a stack, and a note explains the problem above it. */
export type Role = 'problem' | 'frame' | 'note' | 'nothing';

// $ tool a.c:12      make: *** [Makefile:12: all] Error 1      Makefile:12: recipe for target 'all' failed
const ECHO = /^\s*\$ |\*\*\* \[.*\] |: recipe for target /;
// PASS a.t:12      [SKIPPED] a.t:12      a.c:12:adds:PASS
const PASSED =
  /^\W*(?:PASS(?:ED)?|[Pp]assed|OK|SKIP(?:PED)?|[Ss]kipp(?:ed|ing)|[Pp]ending|PENDING|XFAIL|TODO)\b|[\s:[](?:PASS(?:ED)?|OK|ok|passed|SKIP(?:PED)?|skipped)\W*(?:\(?[\d.]+ ?m?s\)?)?$/;
// What is indented below these is a test's own output:      --- PASS: TestAdd      === RUN   TestAdd      ✓ adds
const NO_FAILURE = /^\s*(?:--- (?:PASS|SKIP):|=== (?:RUN|CONT|NAME) |[✓✔√] |console\.\w+$)/;
const FAILED_TEST = /^\s*(?:--- FAIL|[✖✘×✗❌●]|\d+\) )/;
// Coverage and timings:      a.go:12:  Add  80.0%      0.3 seconds ./a.rb:12
const FIGURES = /(?:\s{2}|\t|\| ?)[\d.]+ ?%|^\s*[\d.]+ ?(?:m?s|seconds)\b|^\s*\d+(?:\/\d+)?(?: +\d+\.\d+){2}/;
// A list of tests, whose names may have any word:      Given a failure # a.rb:12      [3/9] a.ts:12 › fails
const LISTED_TEST = /\s# $|^\W*\[\d+\/\d+\] |^\s*- .* › $/;
// 12:00:01 INFO a.go:12 text      [debug] a.go:12      I0102 12:00:01.5 7 a.go:12] text
const CHATTER = /(?:\b|_)(?:INFO|DBG|INF)\b|\[(?:debug|trace)\]|level=(?:info|debug)|^I\d{4} /;
const CLOCK = /\d\d:\d\d:\d\d/;
const PROGRESS =
  /^\W*(?:Compil|Build|Check|Process|Runn|Load|Read|Pars|Lint|Test|Generat|Writ|Analy[sz]|Scann|Execut|Start|Download|Upload|Copy|Install)ing\b/i;

// at f (a.js:1:2)      from a.rb:1:in 'f'      #0 a.php(1): f()      called from a.c:1      3: a.ml:1
const FRAME_LEAD =
  /^\W*(?:at|from|(?:re-)?(?:called|raised|invoked) (?:from|at|by)|by|in (?:function|procedure|call|test file))\s|^\s*(?:# ?\d+|\s\[\d+\]|\d+[:.]|@)\s/i;
// a.lua:1: in function 'f'      File "a.py", line 1, in f      a.cs(1,0): at A.F()
const FRAME_TAIL = /^(?::in [`']|: at \S+\(|: in (?:function|main|method|local|upvalue|field)|, in \S+$)/;
const NOTE =
  /^\W*(?:(?:note|help|see(?: also)?)\b|in file included|(?:included|imported|required|instantiated|expanded|inlined|referenced) (?:from|by|at)|(?:previous(?:ly)?|first|originally) (?:de[cf]|seen|used)|(?:declared|defined) (?:here|at)|\.\.\. |in (?:instantiation|expansion|expression))|\bfrom here$|^\s*::: /i;

const OF_NOTES = /^\W*(?:references?|referenced by|related(?: \w+)?|see also):$/i;
// The command that runs a failed test again:      bin/rails test a_test.rb:12
const RERUN = /^\s*(?:bin\/)?(?:\w+ test|rspec|cucumber)(?: -\S+(?: \w+)?)* $/;

/** `grep -n` prints a place, and then that line. */
function isGrepped({ after, source, place }: Mention): boolean {
  const text = source?.[(place.line ?? 0) - 1]?.trim();
  return Boolean(text) && after.slice(1).trim() === text;
}

function isOutputOfATest(titles: string[]): boolean {
  const telling = titles.find((title) => NO_FAILURE.test(title) || FAILED_TEST.test(title));
  return telling !== undefined && NO_FAILURE.test(telling);
}

export function roleOf(mention: Mention, lines: readonly string[], at: number): Role {
  const [above = '', text = ''] = [lines[at - 1], lines[at]];
  const { before, after } = mention;
  const severity = severityIn([before, after]);
  const isAlarming = severity === 'error' || severity === 'warning';
  if (isQuotation(text) && !/^> .*(?:error|warning)/i.test(text)) return 'nothing';
  if (isGrepped(mention) || isLogged(mention) || ECHO.test(text)) return 'nothing';
  const titles = titlesOf(lines, at);
  if (isOutputOfATest(titles)) return 'nothing';
  if (OF_NOTES.test(titles[0] ?? '')) return 'note';
  if (FRAME_TAIL.test(after) || (FRAME_LEAD.test(before) && !/\p{L}+ \p{L}+ \p{L}/u.test(after))) return 'frame';
  if (NOTE.test(before) || NOTE.test(after) || RERUN.test(before)) return 'note';
  if (isAlarming) return 'problem';
  if (PASSED.test(text) || FIGURES.test(text) || LISTED_TEST.test(before)) return 'nothing';
  if (after === '' && /^\W*\w+: \W?$/.test(before) && PASSED.test(above)) return 'nothing';
  const isRoutine = CHATTER.test(before) || CLOCK.test(before) || PROGRESS.test(before);
  return isRoutine && !speaksOfTrouble(text) ? 'nothing' : 'problem';
}
