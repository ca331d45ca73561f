// The source that tools quote beside a message, and the marks that they draw under it.
import { squeezed } from '../../text/squeezed.js';

const NEARBY = 3;
//   12 | text      > 12 │ text      12: text
const GUTTER = /^[\s>×✖→➜│|]*(?:L|Line:? *)?(?<line>\d+)(?: *[|│┃┆▕:[] ?|\s|$)(?<text>.*)/;
// A pointer, or a line of a frame:      |   ^^^ expected a name
const DRAWING = /^\s*(?:[|│┃·┆:╭╰┌└├](?:\s|─|$)|[\^~]+(?:\s|$)|[-.]+\^)/;

export const isDrawing = (text: string): boolean => DRAWING.test(text) || !/[\p{L}\d]/u.test(text);

/** Whether a line of output repeats a line of the source: the one that its gutter names, or one near `line`. */
export function quotesSource(text: string, source: readonly string[], line: number): boolean {
  const gutter = GUTTER.exec(text)?.groups;
  const numbered = gutter && source[Number(gutter.line) - 1];
  if (
    numbered !== undefined &&
    squeezed(gutter?.text ?? '').replace(/^[|│╭╰├─▶/>]+/, '') === squeezed(numbered).replace(/^[|/>]+/, '')
  )
    return true;
  const quote = squeezed(text.replace(/^\s*[>|]+/, ''));
  return source.slice(Math.max(0, line - 1 - NEARBY), line + NEARBY).some((near) => squeezed(near) === quote);
}

export const hasGutter = (text: string): boolean => /^[\s>×✖→➜]*L?\d+ *[|│┃┆▕]/.test(text);

//      ^^^      Warning:   ^
export const isPointer = (text = ''): boolean => /^(?:[\s|│#]*|\W*\w+: {2,})[\^~]+(?:[\s-]|$)/.test(text);

/** What a code frame below line `at` shows as the text of `line`. It tells files of one name apart. */
export function quotedBelow(lines: readonly string[], at: number, line: number | undefined): string | undefined {
  for (const text of lines.slice(at + 1, at + 3 + NEARBY)) {
    const gutter = hasGutter(text) ? GUTTER.exec(text)?.groups : undefined;
    if (gutter && Number(gutter.line) === line) return gutter.text?.replace(/^\s*[|│╭╰├/][─▶ ]+/, '');
  }
  return undefined;
}

/** What is written after a pointer, as in `^^^ expected a name`. */
export const pointedRemark = (text: string): string | undefined =>
  /^[\s|│·]*(?:[\^~]+|[╰└]─+) +(\p{L}.*)/u.exec(text)?.[1];
