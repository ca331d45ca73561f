import type { Log } from '../../matcher.js';
import type { LinesChange } from '../../proposal.js';
import { linesWhile } from '../fields.js';

// 3 | def f():            The numbers are those of the new text.
//   -     return f"a"
// 4 +     return "a"
const ROW = /^ *(?:(?<line>\d+) +(?<sign>[|+])|-)(?: (?<text>.*))?$/;
// What stands around the rows, and between those that are far apart.
const RULE = /^ *\|$|^-{20,}$/;

/** Reads the diff that Ruff draws from line `from` on. It does not show a last line's end, so `terminated` must tell. */
export function readRuffFix(log: Log, from: number, terminated: boolean): { changes: LinesChange[]; end: number } {
  const drawn = linesWhile(log, from, (line) => ROW.test(line) || RULE.test(line));
  const changes: LinesChange[] = [];
  let open: LinesChange | undefined;
  let [nextLine, gained] = [1, 0];
  for (const row of drawn) {
    const { line, sign = '-', text = '' } = ROW.exec(row)?.groups ?? { sign: 'rule' };
    if (sign === '|') nextLine = Number(line) + 1;
    if (sign === '|' || sign === 'rule') {
      open = undefined;
      continue;
    }
    if (!open) changes.push({ line: nextLine - gained, count: 0, lines: [], old: [], terminated });
    open = changes.at(-1);
    (sign === '+' ? open?.lines : open?.old)?.push(text);
    gained += sign === '+' ? 1 : -1;
  }
  // Without the closing rule, the diff may have been cut short.
  const isWhole = drawn.at(-1)?.trim() === '|';
  const counted = changes.map((change) => ({ ...change, count: change.old?.length ?? 0 }));
  return { changes: isWhole ? counted : [], end: from + drawn.length };
}
