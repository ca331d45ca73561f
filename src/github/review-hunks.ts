import { linesIn } from '../problem/fix.js';

/** The head commit's lines that one hunk of a pull request shows. Only those can have a review comment. */
interface ShownHunk {
  start: number;
  lines: string[];
}

function hunksOf(patch: string): ShownHunk[] {
  const hunks: ShownHunk[] = [];
  const rows = patch.split('\n');
  for (const [index, row] of rows.entries()) {
    // @@ -3 +3,2 @@ heading
    const start = /^@@ \S+ \+(\d+)/.exec(row)?.[1];
    const end = rows[index + 1]?.startsWith('\\') ? '' : '\n';
    if (start) hunks.push({ start: Number(start), lines: [] });
    else if (/^[ +]/.test(row)) hunks.at(-1)?.lines.push(row.slice(1).replace(/^\uFEFF|\r$/g, '') + end);
  }
  return hunks;
}

/** Returns a test of whether one hunk of a file's patch shows a text, from a line on. */
export function shownIn(patch: string): (line: number, text: string) => boolean {
  const hunks = hunksOf(patch);
  return (line, text) => {
    const { start = 0, lines = [] } = hunks.findLast((hunk) => hunk.start <= line) ?? {};
    return text !== '' && linesIn(text).every((wanted, index) => lines[line - start + index] === wanted);
  };
}
