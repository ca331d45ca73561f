import { gitFile } from '../repo/git-folder.js';
import type { Api } from './api.js';
import type { Built } from './built.js';
import { readCommit } from './commits.js';
import { baseOfPush, type Event, isPullOf, type PullRequest } from './event.js';

/** The pull request or push that a head commit belongs to. */
export interface PullOrPush {
  head: string;
  /** The commit or branch that it is measured from. */
  base?: string;
  pullNumber?: number;
}

/** A fork's commit is on no branch of ours, so the API finds its pull request only by the fork's branch. */
async function askForPull(head: string, { headRepository, branch, repository }: Event, api: Api) {
  const owner = headRepository?.split('/')[0];
  const asked = owner
    ? api.request<PullRequest[]>('GET /pulls', { head: `${owner}:${branch}` })
    : api.request<PullRequest[]>(`GET /commits/${head}/pulls`);
  const pulls = await asked.catch(() => []);
  return Array.isArray(pulls) ? pulls.find((pull) => isPullOf(pull, head, repository)) : undefined;
}

/** The pull request or push of a head commit, or why there is none. */
export async function changeOf(head: string, root: string, event: Event, api?: Api): Promise<PullOrPush | string> {
  const { name, base, pullNumber } = event;
  const none = `this ${name || 'unknown'} event has nothing to compare with`;
  if (head === event.head && (pullNumber !== undefined || base)) return { head, base, pullNumber };
  if (head === event.sha || head === base) return head === event.head ? none : 'the change itself is not checked out';
  if (head !== event.head && pullNumber !== undefined) return { head, base, pullNumber };

  // 9fceb02…		'refs/pull/4/head' of https://github.com/acme/widget
  const fetched = /'refs\/pull\/(\d+)\//.exec(gitFile(root, 'FETCH_HEAD'))?.[1];
  const named = event.commentedPull ?? (fetched ? Number(fetched) : undefined);
  if (named !== undefined) return { head, base: event.defaultBranch, pullNumber: named };
  const pull = api && (await askForPull(head, event, api));
  return pull ? { head, base: pull.base?.sha, pullNumber: pull.number } : none;
}

/** A run's event names no base for a push, nor for a pull request that has moved on since. */
export async function changeOfRun(built: Built, root: string, event: Event, api?: Api): Promise<PullOrPush | string> {
  const { head, commit = head } = built;
  const { upstream, branch, defaultBranch } = event;
  const change = await changeOf(head, root, event, api);
  if (typeof change !== 'string' || !upstream || !api) return change;
  const [first, merged] = (await readCommit(commit, root, api))?.parents ?? [];
  if (merged === head) return { head, base: first };
  if (upstream.event !== 'push') return `a run on ${upstream.event} has nothing to compare with`;

  const ask = <T extends object>(path: string): Promise<Partial<T>> => api.request<T>(`GET ${path}`).catch(() => ({}));
  const repository = defaultBranch ? { default_branch: defaultBranch } : await ask<{ default_branch: string }>('');
  const { before } = await ask<{ before: string }>(`/check-suites/${upstream.check_suite_id}`);
  const base = baseOfPush({ before, repository }, branch);
  return base ? { head, base } : 'the API does not say where the push started';
}
