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
const IDLE_RETURNS = /\r(?:(?<![^\n]\r)\r*|(?=[\r\n]))/g;

/** Leaves only the returns that have text on each side. */
function withoutIdleReturns(text: string): string {
  return text.includes('\r') ? text.replace(IDLE_RETURNS, '') : text;
}

/** `\\?\D:\a.c` is Windows' long spelling of `D:\a.c`, and matchers need know only that one. */
function withoutLongPathMarks(text: string): string {
  return text.includes('?\\') ? text.replace(/\\\\\?\\(?=[A-Za-z]:\\)/g, '') : text;
}

export const shortened = (line: string): string =>
  line.length > LINE_LIMIT ? line.slice(0, LINE_LIMIT) + CUT_MARK : line;

/**
 * Whole lines of output as matchers see them. Each is ended by LF, or by CR if the next was printed over it: a progress
 * rewrite is a line of its own, so it neither prefixes an error nor erases one.
 */
export function cleanWithRewrites(lines: string): string {
  const text = withoutEscapes(lines.startsWith('\uFEFF') ? lines.slice(1) : lines);
  const ended = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  return withoutLongPathMarks(withoutIdleReturns(ended));
}

/** The same, with each line ended by LF and none too long. */
export const clean = (lines: string): string =>
  cleanWithRewrites(lines)
    .split(/[\r\n]/)
    .map(shortened)
    .join('\n');
