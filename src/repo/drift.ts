import { type Edit, editsOf, shownLines, touches } from './diff.js';

const CONTEXT = 3;

/** Whether a file has the lines that a patch shows, or only those that it adds, where the patch has them. */
export function holdsPatch(patch: string, lines: string[], only?: 'added'): boolean {
  const edits = only && editsOf(patch);
  return [...shownLines(patch)].every(
    ([line, { text }]) => lines[line - 1]?.trimEnd() === text.trimEnd() || !touches({ oldPath: '', edits }, line, line),
  );
}

/**
 * Estimates the edits from the version that a patch leads to, to a `merged` one that holds the same change, by finding
 * the patch's lines in it. That is exact for those lines. Whatever moved them is taken to be as far above as it can be.
 */
export function driftAround(patch: string, merged: string[]): Edit[] {
  const shown = new Map([...shownLines(patch)].map(([line, { text }]) => [line, text.trimEnd()]));
  const holds = (line: number, shift: number): boolean =>
    shown.get(line) === (merged[line + shift - 1]?.trimEnd() ?? 0);
  const drift: Edit[] = [];
  let shift = 0;
  let gap = 1;
  for (const { newStart, newCount } of editsOf(patch)?.filter((edit) => edit.newCount > 0) ?? []) {
    const added = Array.from({ length: newCount }, (_, index) => newStart + index);
    const around = Array.from({ length: CONTEXT }, (_, index) => [
      newStart - 1 - index,
      newStart + newCount + index,
    ]).flat();
    let best = { shift, fit: -Infinity };
    for (let tried = gap + shift - newStart; newStart + tried <= merged.length; tried++) {
      if (!added.every((line) => holds(line, tried))) continue;
      const fit = around.filter((line) => holds(line, tried)).length - Math.abs(tried - shift) / (merged.length + 1);
      if (fit > best.fit) best = { shift: tried, fit };
    }
    const moved = best.shift - shift;
    if (moved)
      drift.push({ oldStart: gap, oldCount: Math.max(0, -moved), newStart: gap + shift, newCount: Math.max(0, moved) });
    shift = best.shift;
    gap = newStart + newCount;
  }
  return drift;
}
