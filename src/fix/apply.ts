import { join } from 'node:path';
import { causeOf } from '../fault.js';
import { type Fix, type LineEdit, linesIn } from '../problem/fix.js';
import { Choice } from './choice.js';
import { replaceFile } from './replace-file.js';
import type { Versions } from './versions.js';

const CHANGED = 'the file has changed since';

/** Why an edit cannot be made on disk, if it cannot. */
function obstacleTo({ file, line, before, after, digest }: LineEdit, versions: Versions): string | undefined {
  const disk = versions.onDisk(file);
  if (disk?.digest === digest && disk.has(line, linesIn(before)) && disk.canStore(after)) return undefined;
  const text = disk?.lines.join('') ?? before;
  const isMade = versions.committed(file)?.digest === digest && (after ? text.includes(after) : !text.includes(before));
  return isMade ? 'the build has made this change already' : CHANGED;
}

function write(file: string, edits: LineEdit[], versions: Versions): string | undefined {
  const disk = versions.onDisk(file);
  if (!disk || disk.digest !== edits[0]?.digest) return CHANGED;
  try {
    replaceFile(join(versions.root, file), disk.edited(edits));
    return undefined;
  } catch (error) {
    return `cannot write the file: ${causeOf(error)}`;
  }
}

/** Makes the fixes in the working tree. Returns those that it skipped, each with the reason. */
export function applyFixes(fixes: Fix[], versions: Versions): Map<Fix, string> {
  const skipped = new Map<Fix, string>();
  const choice = new Choice();
  for (const fix of fixes) {
    const obstacle = fix.edits.map((edit) => obstacleTo(edit, versions)).find(Boolean);
    if (obstacle) skipped.set(fix, obstacle);
    else if (choice.offer(fix) === 'overlap') skipped.set(fix, 'another fix changes the same lines; run again');
  }
  for (const [file, edits] of choice.byFile) {
    const failure = write(file, edits, versions);
    if (!failure) continue;
    for (const fix of fixes) if (fix.edits.some((edit) => edit.file === file)) skipped.set(fix, failure);
  }
  return skipped;
}
