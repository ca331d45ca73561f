import { readFileSync } from 'node:fs';
import { orUndefined } from '../fault.js';

interface Repository {
  id?: number;
  full_name?: string;
  /** In the API. In a `workflow_run` event it stands in place of the full name. */
  url?: string;
  default_branch?: string;
}

export interface PullRequest {
  number?: number;
  head?: { sha?: string; ref?: string; repo?: Repository | null };
  base?: { sha?: string; repo?: Repository };
}

/** A workflow run, as the API and the `workflow_run` event describe it. */
export interface Run {
  id?: number | string;
  run_attempt?: number | string;
  /** The workflow's. */
  name?: string;
  workflow_id?: number;
  event?: string;
  /** Null until it has ended. */
  conclusion?: string | null;
  html_url?: string;
  check_suite_id?: number;
  head_sha?: string;
  head_branch?: string;
  head_repository?: Repository | null;
  pull_requests?: (PullRequest | null)[];
  repository?: Repository;
}

interface Payload {
  number?: number;
  before?: string;
  pull_request?: PullRequest;
  merge_group?: { head_sha?: string; base_sha?: string };
  issue?: { number?: number; pull_request?: object };
  workflow_run?: Run;
  repository?: Repository;
}

/** What triggered the workflow, as far as reporting cares. */
export interface Event {
  name: string;
  /** `owner/name` */
  repository: string;
  /** The repository's web address. */
  url?: string;
  runId?: string;
  runUrl?: string;
  /** The run that a `workflow_run` event is about. */
  upstream?: Run;
  /** The repository of a pull request's branch, which may be a fork. */
  headRepository?: string;
  /** The path of the workflow in the repository. */
  workflowFile?: string;
  /** The commit that the event is about, which need not be the one that is checked out. */
  head: string;
  /** False for a comment, a schedule or a dispatch, whose `head` is only the tip of a branch. */
  isAboutCommit: boolean;
  /** The pull request's head merged into its base, on the events that check that out. */
  merge?: string;
  /** `GITHUB_SHA`, which on `pull_request` is the merge commit. */
  sha: string;
  branch?: string;
  defaultBranch?: string;
  pullNumber?: number;
  /** The pull request that an `issue_comment` is on. */
  commentedPull?: number;
  /** The commit or branch that the change is measured from. */
  base?: string;
}

const readPayload = (path = ''): Payload => Object(orUndefined(() => JSON.parse(readFileSync(path, 'utf8'))));

/** Another branch is compared with the default branch, or its second push would excuse what its first one added. */
export function baseOfPush({ before, repository }: Payload, branch: string | undefined): string | undefined {
  if (repository?.default_branch && repository.default_branch !== branch) return repository.default_branch;
  return before && /[^0]/.test(before) ? before : undefined;
}

/** GitHub also lists other repositories' pull requests for a commit, such as one that brings a fork up to date. */
export function isPullOf(pull: PullRequest | null, head: string | undefined, repository: string, id?: number): boolean {
  const { url, full_name: name = url?.split('/repos/').at(-1), id: baseId } = pull?.base?.repo ?? {};
  const isOurs = id && baseId ? id === baseId : (name ?? repository).toLowerCase() === repository.toLowerCase();
  return pull !== null && isOurs && (pull.head?.sha ?? head) === head;
}

export const readEvent = (env: NodeJS.ProcessEnv): Event => toEvent(readPayload(env.GITHUB_EVENT_PATH), env);

export function toEvent(payload: Payload, env: NodeJS.ProcessEnv): Event {
  const { merge_group: queue, workflow_run: upstream } = payload;
  const { GITHUB_EVENT_NAME: name = '', GITHUB_REPOSITORY: repository = '', GITHUB_SHA: sha = '' } = env;
  const pull =
    payload.pull_request ??
    upstream?.pull_requests?.find((one) => isPullOf(one, upstream.head_sha, repository, payload.repository?.id));
  const checksOutMerge = name.startsWith('pull_request') && name !== 'pull_request_target';
  const url = repository && `${(env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '')}/${repository}`;
  const refName = env.GITHUB_REF_NAME || env.GITHUB_REF?.replace(/^refs\/(?:heads|tags)\//, '');
  return {
    name,
    repository,
    url: url || undefined,
    runId: env.GITHUB_RUN_ID,
    runUrl: url && env.GITHUB_RUN_ID ? `${url}/actions/runs/${env.GITHUB_RUN_ID}` : undefined,
    upstream,
    headRepository: (upstream?.head_repository ?? pull?.head?.repo)?.full_name,
    // acme/widget/.github/workflows/ci.yml@refs/heads/main
    workflowFile: /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[0],
    head: upstream?.head_sha ?? pull?.head?.sha ?? queue?.head_sha ?? sha,
    isAboutCommit: name === 'push' || Boolean(pull ?? upstream ?? queue),
    merge: checksOutMerge ? sha : undefined,
    sha,
    branch: env.GITHUB_HEAD_REF || upstream?.head_branch || pull?.head?.ref || refName,
    defaultBranch: payload.repository?.default_branch,
    commentedPull: payload.issue?.pull_request && payload.issue.number,
    pullNumber: pull ? (pull.number ?? payload.number) : undefined,
    base: pull?.base?.sha ?? queue?.base_sha ?? (name === 'push' ? baseOfPush(payload, refName) : undefined),
  };
}
