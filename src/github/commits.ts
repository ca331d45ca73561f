import { git } from '../repo/git.js';
import type { Api } from './api.js';

export interface Commit {
  parents: string[];
  message: string;
}

export const short = (sha: string): string => sha.slice(0, 7);

/** Where the checkout has the history. `base` is a commit or a branch. */
export function localMergeBase(base: string, head: string, root: string): string | undefined {
  return (git(root, 'merge-base', base, head) ?? git(root, 'merge-base', `origin/${base}`, head))?.trim();
}

/** From the checkout, where even a shallow clone lists the parents that it lacks, or else from the API. */
export async function readCommit(sha: string, root: string, api: Api | undefined): Promise<Commit | undefined> {
  const object = git(root, 'cat-file', 'commit', sha);
  if (object !== undefined) {
    const [header = '', message = ''] = object.split('\n\n');
    return { parents: header.match(/(?<=^parent )\w+/gm) ?? [], message };
  }
  const stored = await api
    ?.request<{ parents?: { sha: string }[]; commit?: { message?: string } }>(`GET /commits/${sha}`, { per_page: 1 })
    .catch(() => undefined);
  return stored?.parents && { parents: stored.parents.map(({ sha }) => sha), message: stored.commit?.message ?? '' };
}

/** A commit, its first parent, and so on. The API's list of the history saves a request for each of them. */
export async function* firstParents(sha: string, root: string, api: Api): AsyncGenerator<string> {
  yield sha;
  const history = await api
    .request<{ sha: string; parents: { sha: string }[] }[]>('GET /commits', { sha, per_page: 100 })
    .catch(() => []);
  const parentOf = async (commit: string): Promise<string | undefined> =>
    history.find((listed) => listed.sha === commit)?.parents[0]?.sha ??
    (await readCommit(commit, root, api))?.parents[0];
  for (let commit = await parentOf(sha); commit; commit = await parentOf(commit)) yield commit;
}
