import { formatPatch, type StructuredPatchHunk, structuredPatch } from 'diff';
import { diffRows, linesIn } from '../problem/fix.js';

export const CONTEXT = 3;
/** The search for a short diff takes the square of this in time. */
const MOST_CHANGED_LINES = 1000;

function wholeHunk(before: string, after: string): StructuredPatchHunk {
  const [old, updated] = [linesIn(before), linesIn(after)];
  const lines = [...diffRows('-', old), ...diffRows('+', updated)];
  return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: updated.length, lines };
}

export function hunksBetween(before: string, after: string): StructuredPatchHunk[] {
  const options = { context: CONTEXT, maxEditLength: MOST_CHANGED_LINES };
  return structuredPatch('', '', before, after, '', '', options)?.hunks ?? [wholeHunk(before, after)];
}

/** One file's part of a patch, in git's form. Latin-1 has a character for each byte, so no byte is changed. */
export function unifiedDiff(path: string, before: Buffer, after: Buffer): Buffer {
  const names = { oldFileName: `a/${path}`, newFileName: `b/${path}`, oldHeader: undefined, newHeader: undefined };
  const hunks = hunksBetween(before.toString('latin1'), after.toString('latin1'));
  return Buffer.from(hunks.length > 0 ? formatPatch({ ...names, hunks, isGit: true }) : '', 'latin1');
}
