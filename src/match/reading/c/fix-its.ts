import { fromCEscapes } from '../../../text/c-escapes.js';
import type { Log } from '../../matcher.js';
import type { RangeChange } from '../../proposal.js';

// fix-it:"src/list.c":{3:28-3:32}:"head"
const FIX_IT =
  /^fix-it:"(?<file>(?:[^"\\]|\\.)*)":\{(?<line>\d+):(?<column>\d+)-(?<endLine>\d+):(?<endColumn>\d+)\}:"(?<text>.*)"$/;

function changeOf(line = ''): RangeChange | undefined {
  const groups = FIX_IT.exec(line)?.groups;
  return (
    groups && {
      file: fromCEscapes(groups.file ?? ''),
      line: Number(groups.line),
      column: Number(groups.column),
      endLine: Number(groups.endLine),
      endColumn: Number(groups.endColumn),
      unit: 'byte',
      text: fromCEscapes(groups.text ?? ''),
      preprocessed: true,
    }
  );
}

/** Reads the fix-it lines under an excerpt that ends at `from`. Together they are one fix. */
export function readFixIts(log: Log, from: number): { changes: RangeChange[]; end: number } {
  const next = log.line(from) ?? '';
  // Where there is no gutter, the new text stands bare between the carets and the fix-it lines.
  const isHint = !next.startsWith('fix-it:') && !/:[ \d]/.test(next) && log.line(from - 1)?.includes('^');
  const start = isHint ? from + 1 : from;
  const changes: RangeChange[] = [];
  for (let change = changeOf(log.line(start)); change; change = changeOf(log.line(start + changes.length))) {
    changes.push(change);
  }
  const count = (bracket: RegExp): number => changes.flatMap(({ text }) => text.match(bracket) ?? []).length;
  // A bracket that is opened and not closed shows that the later lines are missing.
  const isWhole = count(/[({[]/g) <= count(/[)}\]]/g);
  return { changes: isWhole ? changes : [], end: changes.length > 0 ? start + changes.length : from };
}

/** A fix under a note is one of several ways out, but for the header that gcc says is missing. */
export function soleInclude(underNotes: RangeChange[][]): RangeChange[] | undefined {
  const [changes, rival] = underNotes.filter(({ length }) => length > 0);
  return !rival && changes?.every(({ text }) => text.startsWith('#include ')) ? changes : undefined;
}
