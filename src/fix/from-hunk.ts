import type { Hunk } from '../match/proposal.js';
import type { LineEdit } from '../problem/fix.js';
import { editOf, type Replacement } from './edit.js';
import type { FileText } from './file-text.js';
import type { Versions } from './versions.js';

/** A hunk that belongs to a file. It has no edit if it was cut short, or changes only the line ends. */
export interface Fit {
  /** Its first changed line, or the last line if it adds to the end. */
  line: number;
  edit?: LineEdit;
}

function sideOf(rows: string[], without: '+' | '-'): string[] {
  return rows.filter((row) => !row.startsWith(without)).map((row) => row.slice(1).replace(/^\uFEFF/, ''));
}

function countedReplacement({ oldStart, rows }: Hunk, version: FileText): Replacement | undefined {
  const old = sideOf(rows, '+');
  if (!version.has(oldStart, old)) return undefined;
  return { line: oldStart, count: old.length, text: sideOf(rows, '-').join('') };
}

/** rustfmt compares the texts between line breaks, so a final one is followed by an empty line. */
function uncountedReplacement({ oldStart, rows }: Hunk, version: FileText): Replacement | undefined {
  const pieces = version.lines
    .slice(oldStart - 1, oldStart + rows.length)
    .join('')
    .split('\n');
  const own: string[] = [];
  let used = 0;
  for (const row of rows) {
    // Past the end of the file, what looks like a row is the next tool's output.
    if (used === pieces.length && (!row.startsWith('+') || own.at(-1) === ' \n')) break;
    if (!row.startsWith('+') && row.slice(1, -1) !== pieces[used++]) return undefined;
    own.push(row);
  }
  if (oldStart > version.lines.length + 1) return undefined;
  const text = sideOf(own, '-').join('');
  if (used < pieces.length) return { line: oldStart, count: used, text };
  return { line: oldStart, count: version.lines.length - oldStart + 1, text: text.slice(0, -1) };
}

/** The version that a hunk's old side may be from. */
function baseOf(file: string, hunk: Hunk, versions: Versions): FileText | undefined {
  const disk = versions.onDisk(file);
  if (!disk || hunk.uncounted) return disk;
  const [old, updated] = [sideOf(hunk.rows, '+'), sideOf(hunk.rows, '-')];
  // Where a hunk only adds or only removes at the end of its rows, a file can hold both of its sides.
  const [hasOld, hasNew] = [disk.has(hunk.oldStart, old), disk.has(hunk.newStart, updated)];
  const isPending = hasOld && !(hasNew && updated.length > old.length);
  if (isPending && !hunk.byGit) return disk;

  const committed = versions.committed(file);
  const fitsCommit = committed?.has(hunk.oldStart, old);
  // The tool has written its change, as before `git diff --exit-code`.
  if (hasNew && fitsCommit && committed?.digest !== disk.digest) return committed;
  if (hunk.afterCommit) return undefined;
  if (isPending || (hasOld && hunk.formatter)) return disk;
  // A change that the commit has already is history.
  return fitsCommit && !hasNew ? committed : undefined;
}

/** Undefined if the hunk is not of this file, as it is committed or on disk. */
export function fitHunk(file: string, hunk: Hunk, versions: Versions): Fit | undefined {
  const version = baseOf(file, hunk, versions);
  const replacement = version && (hunk.uncounted ? uncountedReplacement : countedReplacement)(hunk, version);
  if (!version || !replacement) return undefined;
  const changed = hunk.oldStart + hunk.rows.findIndex((row) => !row.startsWith(' '));
  const line = Math.max(1, Math.min(changed, version.lines.length));
  return { line, edit: hunk.whole ? editOf(file, version, replacement) : undefined };
}
