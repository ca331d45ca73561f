import type { Fix, LineEdit } from '../problem/fix.js';

/** With more parts than this, only the first problem carries the fix, or a report would repeat it for each part. */
const MOST_SHARED = 20;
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
 * Gives the fix of each hunk, from the edits of each. A tool that sorts imports removes one in this hunk and adds it in
 * that. Half of that would damage the file, so such hunks share one fix.
 */
export function withMovesJoined(hunks: LineEdit[][], byFormatter: boolean): (Fix | undefined)[] {
  // A formatter keeps the words, also where it joins or splits the lines that it moves.
  const moved = new Set(hunks.length > 1 ? moving(hunks.flat(), byFormatter ? WORD : LINE) : []);
  const parts = new Set(hunks.filter((edits) => edits.some((edit) => moved.has(edit))));
  const [first] = parts;
  const joined = { edits: [...parts].flat() };
  return hunks.map((edits) => {
    if (!parts.has(edits)) return edits.length > 0 ? { edits } : undefined;
    return edits === first || parts.size <= MOST_SHARED ? joined : undefined;
  });
}
