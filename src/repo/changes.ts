import { basename } from 'node:path';
import { type Diff, editsIn, type FileDiff, hunksOf, renamedFrom, touches } from './diff.js';

/** A run of changed lines. If none was added, `line` is the one that follows the removed lines. */
export interface Block {
  file: string;
  line: number;
  removed: string[];
  added: string[];
}

/** What a pull request, a push or a local branch changed. Paths and lines are those of the workspace. */
export interface Changes {
  hasFile(file: string): boolean;
  /** Whether a file of this name changed, in any folder. */
  hasFileNamed(name: string): boolean;
  /** A renamed file's earlier path in the repository. */
  formerPath(file: string): string | undefined;
  hasLines(file: string, first: number, last: number): boolean;
  files: string[];
  /** A file whose diff is not known has none. */
  blocks(): Block[];
}

export function blocksOf(file: string, { patch, localPatch }: FileDiff): Block[] {
  const hunks = hunksOf(patch ?? localPatch ?? '') ?? [];
  const rows = hunks.flatMap(({ lines }) => lines);
  const signed = (sign: string): string[] => rows.flatMap((row) => (row[0] === sign ? row.slice(1).trimEnd() : []));
  const [removed, added] = [signed('-'), signed('+')];
  return editsIn(hunks).map(({ oldCount, newStart, newCount }) => ({
    file,
    line: newStart,
    removed: removed.splice(0, oldCount),
    added: added.splice(0, newCount),
  }));
}

/** For a workspace whose paths and lines are those of the diff. */
export function changesIn(diff: Diff): Changes {
  const names = new Set([...diff.keys()].map((path) => basename(path)));
  return {
    hasFile: (file) => diff.has(file),
    hasFileNamed: (name) => names.has(name),
    formerPath: (file) => renamedFrom(diff, file),
    hasLines: (file, first, last) => touches(diff.get(file) ?? { oldPath: file, edits: [] }, first, last),
    files: [...diff.keys()],
    blocks: () => [...diff].flatMap(([file, changed]) => blocksOf(file, changed)),
  };
}
