import { git } from './git.js';

/** A run of lines that a change replaced. A count may be 0, and its start is then the line that follows. */
export interface Edit {
  oldStart: number;
  oldCount: number;
  newStart: number;
  newCount: number;
}

export interface FileDiff {
  oldPath: string;
  /** Undefined when the file changed but nobody knows where. */
  edits?: Edit[];
  /** The unified diff, where it came from the API. */
  patch?: string;
}

/** The files that differ between two versions, by their new paths. Deleted files are left out. */
export type Diff = Map<string, FileDiff>;

/** Reads one file's unified diff, with any amount of context. */
export function editsOf(patch: string): Edit[] {
  const edits: Edit[] = [];
  let position: { old: number; new: number } | undefined;
  let open: Edit | undefined;
  for (const line of patch.split('\n')) {
    const [header, oldStart, oldCount, newStart, newCount] = /^@@ -(\d+)(,\d+)? \+(\d+)(,\d+)? @@/.exec(line) ?? [];
    if (header) {
      position = {
        old: Number(oldStart) + Number(oldCount === ',0'),
        new: Number(newStart) + Number(newCount === ',0'),
      };
      open = undefined;
    } else if (position && (line[0] === '+' || line[0] === '-')) {
      if (!open) {
        open = { oldStart: position.old, oldCount: 0, newStart: position.new, newCount: 0 };
        edits.push(open);
      }
      const side = line[0] === '+' ? 'new' : 'old';
      open[`${side}Count`]++;
      position[side]++;
    } else if (position && line[0] !== '\\') {
      position = { old: position.old + 1, new: position.new + 1 };
      open = undefined;
    }
  }
  return edits;
}

/** Whether any of the new version's lines from `first` to `last` was added or changed. */
export function touches({ edits }: FileDiff, first: number, last: number): boolean {
  return (
    edits?.some(({ newStart, newCount }) => newCount > 0 && first < newStart + newCount && last >= newStart) ?? true
  );
}

export function renamedFrom(diff: Diff, path: string): string | undefined {
  const oldPath = diff.get(path)?.oldPath;
  return oldPath === path ? undefined : oldPath;
}

/** Where a line of the new version is in the old one. A line that the old one lacks goes to its neighbour. */
export function oldLineOf(edits: Edit[], line: number): { line: number; exact: boolean } {
  const edit = edits.findLast(({ newStart }) => newStart <= line);
  if (!edit) return { line, exact: true };
  const past = line - edit.newStart - edit.newCount;
  if (past >= 0) return { line: edit.oldStart + edit.oldCount + past, exact: true };
  return { line: Math.max(1, edit.oldStart + Math.min(line - edit.newStart, edit.oldCount - 1)), exact: false };
}

/** `git diff` between two commits, or between one and the working tree. */
export function gitDiff(folder: string, ...commits: string[]): Diff | undefined {
  const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '--submodule=short', '--relative'];
  const diff = (form: string[]) => git(folder, 'diff', ...plain, '-M', '--diff-filter=AMR', ...form, ...commits, '--');
  const [names, patch] = [diff(['--name-status', '-z']), diff(['-U0'])];
  if (names === undefined || patch === undefined) return undefined;
  // The patch quotes unusual names, so they are taken from the list, which has the same order.
  const sections = `\n${patch}`.split('\ndiff --git ').slice(1);
  const entries = [...names.matchAll(/(?:R\d*\0([^\0]*)|[AM]\d*)\0([^\0]*)\0/g)];
  return new Map(
    entries.map(([, oldPath, path = ''], index) => {
      const section = sections.length === entries.length ? sections[index] : undefined;
      return [path, { oldPath: oldPath ?? path, edits: section === undefined ? undefined : editsOf(section) }];
    }),
  );
}
