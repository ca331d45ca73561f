import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Diff, gitDiff } from '../repo/diff.js';
import type { Api } from './api.js';
import type { PullOrPush } from './change.js';
import { localMergeBase } from './commits.js';
import { comparison, pullRequestDiff, type RemoteDiff } from './remote-diff.js';
import { whyRequestFailed } from './server.js';

const LARGE_FILE = 256 * 1024;

/** The API may list a file that was too large to compare just as it does one whose mode alone changed. */
function doubtLargeFiles(diff: Diff, root: string): Diff {
  const isLarge = (path: string): boolean =>
    (statSync(join(root, path), { throwIfNoEntry: false })?.size ?? 0) > LARGE_FILE;
  return new Map(
    [...diff].map(([path, file]) => [
      path,
      file.edits?.length === 0 && file.oldPath === path && isLarge(path) ? { oldPath: path } : file,
    ]),
  );
}

function localDiff({ base, head }: PullOrPush, root: string): Diff | undefined {
  if (!base) return undefined;
  const start = localMergeBase(base, head, root);
  return start === undefined ? undefined : gitDiff(root, start, head);
}

async function remoteDiff({ pullNumber, base, head }: PullOrPush, api: Api): Promise<RemoteDiff> {
  const listed = pullNumber === undefined ? undefined : await pullRequestDiff(api, pullNumber);
  // A pull request lists the files of its newest commit, which after a push or in a re-run is not the one built.
  if (listed && (listed.head ?? head) === head) return listed;
  if (!base) throw new Error('the pull request has moved on');
  return comparison(api, base, head);
}

/**
 * What the pull request or push changed, or why that is not known. The API's diff is the one that GitHub shows. Local
 * git, where it has the commits, fills its gaps.
 */
export async function eventDiff(change: PullOrPush, api: Api | undefined, root: string): Promise<Diff | string> {
  let why = 'the API is not in use';
  let partial: Diff | undefined;
  try {
    const remote = api && (await remoteDiff(change, api));
    partial = remote?.complete ? doubtLargeFiles(remote.diff, root) : undefined;
    if (partial && [...partial.values()].every(({ edits }) => edits)) return partial;
    if (remote) why = 'it has more files than the API lists';
  } catch (error) {
    why = whyRequestFailed(error, 'contents: read and pull-requests: read');
  }
  return localDiff(change, root) ?? partial ?? `${why}, and the checkout lacks the history`;
}
