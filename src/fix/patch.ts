import { dirname, join } from 'node:path';
import { tally } from '../group-by.js';
import { type Fix, type LineEdit, lastLineOf, linesIn } from '../problem/fix.js';
import { type Edit, editsIn, oldLineOf } from '../repo/diff.js';
import { git } from '../repo/git.js';
import { Choice } from './choice.js';
import type { FileText } from './file-text.js';
import { CONTEXT, hunksBetween, unifiedDiff } from './unified.js';
import type { Versions } from './versions.js';

const NEAR_SECRET = 'a line nearby holds a secret';

/** A file as the patch will find it. */
interface Base {
  version: FileText;
  /** If the file on disk is another: its digest, and how it differs. */
  built?: { digest: string; drift: Edit[] };
}

export interface Patch {
  bytes: Buffer;
  /** How many fixes were left out, for each reason. */
  leftOut: Map<string, number>;
}

interface PatchSources {
  versions: Versions;
  repositoryPath(file: string): string;
  holdsSecret(text: string): boolean;
}

function baseOf(file: string, versions: Versions): Base | undefined {
  const [disk, committed] = [versions.onDisk(file), versions.committed(file)];
  if (!disk) return undefined;
  if (!committed) {
    const hasCommit = git(dirname(join(versions.root, file)), 'rev-parse', '--verify', '--quiet', 'HEAD') !== undefined;
    return hasCommit ? undefined : { version: disk };
  }
  if (committed.digest === disk.digest) return { version: committed };
  const drift = editsIn(hunksBetween(committed.lines.join(''), disk.lines.join('')));
  return { version: committed, built: { digest: disk.digest, drift } };
}

/** The edit on the lines of the base, unless the build or the user has changed those. */
function carried(edit: LineEdit, { version, built }: Base): LineEdit | undefined {
  const moved = edit.digest === built?.digest ? oldLineOf(built.drift, edit.line) : undefined;
  if (!(moved ? moved.exact : edit.digest === version.digest)) return undefined;
  const line = moved?.line ?? edit.line;
  const fits = version.decodes && version.has(line, linesIn(edit.before)) && version.canStore(edit.after);
  return fits ? { ...edit, line } : undefined;
}

function contextOf(edit: LineEdit, base: Base | undefined): string {
  return base?.version.lines.slice(Math.max(0, edit.line - 1 - CONTEXT), lastLineOf(edit) + CONTEXT).join('') ?? '';
}

/** The fixes for `git apply` on the commit that is checked out, or on the files themselves where there is no commit. */
export function patchOf(fixes: Fix[], { versions, repositoryPath, holdsSecret }: PatchSources): Patch {
  const files = new Set(fixes.flatMap(({ edits }) => edits.map(({ file }) => file)));
  const bases = new Map([...files].map((file) => [file, baseOf(file, versions)]));
  const choice = new Choice();
  const whyNot = (fix: Fix): string | undefined => {
    const edits = fix.edits.flatMap((edit) => {
      const base = bases.get(edit.file);
      return (base && carried(edit, base)) ?? [];
    });
    if (edits.length < fix.edits.length) return 'the checked-out commit does not have those lines';
    if (edits.some((edit) => holdsSecret(contextOf(edit, bases.get(edit.file))))) return NEAR_SECRET;
    return choice.offer({ edits }) === 'overlap' ? 'another fix changes the same lines' : undefined;
  };
  const leftOut = tally(fixes.flatMap((fix) => whyNot(fix) ?? []));

  const parts = [...bases].flatMap(([file, base]) => {
    const edits = choice.byFile.get(file);
    if (!base || !edits) return [];
    const part = unifiedDiff(repositoryPath(file), base.version.bytes, base.version.edited(edits));
    // With very many changes, the part shows the whole file.
    if (!holdsSecret(part.toString())) return part;
    leftOut.set(NEAR_SECRET, (leftOut.get(NEAR_SECRET) ?? 0) + edits.length);
    return [];
  });
  return { bytes: Buffer.concat(parts), leftOut };
}
