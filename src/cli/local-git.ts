import { type Changes, changesIn } from '../repo/changes.js';
import { gitDiff } from '../repo/diff.js';
import { git, gitPaths } from '../repo/git.js';

const BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', '@{upstream}'];

/** What the working tree has changed or added since it left the main branch. */
export async function localChanges(root: string): Promise<Changes | string> {
  for (const branch of BASES) {
    const base = git(root, 'merge-base', 'HEAD', branch)?.trim();
    const diff = base && gitDiff(root, base);
    if (!diff) continue;
    const untracked = gitPaths(root, ['ls-files', '-z', '--others', '--exclude-standard']) ?? [];
    for (const file of untracked) diff.set(file, { oldPath: file });
    return changesIn(diff);
  }
  return `git finds no merge base with ${BASES.join(', ')}`;
}
