import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../fault.js';
import { type Fix, type LineEdit, linesIn } from '../problem/fix.js';
import { Choice } from './choice.js';
import { replaceFile } from './replace-file.js';
import type { Rewrite } from './undo.js';
import type { Versions } from './versions.js';

const OWNER_MAY_WRITE = 0o200;
const CHANGED = 'the file has changed since';

/** Why an edit cannot be made on disk, if it cannot. */
function obstacleTo({ file, line, before, after, digest }: LineEdit, versions: Versions): string | undefined {
  const disk = versions.onDisk(file);
  if (disk?.digest === digest && disk.decodes && disk.has(line, linesIn(before)) && disk.canStore(after)) {
    const { mode, nlink } = statSync(join(versions.root, file));
    if ((mode & OWNER_MAY_WRITE) === 0) return 'the file is read-only';
    return nlink > 1 ? 'the file has another hard link' : undefined;
  }
  const text = disk?.lines.join('') ?? before;
  const isMade = versions.committed(file)?.digest === digest && (after ? text.includes(after) : !text.includes(before));
  return isMade ? 'the build has made this change already' : CHANGED;
}

function write({ path, before, after }: Rewrite): string | undefined {
  try {
    if (!readFileSync(path).equals(before)) return CHANGED;
    replaceFile(path, after);
    return undefined;
  } catch (error) {
    return `cannot write the file: ${messageOf(error)}`;
  }
}

/**
 * Makes the fixes in the working tree, and returns those that it skipped, each with the reason. `saveUndo` is called
 * before any file is changed, and again if some could not be.
 */
export function applyFixes(fixes: Fix[], versions: Versions, saveUndo: (all: Rewrite[]) => void): Map<Fix, string> {
  const skipped = new Map<Fix, string>();
  const choice = new Choice();
  for (const fix of fixes) {
    const obstacle = fix.edits.map((edit) => obstacleTo(edit, versions)).find(Boolean);
    if (obstacle) skipped.set(fix, obstacle);
    else if (choice.offer(fix) === 'overlap') skipped.set(fix, 'another fix changes the same lines; run again');
  }
  const rewrites = [...choice.byFile].flatMap(([file, edits]) => {
    const disk = versions.onDisk(file);
    return disk ? { file, path: join(versions.root, file), before: disk.bytes, after: disk.edited(edits) } : [];
  });
  try {
    saveUndo(rewrites);
  } catch (error) {
    return new Map(fixes.map((fix) => [fix, `cannot save the way back: ${messageOf(error)}`]));
  }
  const written = rewrites.filter(({ file, ...rewrite }) => {
    const failure = write(rewrite);
    if (!failure) return true;
    for (const fix of fixes) if (fix.edits.some((edit) => edit.file === file)) skipped.set(fix, failure);
    return false;
  });
  if (written.length < rewrites.length) saveUndo(written);
  return skipped;
}
