import type { Change } from '../match/proposal.js';
import type { LineEdit } from '../problem/fix.js';
import { editOf, type Replacement } from './edit.js';
import type { FileText } from './file-text.js';
import { type Point, spanOf, type TextSpan } from './spans.js';

/** An edit may take in a neighbour on either side, so spans this near must share one. */
const NEAR = 2;

const compare = (a: Point, b: Point): number => a.row - b.row || a.at - b.at;

/** Spans in order, as runs of those that are near each other. Undefined if any overlap. */
function runsOf(spans: TextSpan[]): TextSpan[][] | undefined {
  const runs: TextSpan[][] = [];
  for (const span of spans.toSorted((a, b) => compare(a.start, b.start) || compare(a.end, b.end))) {
    const last = runs.at(-1)?.at(-1);
    if (compare(span.start, span.end) > 0 || (last && compare(last.end, span.start) > 0)) return undefined;
    if (last && span.start.row - last.end.row <= NEAR) runs.at(-1)?.push(span);
    else runs.push([span]);
  }
  return runs;
}

function replacementOf(run: TextSpan[], { lines }: FileText): Replacement {
  const between = (from: Point, to: Point): string => {
    const rows = lines.slice(from.row, to.row).join('') + (lines[to.row] ?? '').slice(0, to.at);
    return rows.slice(from.at);
  };
  const first = run[0]?.start.row ?? 0;
  let reached = { row: first, at: 0 };
  let text = '';
  for (const span of run) {
    text += between(reached, span.start) + span.text;
    reached = span.end;
  }
  const end = Math.min(reached.row + 1, lines.length);
  return { line: first + 1, count: end - first, text: text + (lines[reached.row] ?? '').slice(reached.at) };
}

/** The edits that a tool's changes to one file come to. Undefined unless all of them fit. */
export function editsOfChanges(file: string, version: FileText, changes: Change[]): LineEdit[] | undefined {
  const spans = changes.flatMap((change) => spanOf(change, version) ?? []);
  const fits = spans.length === changes.length && spans.every(({ text }) => version.canStore(text));
  const runs = fits ? runsOf(spans) : undefined;
  return runs?.flatMap((run) => editOf(file, version, replacementOf(run, version)) ?? []);
}
