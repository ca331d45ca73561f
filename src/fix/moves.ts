import { groupBy } from '../group-by.js';
import type { Fix, LineEdit } from '../problem/fix.js';
import type { Problem } from '../problem/problem.js';

/** A problem that is one hunk of a diff. */
interface Hunk {
  problem: Problem;
  byFormatter: boolean;
}

/** More than these are a generator's new file, and no move. */
const MOST_PARTS = 20;
const WORD = /\w+/g;
const LINE = /\w.*/g;

/** How much more often each piece of text is there after an edit than before. */
function balanceOf({ before, after }: LineEdit, piece: RegExp): Map<string, number> {
  const balance = new Map<string, number>();
  for (const text of before.match(piece) ?? []) balance.set(text, (balance.get(text) ?? 0) - 1);
  for (const text of after.match(piece) ?? []) balance.set(text, (balance.get(text) ?? 0) + 1);
  return balance;
}

/** The edits of one file that lose what another gains, or gain what another loses. */
function moving(edits: LineEdit[], piece: RegExp): LineEdit[] {
  const balances = edits.map((edit) => [...balanceOf(edit, piece)]);
  const lost = new Set(balances.flat().flatMap(([text, count]) => (count < 0 ? text : [])));
  const gained = new Set(balances.flat().flatMap(([text, count]) => (count > 0 ? text : [])));
  return edits.filter((_, index) =>
    balances[index]?.some(([text, count]) => count !== 0 && lost.has(text) && gained.has(text)),
  );
}

/**
 * A tool that sorts imports removes one in this hunk and adds it in that. Half of that would damage the file, so such
 * hunks share one fix. Returns it for each of their problems.
 */
export function sharedFixes(hunks: Hunk[]): Map<Problem, Fix> {
  const diffs = groupBy(hunks, ({ problem: { file, message, fix } }) =>
    [file, message, fix?.edits[0]?.digest].join('\0'),
  );

  const shared = new Map<Problem, Fix>();
  for (const diff of diffs.values()) {
    // The same diff may have been printed twice.
    const byLine = new Map(diff.flatMap(({ problem }) => problem.fix?.edits ?? []).map((edit) => [edit.line, edit]));
    // A formatter keeps the words, also where it joins or splits the lines that it moves.
    const edits = byLine.size > 1 ? moving([...byLine.values()], diff[0]?.byFormatter ? WORD : LINE) : [];
    if (edits.length > MOST_PARTS) continue;
    for (const { problem } of diff) {
      if (edits.some(({ line }) => line === problem.fix?.edits[0]?.line)) shared.set(problem, { edits });
    }
  }
  return shared;
}
