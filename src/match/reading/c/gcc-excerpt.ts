import type { Log, Place } from '../../matcher.js';
import { linesWhile, MAX_MESSAGE_LINES } from '../message-text.js';

//    12 |   int n = size(list);      gcc 9 and clang 17 onwards
//       |           ^~~~
//   +++ |+#include <list.h>
const GUTTER = /^ *(?:(?:\d+|\+\+\+) )?\||^ *\.{3,}$/;
const NUMBERED = /^ *(?<line>\d+) \| ?/;
// The second of two lines without a gutter, from older versions.
const CARETS = /^[ \t~]*\^[ ~^]*$/;

export const hasGutter = (line: string): boolean => GUTTER.test(line);

/** Joins a message that `-fmessage-length` has wrapped. gcc indents its rest by three spaces, and clang by six. */
export function unwrap(message: string, log: Log, from: number): { message: string; end: number } {
  const isRest = (line: string, at: number): boolean =>
    /^(?: {3}){1,2}[^\s•*]/.test(line) &&
    !/:\d+:/.test(line) &&
    !hasGutter(line) &&
    !CARETS.test(log.line(at + 1) ?? '');
  const rest = linesWhile(log, from, isRest, MAX_MESSAGE_LINES);
  // gcc leaves the space at the end of a line, and also breaks a line where there is none.
  const joined = rest.map((line) => line.replace(/^ {6}/, ' ').replace(/^ {3}/, ''));
  return { message: message + joined.join(''), end: from + rest.length };
}

function extend(place: Place, carets: string | undefined): void {
  const caret = carets?.indexOf('^') ?? -1;
  if (carets === undefined || caret < 0 || place.column === undefined) return;
  let width = 0;
  while (carets[caret + width + 1] === '~') width++;
  if (width > 0) place.endColumn ??= place.column + width;
}

/** Reads the source that is quoted from line `at` on into `place`, and returns the offset of the line after it. */
export function readExcerpt(log: Log, at: number, place: Place): number {
  let end = at;
  for (let line = log.line(end); line !== undefined && GUTTER.test(line); line = log.line(++end)) {
    const numbered = place.source === undefined ? NUMBERED.exec(line) : null;
    if (numbered && Number(numbered.groups?.line) === place.line) {
      place.source = line.slice(numbered[0].length);
      const below = log.line(end + 1);
      if (below !== undefined && !NUMBERED.test(below)) extend(place, below);
    }
  }
  if (end > at) return end;

  const carets = log.line(at + 1);
  if (carets === undefined || !CARETS.test(carets)) return at;
  place.source = log.line(at);
  extend(place, carets);
  return at + 2;
}
