import { CUT_MARK } from '../../text/cut.js';
import { squeezed } from '../../text/squeezed.js';
import type { Finding, Log } from '../matcher.js';
import type { Hunk, PrintedDiff } from '../proposal.js';

// @@ -3,7 +3,8 @@, where a count of one is left out
const COUNTS = /^@@ -(?<oldStart>\d+)(?:,(?<removed>\d+))? \+(?<newStart>\d+)(?:,(?<added>\d+))? @@/;
export const RUSTFMT_CONTEXT = 3;
const LOOKAHEAD = 10;
/** Only a line of output that is far longer than this is ever cut. */
const LONG_ROW = 8 * 1024;
const OUT_OF_DATE = 'The build changes these lines, so the committed ones are out of date';

/** A hunk, and how many lines it takes with its heading. */
export interface HunkRead {
  hunk: Hunk;
  lines: number;
}

const wasCut = (row: string): boolean => row.length > LONG_ROW && row.endsWith(`${CUT_MARK}\n`);

/** Some logs drop the space of an empty line of context. */
function rowAt(log: Log, at: number): string | undefined {
  const line = log.line(at);
  return line !== undefined && /^(?:[ +-]|$)/.test(line) ? `${line || ' '}\n` : undefined;
}

/** Whether a line that starts like an added row comes soon, and before any other diff or hunk. */
function hasPlusBelow(log: Log, from: number): boolean {
  const below = Array.from({ length: LOOKAHEAD }, (_, index) => log.line(from + index) ?? '');
  const first = below.find((line) => /^(?:\+|@@ |Diff in )/.test(line));
  return /^\+(?!\+\+ )/.test(first ?? '');
}

/** Reads the hunk at the current line. One that `head` cut short ends at the first line that does not fit. */
export function readCountedHunk(log: Log): HunkRead | undefined {
  const counts = COUNTS.exec(log.line(0) ?? '')?.groups;
  if (!counts) return undefined;
  let removed = Number(counts.removed ?? 1);
  let added = Number(counts.added ?? 1);
  // A side with no lines gives the line above it.
  const oldStart = Number(counts.oldStart) + Number(removed === 0);
  const newStart = Number(counts.newStart) + Number(added === 0);
  const rows: string[] = [];
  let lines = 1;
  while (removed > 0 || added > 0) {
    const row = rowAt(log, lines);
    if (row === undefined) break;
    if (!row.startsWith('+')) removed--;
    if (!row.startsWith('-')) added--;
    // \ No newline at end of file
    const hasNoEnd = log.line(lines + 1)?.startsWith('\\ ');
    rows.push(hasNoEnd ? row.slice(0, -1) : row);
    lines += hasNoEnd ? 2 : 1;
  }
  const whole = removed === 0 && added === 0 && !rows.some(wasCut);
  return { lines, hunk: { oldStart, newStart, rows, whole, plusBelow: hasPlusBelow(log, lines) } };
}

/** Reads the rows under rustfmt's heading, which end with their context. */
export function readUncountedHunk(log: Log, start: number): HunkRead {
  const rows: string[] = [];
  let contextLeft = Number.POSITIVE_INFINITY;
  for (let row = rowAt(log, 1); row !== undefined && contextLeft > 0; row = rowAt(log, rows.length + 1)) {
    contextLeft = row.startsWith(' ') ? contextLeft - 1 : RUSTFMT_CONTEXT;
    rows.push(row);
  }
  const hunk = {
    oldStart: start,
    newStart: start,
    rows,
    whole: !rows.some(wasCut),
    plusBelow: hasPlusBelow(log, 1 + rows.length),
    uncounted: true,
    formatter: 'rustfmt',
  };
  return { lines: 1 + rows.length, hunk };
}

/** Adds a hunk to its diff, and gives the finding at its first changed line. */
export function addHunk(file: string, hunk: Hunk, diff: PrintedDiff): Finding[] {
  diff.hunks.push(hunk);
  const first = hunk.rows.findIndex((row) => !row.startsWith(' '));
  if (first < 0) return [];
  const message = hunk.byGit ? OUT_OF_DATE : `${hunk.formatter ?? 'A diff in the output'} would change these lines`;
  const source = hunk.rows[first]?.startsWith('-') ? hunk.rows[first].slice(1).trimEnd() : undefined;
  return [{ file, line: hunk.oldStart + first, source, severity: 'error', message, hunk, diff }];
}

export function reversed(hunk: Hunk): Hunk {
  const rows = hunk.rows.map((row) => row.replace(/^[+-]/, (sign) => (sign === '+' ? '-' : '+')));
  return { ...hunk, rows, oldStart: hunk.newStart, newStart: hunk.oldStart };
}

/** Whether the two sides differ only in white space. */
export function changesOnlyLayout({ rows }: Hunk): boolean {
  const without = (sign: string): string =>
    rows.flatMap((row) => (row.startsWith(sign) ? [] : squeezed(row.slice(1)))).join('');
  return without('+') === without('-');
}
