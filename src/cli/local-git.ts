import { basename } from 'node:path';
import { blocksOf, type Changes } from '../repo/changes.js';
import { gitDiff, renamedFrom, touches } from '../repo/diff.js';
import { git, gitPaths } from '../repo/git.js';

const BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', '@{upstream}'];

export async function localBranch(folder: string): Promise<string> {
  return git(folder, 'branch', '--show-current')?.trim() ?? '';
}

/** What the working tree has changed or added since it left the main branch. */
export async function localChanges(root: string): Promise<Changes | string> {
  for (const branch of BASES) {
    const base = git(root, 'merge-base', 'HEAD', branch)?.trim();
    const diff = base && gitDiff(root, base);
    if (!diff) continue;
    const untracked = gitPaths(root, ['ls-files', '-z', '--others', '--exclude-standard']) ?? [];
    for (const file of untracked) diff.set(file, { oldPath: file });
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
  return `git finds no merge base with ${BASES.join(', ')}`;
}
