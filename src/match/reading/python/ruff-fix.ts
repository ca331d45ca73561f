import type { Log } from '../../matcher.js';
import type { LinesChange } from '../../proposal.js';
import { linesWhile } from '../message-text.js';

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
  let old: string[] = [];
  let lines: string[] = [];
  let [nextLine, gained] = [1, 0];
  for (const row of drawn) {
    const { line, sign, text = '' } = ROW.exec(row)?.groups ?? {};
    if (sign === '+') lines.push(text);
    else if (sign === undefined && !RULE.test(row)) old.push(text);
    else {
      if (old.length + lines.length > 0)
        changes.push({ line: nextLine - gained, count: old.length, lines, old, terminated });
      gained += lines.length - old.length;
      [old, lines] = [[], []];
      if (line) nextLine = Number(line) + 1;
    }
  }
  // Without the closing rule, the diff may have been cut short.
  const isWhole = drawn.at(-1)?.trim() === '|';
  // Ruff's own line of dashes stands between rows of context.
  const isMixed = drawn.some((row, at) => row.startsWith('--') && ROW.exec(drawn[at - 1] ?? '')?.groups?.sign !== '|');
  return { changes: isWhole && !isMixed ? changes : [], end: from + drawn.length };
}
