import type { Hunk } from '../match/proposal.js';
import { RUSTFMT_CONTEXT } from '../match/reading/diff-rows.js';
import type { Replacement } from './edit.js';
import type { FileText } from './file-text.js';
import type { Versions } from './versions.js';

/** What a hunk does to a version of its file. */
export interface Fit extends Replacement {
  /** Whether its rows show that none is missing. */
  whole: boolean;
}

function sideOf(rows: string[], without: '+' | '-'): string[] {
  return rows.filter((row) => !row.startsWith(without)).map((row) => row.slice(1).replace(/^\uFEFF/, ''));
}

function fitCounted({ oldStart, rows, whole, plusBelow }: Hunk, version: FileText): Fit | undefined {
  const old = sideOf(rows, '+');
  if (!version.has(oldStart, old)) return undefined;
  // A hunk can end in added rows only at the end of the file, or if the diff has no context.
  const mayGoOn = plusBelow && (oldStart + old.length > version.lines.length || !rows.at(-1)?.startsWith(' '));
  return { line: oldStart, count: old.length, text: sideOf(rows, '-').join(''), whole: whole && !mayGoOn };
}

/** rustfmt compares the texts between line breaks, so a final one is followed by an empty line. */
function fitUncounted({ oldStart, rows, whole, plusBelow }: Hunk, version: FileText): Fit | undefined {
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
  // A hunk ends with three lines of context, or with the empty line at the end of the file.
  const contextBelow = own.length - 1 - own.findLastIndex((row) => !row.startsWith(' '));
  const hasContext = contextBelow === RUSTFMT_CONTEXT && contextBelow < own.length;
  if (used < pieces.length) return { line: oldStart, count: used, text, whole: whole && hasContext };
  const count = version.lines.length - oldStart + 1;
  const mayGoOn = plusBelow || rows.slice(own.length).some((row) => row.startsWith('+'));
  return { line: oldStart, count, text: text.slice(0, -1), whole: whole && !mayGoOn && /(?:^|\n)\n$/.test(text) };
}

/** Undefined if the hunk's old side is not in this version. */
export function fitHunk(hunk: Hunk, version: FileText): Fit | undefined {
  return hunk.uncounted ? fitUncounted(hunk, version) : fitCounted(hunk, version);
}

/** The version that a hunk's old side may be from. */
export function baseOf(file: string, hunk: Hunk, versions: Versions): FileText | undefined {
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
