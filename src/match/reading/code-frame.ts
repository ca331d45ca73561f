import type { Log, Place } from '../matcher.js';
import { readExcerpt } from './c/gcc-excerpt.js';
import { linesWhile } from './message-text.js';

//   > 3 │ const spare = 1
const NUMBERED = /^[ >]*(?<line>\d+) ?[│|](?: (?<source>.*))?$/;
//       ·       ──┬──
const DRAWN = /^ *(?:[│·╷╵╰]|─+╯)/;

const isBoxed = (line: string): boolean => DRAWN.test(line) || /^ *> \d+ ?\||^[ >\d]*│/.test(line);

/** Reads the source that is quoted at an offset into `place`, boxed or as gcc does. Returns the offset after it. */
export function readCodeFrame(log: Log, at: number, place: Place): number {
  const start = log.line(at)?.trim() === '' ? at + 1 : at;
  const frame = linesWhile(log, start, (line) => isBoxed(line) || NUMBERED.test(line) || /^ +\|/.test(line));
  if (!frame.some(isBoxed)) return readExcerpt(log, at, place);
  const quoted = frame.map((line) => NUMBERED.exec(line)?.groups).find((row) => Number(row?.line) === place.line);
  place.source ??= quoted?.source;
  return start + frame.length;
}
