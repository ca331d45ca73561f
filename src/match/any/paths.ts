// Nothing marks where a path starts in a line of unknown form, so the repository is asked about each possible start.
import { isRooted } from '../../repo/paths.js';
import type { StreamOutput } from './output.js';

const LONGEST_PATH = 300;
const MOST_STARTS = 6;
const NEVER_IN_A_PATH = /["`<>|*?\t‘“│]|: | {2}/g;
const MAY_PRECEDE = /[\s'([{=,;:@#─]/;
// C:\   file:///
const SCHEME = /(?:^|\W)(?:[A-Za-z]|file):$/;
// `C:\Program ` before `Files\a.h`
const ROOTED_HALF = /(?:^|\s)(?:[A-Za-z]:)?[\\/]\S*[\\/][^\s.:]+ $|(?:^|\W)[A-Za-z]:[\\/][^\s.:]+ $/;
// The `.c` of `src/a.c`, or all of `Dockerfile`
const NAME_END = /\.[A-Za-z][\w+-]*(?![\w\\/]|\.\w)|\b[A-Z][a-z]+file\b(?![\\/]|\.\w)/g;

export interface PathInLine {
  file: string;
  start: number;
  end: number;
  ours: boolean;
}

/** Where a path that ends at `end` may start, the nearest first. */
function startsOf(text: string, end: number): number[] {
  const from = Math.max(0, end - LONGEST_PATH);
  let limit = from;
  for (const stop of text.slice(from, end).matchAll(NEVER_IN_A_PATH)) limit = from + stop.index + stop[0].length;
  const starts: number[] = [];
  for (let start = end - 1; start >= limit && starts.length < MOST_STARTS; start--) {
    if (text[start] === ' ' || (start > limit && !MAY_PRECEDE.test(text.charAt(start - 1)))) continue;
    const lead = text.slice(limit, start);
    const isInside = /[\\/][([{@]+$/.test(lead) || (SCHEME.test(lead) && /[\\/]/.test(text.charAt(start)));
    const isOtherHalf = /[\\/]/.test(text.slice(start, end)) && ROOTED_HALF.test(lead) && text[start] !== '/';
    if (isInside || isOtherHalf) continue;
    starts.push(start);
    // Nothing before a root, or before a bracket that is still open, can be part of the path.
    const path = text.slice(start, end);
    if (isRooted(path) || (/[([]$/.test(lead) && !/[)\]]/.test(path))) break;
  }
  return starts;
}

/** The longest path of ours that ends at `end` of line `at`, else the last word there. */
export function pathEndingAt(output: StreamOutput, at: number, end: number, line?: number): PathInLine {
  const text = output.lines[at] ?? '';
  const starts = startsOf(text, end);
  const ours = starts.findLast((start) => output.sourceOf({ file: text.slice(start, end), line }, at));
  const start = ours ?? starts[0] ?? end;
  return { file: text.slice(start, end), start, end, ours: ours !== undefined };
}

/** Everything in a line that looks like a file's name. */
export function pathsIn(output: StreamOutput, at: number): PathInLine[] {
  const ends = [...(output.lines[at] ?? '').matchAll(NAME_END)].map((name) => name.index + name[0].length);
  return ends.map((end) => pathEndingAt(output, at, end));
}
