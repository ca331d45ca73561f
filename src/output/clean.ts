// biome-ignore-all lint/suspicious/noControlCharactersInRegex: terminal escapes are made of control characters
import { CUT_MARK } from '../text/cut.js';

const LINE_LIMIT = 16 * 1024;

/** Most escapes are these, and then the other two searches are spared. */
const COLOUR = /\x1b\[[\d;]*m/g;
const TO_FIRST_COLUMN = /\x1b\[[01]?G/g;
// Colours and cursor moves; hyperlinks and titles; character sets.
const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*[0-~])/g;

export function withoutEscapes(text: string): string {
  const plain = text.includes('\x1b') ? text.replace(COLOUR, '') : text;
  return plain.includes('\x1b') ? plain.replace(TO_FIRST_COLUMN, '\r').replace(ESCAPE, '') : plain;
}

// It looks behind only after it has found a return, which is several times quicker.
const RETURNS_BEFORE_TEXT = /\r(?<![^\n]\r)\r*(?![\r\n])/g;

/** A progress rewrite becomes a line of its own, so it neither prefixes an error nor erases one. */
function withoutReturns(text: string): string {
  return text.includes('\r') ? text.replace(RETURNS_BEFORE_TEXT, '').replace(/\r+\n?/g, '\n') : text;
}

/** `\\?\D:\a.c` is Windows' long spelling of `D:\a.c`, and matchers need know only that one. */
function withoutLongPathMarks(text: string): string {
  return text.includes('?\\') ? text.replace(/\\\\\?\\(?=[A-Za-z]:\\)/g, '') : text;
}

/** Hops from line end to line end a limit's length at a time, so that short lines cost next to nothing. */
function withoutLongLines(text: string): string {
  let kept = '';
  let copied = 0;
  for (let start = 0; start + LINE_LIMIT < text.length; ) {
    const lastEnd = text.lastIndexOf('\n', start + LINE_LIMIT);
    if (lastEnd >= start) {
      start = lastEnd + 1;
      continue;
    }
    kept += text.slice(copied, start + LINE_LIMIT) + CUT_MARK;
    copied = text.indexOf('\n', start + LINE_LIMIT);
    start = copied + 1;
  }
  return kept + text.slice(copied);
}

/** Whole lines of output as matchers see them, each ended by LF. */
export function clean(lines: string): string {
  const text = withoutReturns(withoutEscapes(lines.startsWith('\uFEFF') ? lines.slice(1) : lines));
  return withoutLongLines(withoutLongPathMarks(text === '' || text.endsWith('\n') ? text : `${text}\n`));
}
