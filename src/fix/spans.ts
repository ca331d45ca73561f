import type { Change, LinesChange, RangeChange } from '../match/proposal.js';
import { squeezed } from '../text/squeezed.js';
import { encode } from './encode.js';
import type { FileText } from './file-text.js';
import { withTabsRestored } from './tabs.js';

/** A place between two characters. Both numbers start at 0, and `at` counts UTF-16 units. */
export interface Point {
  row: number;
  at: number;
}

/** A change in the terms of the file's own text. */
export interface TextSpan {
  start: Point;
  end: Point;
  text: string;
}

const withoutEnd = (line: string): string => line.replace(/\n$/, '');

/** The place after the last character. */
function endOf({ lines }: FileText): Point {
  const last = lines.at(-1) ?? '\n';
  return last.endsWith('\n') ? { row: lines.length, at: 0 } : { row: lines.length - 1, at: last.length };
}

/** Undefined for a column that the line lacks, that splits a character, or that tools count in different ways. */
function pointAt(
  version: FileText,
  line: number,
  column: number | undefined,
  unit: RangeChange['unit'],
): Point | undefined {
  const row = line - 1;
  if (row === version.lines.length && (column ?? 1) === 1) return endOf(version);
  const whole = version.lines[row];
  if (whole === undefined) return undefined;
  const text = withoutEnd(whole);
  if (column === undefined) return { row, at: text.length };
  // Compilers differ on whether a byte-order mark takes up columns.
  if (unit === 'byte' && row === 0 && version.hasBom && column > 1) return undefined;

  let [counted, at] = [1, 0];
  for (const char of text) {
    if (counted >= column) break;
    // Outside Unicode, nobody knows how many bytes the tool took for a character.
    if (unit !== 'byte' && char > '\x7f' && !version.encoding.startsWith('utf')) return undefined;
    if (unit === 'byte') counted += encode(char, version.encoding).length;
    else counted += unit === 'utf16' ? char.length : 1;
    at += char.length;
  }
  return counted === column ? { row, at } : undefined;
}

function spanOfRange(change: RangeChange, version: FileText): TextSpan | undefined {
  const start = pointAt(version, change.line, change.column, change.unit);
  const end = pointAt(version, change.endLine, change.endColumn, change.unit);
  return start && end && { start, end, text: change.text.replaceAll('\r\n', '\n') };
}

function spanOfLines(
  { line, count, lines, old = [], tabWidth, terminated }: LinesChange,
  version: FileText,
): TextSpan | undefined {
  const start = pointAt(version, line, 1, 'utf16');
  const end = pointAt(version, line + count, 1, 'utf16');
  const actual = version.lines.slice(line - 1, line - 1 + count).map(withoutEnd);
  const compared = (text = ''): string => (tabWidth ? squeezed(text) : text.trimEnd());
  if (!start || !end || old.some((text, index) => compared(text) !== compared(actual[index]))) return undefined;

  const near = version.lines[line - 1] ?? '';
  const restored = tabWidth ? withTabsRestored(lines, actual, near, tabWidth) : lines;
  if (!restored) return undefined;
  const text = restored.map((one) => `${one}\n`).join('');
  // A file that has no final line break is left without one.
  const ended = end.at > 0 && !terminated ? withoutEnd(text) : text;
  return { start, end, text: start.at > 0 ? `\n${ended}` : ended };
}

/** Undefined if the change does not fit the file. */
export function spanOf(change: Change, version: FileText): TextSpan | undefined {
  return 'lines' in change ? spanOfLines(change, version) : spanOfRange(change, version);
}
