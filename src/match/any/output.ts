import type { Finding, Place } from '../matcher.js';
import { indentOf, isBlank } from '../reading/message-text.js';

const MOST_LINES_TO_A_TITLE = 100;

/** One stream of a command's output, and the repository that it may speak of. */
export interface StreamOutput {
  lines: readonly string[];
  /** The lines of the file that a place, printed on line `at`, leads to. Undefined unless it is one of ours. */
  sourceOf(place: Place, at: number): readonly string[] | undefined;
}

/** A place in a line of output, and the text on either side of it. */
export interface Mention {
  place: Place;
  before: string;
  after: string;
  /** The file's lines, if it is ours and has that line. */
  source?: readonly string[];
}

/** A finding, and the line of output that names its place. */
export interface FindingAt {
  finding: Finding;
  at: number;
  /** Whether the tool gave the severity. */
  graded: boolean;
}

/** The file's lines, if it is ours and has the place's line. */
export function sourceWith(output: StreamOutput, place: Place, at: number): readonly string[] | undefined {
  const source = output.sourceOf(place, at);
  return source && (place.line ?? 0) <= source.length ? source : undefined;
}

/** The lines that this one is indented under, the nearest first. */
export function titlesOf(lines: readonly string[], at: number): string[] {
  const titles: string[] = [];
  let depth = indentOf(lines[at] ?? '');
  for (let above = at - 1; depth > 0 && above >= Math.max(0, at - MOST_LINES_TO_A_TITLE); above--) {
    const text = lines[above] ?? '';
    if (isBlank(text) || indentOf(text) >= depth) continue;
    titles.push(text);
    depth = indentOf(text);
  }
  return titles;
}
