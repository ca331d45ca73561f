import { type LineEdit, linesIn } from '../problem/fix.js';
import { detached } from '../text/cut.js';
import type { FileText } from './file-text.js';

/** Text in place of `count` whole lines. */
export interface Replacement {
  line: number;
  count: number;
  text: string;
}

/** A review suggestion must replace at least one line, and cannot tell one empty line from none. */
function needsNeighbour(before: string[], after: string[]): boolean {
  const dropsLastLine = after.length === 0 && !before.at(-1)?.endsWith('\n');
  return before.length === 0 || dropsLastLine || after.join('') === '\n';
}

/** The smallest edit that makes a replacement. Undefined if it changes nothing, or the file cannot hold its text. */
export function editOf(file: string, version: FileText, { line, count, text }: Replacement): LineEdit | undefined {
  const { lines, digest } = version;
  const wanted = linesIn(text);
  let [first, end] = [line - 1, line - 1 + count];
  let [from, to] = [0, wanted.length];
  for (; first < end && from < to && lines[first] === wanted[from]; first++) from++;
  for (; first < end && from < to && lines[end - 1] === wanted[to - 1]; end--) to--;
  const [before, after] = [lines.slice(first, end), wanted.slice(from, to)];
  if (before.length + after.length === 0 || !version.canStore(text)) return undefined;

  if (needsNeighbour(before, after)) {
    const [above, below] = [lines[first - 1], lines[end]];
    for (const side of [before, after]) {
      if (above !== undefined) side.unshift(above);
      else if (below !== undefined) side.push(below);
    }
    if (above !== undefined) first--;
  }
  return { file, line: first + 1, before: detached(before.join('')), after: detached(after.join('')), digest };
}
