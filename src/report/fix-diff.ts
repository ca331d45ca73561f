import { diffArrays } from 'diff';
import { diffRows, type LineEdit, lastLineOf, linesIn } from '../problem/fix.js';
import type { Problem } from '../problem/problem.js';
import { cut } from '../text/cut.js';
import { counted } from '../text/words.js';

const MOST_ROWS = 40;
const WIDEST_ROW = 500;
/** Past this many changed lines, the old ones are shown before the new, which takes no search. */
const MOST_ALIGNED = 200;

function rowsOf({ before, after }: LineEdit): string[] {
  const [old, updated] = [linesIn(before), linesIn(after)];
  const parts = diffArrays(old, updated, { maxEditLength: MOST_ALIGNED }) ?? [
    { value: old, removed: true, added: false },
    { value: updated, removed: false, added: true },
  ];
  return parts.flatMap(({ value, added, removed }) => {
    const sign = added ? '+' : removed ? '-' : ' ';
    return diffRows(sign, value);
  });
}

/** A problem's fix as a diff for people to read, or nothing. `lineOf` gives the number to show for a line. */
export function fixDiff({ fix, file, line }: Problem, lineOf = (_file: string, built: number) => built): string {
  const rows = (fix?.edits ?? []).flatMap((edit, index) => {
    const isHere =
      index === 0 && edit.file === file && line !== null && edit.line <= line + 1 && line <= lastLineOf(edit) + 1;
    const heading = `@@ ${edit.file === file ? '' : `${edit.file}, `}line ${lineOf(edit.file, edit.line)} @@`;
    return [...(isHere ? [] : [heading]), ...rowsOf(edit)];
  });
  const more = rows.length > MOST_ROWS ? [`@@ and ${counted(rows.length - MOST_ROWS, 'more line')} @@`] : [];
  return [...rows.slice(0, MOST_ROWS).map((row) => cut(row, WIDEST_ROW)), ...more].join('\n');
}
