import { formatPatch, type StructuredPatchHunk, structuredPatch } from 'diff';
import { diffRows, linesIn } from '../problem/fix.js';

/** The search for a short diff takes the square of this in time. */
const MOST_CHANGED_LINES = 4000;

function wholeHunk(before: string, after: string): StructuredPatchHunk {
  const [old, updated] = [linesIn(before), linesIn(after)];
  const lines = [...diffRows('-', old), ...diffRows('+', updated)];
  return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: updated.length, lines };
}

/** One file's part of a patch, in git's form. */
export function unifiedDiff(path: string, before: string, after: string, context: number): string {
  const [oldFileName, newFileName] = [`a/${path}`, `b/${path}`];
  const options = { context, maxEditLength: MOST_CHANGED_LINES };
  const hunks = structuredPatch('', '', before, after, '', '', options)?.hunks ?? [wholeHunk(before, after)];
  if (hunks.length === 0) return '';
  return formatPatch({ oldFileName, newFileName, oldHeader: undefined, newHeader: undefined, hunks, isGit: true });
}
