// The suggestion that rustc writes beside the marks under a line of source.
import { indexOfCell } from '../../../text/cells.js';

// help: if this is intentional, prefix it with an underscore: `_n`
const WITH_CODE = /^help: (?=.*`$).*?: `(?<code>.*)`$/;
// help: add `;` here
const ADDITION = /^help: add `(?<code>[^`]+)` here$/;
// help: remove this `mut`
const REMOVAL = /^help: remove (?:this|the)\b[^`:]*(?:`(?<what>[^`]+)`[^`:]*)?$/;

/** The cells that a help points at. `clear` is false if they touch other marks, which may hide some of them. */
interface Marked {
  from: number;
  to: number;
  clear: boolean;
}

/** `at` is the cell where the help starts: right after its marks, or on a later row under the first of them. */
function markedBy(marks: string, at: number, beside: boolean): Marked | undefined {
  const drawn = /^[ ^-]*/.exec(marks)?.[0] ?? '';
  const runs = [...drawn.matchAll(/\^+|-+/g)].map(({ index, 0: run }) => ({ from: index, to: index + run.length }));
  const run = runs.find(({ from, to }) => (beside ? to + 1 : from) === at);
  return run && { ...run, clear: !runs.some(({ from, to }) => from === run.to || to === run.from) };
}

function newText(help: string, old: string, clear: boolean): string | undefined {
  const removal = REMOVAL.exec(help)?.groups;
  if (removal) return clear || removal.what === old.trim() ? '' : undefined;
  return clear ? (WITH_CODE.exec(help) ?? ADDITION.exec(help))?.groups?.code : undefined;
}

/** The source line as the help would have it. `marks` is the row under the source, and `row` the one with the help. */
export function withInlineHelp(source: string, marks: string, row: string): string | undefined {
  const at = row.indexOf('help: ');
  const marked = markedBy(marks, at, row === marks);
  const [from, to] = marked ? [indexOfCell(source, marked.from), indexOfCell(source, marked.to)] : [];
  if (!marked || from === undefined || to === undefined) return undefined;
  const [left, old, right] = [source.slice(0, from), source.slice(from, to), source.slice(to)];
  const text = newText(row.slice(at), old, marked.clear);
  if (text === undefined) return undefined;
  if (text === '' || marked.to - marked.from > 1) return left + text + right;

  // A single mark stands for one character, but also for the place before it.
  if (old.trim() === '' || ADDITION.test(row.slice(at))) return left + text + old + right;
  const isWord = /^\W\w\W$/.test((left.at(-1) ?? ' ') + old + (right[0] ?? ' '));
  return isWord && /^\S*\w$/.test(text) ? left + text + right : undefined;
}
