import { parsePatch, type StructuredPatchHunk } from 'diff';
import { orUndefined } from '../fault.js';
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
  /** The same with no context, where it came from git. */
  localPatch?: string;
}

/** The files that differ between two versions, by their new paths. Deleted files are left out. */
export type Diff = Map<string, FileDiff>;

/** The hunks of one file's unified diff. Undefined if it is damaged. */
export function hunksOf(patch: string): StructuredPatchHunk[] | undefined {
  return orUndefined(() => parsePatch(patch).flatMap(({ hunks }) => hunks));
}

/** The runs of changed lines in hunks with any amount of context. */
export function editsIn(hunks: StructuredPatchHunk[]): Edit[] {
  const edits: Edit[] = [];
  for (let { oldStart, newStart, lines } of hunks) {
    for (const run of lines
      .map(([sign = ' ']) => sign)
      .join('')
      .replaceAll('\\', '')
      .split(' ')) {
      const oldCount = run.replaceAll('+', '').length;
      const newCount = run.length - oldCount;
      if (run) edits.push({ oldStart, oldCount, newStart, newCount });
      oldStart += oldCount + 1;
      newStart += newCount + 1;
    }
  }
  return edits;
}

export function editsOf(patch: string): Edit[] | undefined {
  const hunks = hunksOf(patch);
  return hunks && editsIn(hunks);
}

/** A line of the new version that a patch shows. */
export interface ShownLine {
  /** It ends in LF, unless it ends the file without. */
  text: string;
  /** It comes right after the line above, in the same hunk and with no deleted line between them. */
  adjoins: boolean;
}

/** The lines of the new version that a patch shows, by their numbers. */
export function shownLines(patch: string): Map<number, ShownLine> {
  const shown = new Map<number, ShownLine>();
  for (let { newStart: number, lines } of hunksOf(patch) ?? []) {
    for (const [index, row] of lines.entries()) {
      if (/^[-\\]/.test(row)) continue;
      const end = lines[index + 1]?.startsWith('\\') ? '' : '\n';
      const text = row.slice(1).replace(/^\uFEFF|\r$/g, '') + end;
      shown.set(number++, { text, adjoins: !/^[-\\]/.test(lines[index - 1] ?? '-') });
    }
  }
  return shown;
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

/** Where a line of the old version is in the new one. */
export function newLineOf(edits: Edit[], line: number): number {
  const edit = edits.findLast(({ oldStart, oldCount }) => oldStart + oldCount <= line);
  return edit ? line + edit.newStart + edit.newCount - edit.oldStart - edit.oldCount : line;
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
      const edits = section === undefined ? undefined : editsOf(section);
      return [path, { oldPath: oldPath ?? path, edits, localPatch: section }];
    }),
  );
}
