// A place is often printed for another reason than that something is wrong there.
import { isQuotation } from '../reading/quotation.js';
import { severityIn, speaksOfTrouble } from './grade.js';
import type { Mention } from './page.js';

/** A frame is a step of a stack, and a note explains the problem above it. */
export type Role = 'problem' | 'frame' | 'note' | 'nothing';

const NOTHING = [
  // $ tool a.c:12      make: *** [Makefile:12: all] Error 1      Makefile:12: recipe for target 'all' failed
  /^\s*\$ |\*\*\* \[.*\] |: recipe for target /,
  // PASS a.t:12      [SKIPPED] a.t:12      a.c:12:adds:PASS
  /^\W*(?:PASS(?:ED)?|[Pp]assed|OK|SKIP(?:PED)?|[Ss]kipp(?:ed|ing)|[Pp]ending|PENDING|XFAIL|TODO)\b|[\s:[](?:PASS(?:ED)?|OK|ok|passed|SKIP(?:PED)?|skipped)\W*(?:\(?[\d.]+ ?m?s\)?)?$/,
  // Coverage and timings:      a.go:12:  Add  80.0%      0.3 seconds ./a.rb:12
  /(?:\s{2}|\t|\| *)[\d.]+ ?%|^\s*[\d.]+ ?(?:m?s|seconds)\b|^\s*\d+(?:\/\d+)?(?: +\d+\.\d+){2}/,
];
// 12:00:01 INFO a.go:12 text      [debug] a.go:12      I0102 12:00:01.5 7 a.go:12] text
const CHATTER = /\b(?:DEBUG|TRACE|INFO|DBG|INF)\b|\[(?:debug|trace)\]|level=(?:info|debug)|^I\d{4} /;
const CLOCK = /\d\d:\d\d:\d\d/;
const PROGRESS =
  /^\W*(?:Compil|Build|Check|Process|Runn|Load|Read|Pars|Lint|Test|Generat|Writ|Analy[sz]|Scann|Execut|Start)ing\b/i;

// at f (a.js:1:2)      from a.rb:1:in 'f'      #0 a.php(1): f()      called from a.c:1      3: a.ml:1
const FRAME_LEAD =
  /^\W*(?:at|from|(?:re-)?(?:called|raised|invoked) (?:from|at|by)|by|in (?:function|procedure|call))\s|^\s*(?:#\d+|\[\d+\]|\d+[:.])\s/i;
// a.lua:1: in function 'f'      File "a.py", line 1, in f
const FRAME_TAIL = /^(?::in [`']|: in (?:function|main|method|local|upvalue|field)|, in \S+$)/;
const NOTE =
  /^\W*(?:(?:note|help|see(?: also)?)\b|in file included|(?:included|imported|required|instantiated|expanded|inlined|referenced) (?:from|by|at)|(?:previous(?:ly)?|first|originally) (?:de[cf]|seen|used)|(?:declared|defined) (?:here|at)|\.\.\. |in (?:instantiation|expansion))|^\s*::: /i;

/** A logger names the line that called it, which holds the message's own words. */
function isLogged({ after, source, place }: Mention): boolean {
  const literal = /(?:log|print|puts|debug|info)[^"']*["']([^"'%{$\\]{4,})/i.exec(
    source?.[(place.line ?? 0) - 1] ?? '',
  );
  return literal?.[1] !== undefined && after.replace(/^\W+/, '').startsWith(literal[1].trim());
}

/** `grep -n` prints a place, and then that line. */
function isGrepped({ after, source, place }: Mention): boolean {
  const text = source?.[(place.line ?? 0) - 1]?.trim();
  return Boolean(text) && after.slice(1).trim() === text;
}

export function roleOf(text: string, mention: Mention): Role {
  const { before, after } = mention;
  const severity = severityIn([before, after]);
  const isAlarming = severity === 'error' || severity === 'warning';
  if (isQuotation(text) && !/^> .*(?:error|warning)/i.test(text)) return 'nothing';
  if (isGrepped(mention)) return 'nothing';
  if (FRAME_TAIL.test(after) || (FRAME_LEAD.test(before) && !/\p{L}+ \p{L}+ \p{L}/u.test(after))) return 'frame';
  if (NOTE.test(before) || NOTE.test(after)) return 'note';
  if (isAlarming) return NOTHING[0]?.test(text) ? 'nothing' : 'problem';
  if (NOTHING.some((shape) => shape.test(text)) || isLogged(mention)) return 'nothing';
  const isRoutine = CHATTER.test(before) || CLOCK.test(before) || PROGRESS.test(before) || /\s# $/.test(before);
  return isRoutine && !speaksOfTrouble(text) ? 'nothing' : 'problem';
}
