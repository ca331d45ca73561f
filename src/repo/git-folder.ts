// What a checkout's `.git` folder says by itself, for where git is not installed.

import { join, resolve } from 'node:path';
import { textOf } from './files.js';
import { git } from './git.js';

const COMMIT = /^[\da-f]{40,64}\b/;

const trimmedText = (file: string): string => textOf(file).trim();

/** In a submodule or a linked worktree, `.git` is a file that points at the folder, and a worktree shares most of it. */
export function gitFile(root: string, name: string): string {
  const folder = resolve(root, /^gitdir: (.+)/.exec(trimmedText(join(root, '.git')))?.[1] ?? '.git');
  return trimmedText(join(folder, name)) || trimmedText(resolve(folder, trimmedText(join(folder, 'commondir')), name));
}

/** The commit that is checked out. */
export function headOf(root: string): string | undefined {
  const head = gitFile(root, 'HEAD');
  const ref = /^ref: (.+)/.exec(head)?.[1];
  const packed = (): string | undefined =>
    gitFile(root, 'packed-refs')
      .split('\n')
      .find((line) => line.endsWith(` ${ref}`));
  const stored = ref === undefined ? head : gitFile(root, ref) || packed();
  return COMMIT.exec(stored ?? '')?.[0] ?? git(root, 'rev-parse', '--verify', 'HEAD')?.trim();
}

/** The `owner/name`, in lower case, of each remote that is on a server. */
export function remotesOf(root: string): string[] {
  // url = https://github.com/acme/widget      url = git@github.com:acme/widget.git
  const urls = gitFile(root, 'config').matchAll(/^[ \t]*url *= *"?(?!file:)[\w.@-]{2,}:([^\s"]+)/gm);
  const nameIn = (path: string): string =>
    path
      .replace(/(?:\.git)?\/?$/, '')
      .split('/')
      .slice(-2)
      .join('/');
  return [...urls].map(([, path = '']) => nameIn(path.toLowerCase()));
}

/** The commits that were fetched last, or that a shallow clone ends in. Not every one has a ref. */
export function fetchedCommits(root: string): string[] {
  const lines = ['FETCH_HEAD', 'shallow'].flatMap((name) => gitFile(root, name).split('\n'));
  return lines.flatMap((line) => COMMIT.exec(line) ?? []);
}
