import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entriesOf } from '../repo/files.js';
import { headOf, remotesOf } from '../repo/git-folder.js';
import { isFile, isWithin } from '../repo/paths.js';
import type { Event } from './event.js';

/** How far the search below the workspace goes. A GOPATH has a checkout in `go/src/github.com/owner/name`. */
const DEEPEST = 5;
const MOST_FOLDERS = 5000;

export interface Found {
  root: string;
  /** Without git, `actions/checkout` unpacks an archive, which does not say what commit it is of. */
  hasGit: boolean;
  /** The repository that it is a clone of, if that is not ours. */
  foreign?: string;
}

function* foldersAround(workspace: string, start: string): Generator<string> {
  for (let folder = start; folder !== workspace && isWithin(workspace, folder); folder = dirname(folder)) yield folder;
  yield workspace;
}

function subfolders(folder: string): string[] {
  return entriesOf(folder)
    .filter((entry) => entry.isDirectory() && entry.name !== '.git' && entry.name !== 'node_modules')
    .map(({ name }) => join(folder, name));
}

function foldersBelow(workspace: string): string[] {
  const found: string[] = [];
  for (let level = [workspace], depth = 0; depth < DEEPEST && found.length < MOST_FOLDERS; depth++) {
    level = level.slice(0, MOST_FOLDERS).flatMap(subfolders);
    for (const folder of level) found.push(folder);
  }
  return found;
}

/** The folder that holds the workflow's repository: the workspace, unless `actions/checkout` was given a `path`. */
export function findCheckout(workspace: string, start: string, event: Event): Found {
  const hasGit = (folder: string): boolean => existsSync(join(folder, '.git'));
  const names = [event.repository, event.headRepository].map((name) => name?.toLowerCase());
  const isAt = (commit: string | undefined) => (folder: string) => commit !== undefined && headOf(folder) === commit;
  const isOurs = (folder: string): boolean =>
    remotesOf(folder).some((name) => names.includes(name)) || isAt(event.sha)(folder) || isAt(event.head)(folder);

  const around = [...foldersAround(workspace, start)];
  const enclosing = around.filter(hasGit).find(isOurs);
  if (enclosing) return { root: enclosing, hasGit: true };

  const folders = [...new Set([...around, ...foldersBelow(workspace)])];
  const checkouts = folders.filter(hasGit);
  // Of two clones side by side, the other one is there to be compared with.
  const clones = checkouts.filter(isOurs);
  const clone = clones.find(isAt(event.head)) ?? clones.find(isAt(event.sha)) ?? clones[0];
  if (clone) return { root: clone, hasGit: true };

  const { workflowFile } = event;
  const unpacked = workflowFile && folders.find((folder) => !hasGit(folder) && isFile(join(folder, workflowFile)));
  if (unpacked) return { root: unpacked, hasGit: false };

  // A clone with no remote on a server may be ours, and so may a fork that the event does not name.
  const ourName = event.repository.toLowerCase().replace(/^.*\//, '/');
  const foreignName = (folder: string): string | undefined =>
    remotesOf(folder).some((name) => name.endsWith(ourName)) ? undefined : remotesOf(folder)[0];
  const likely = checkouts.filter((folder) => !foreignName(folder));
  const beside = likely.filter((folder) => dirname(folder) === workspace);
  const guess = likely.find((folder) => around.includes(folder)) ?? (beside.length === 1 ? beside[0] : undefined);
  if (guess) return { root: guess, hasGit: true };
  const other = around.find(hasGit);
  return { root: other ?? workspace, hasGit: false, foreign: other && foreignName(other) };
}
