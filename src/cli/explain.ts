// Finds the runs that `--ub-explain` is asked about.
import { spawnSync } from 'node:child_process';
import { isatty } from 'node:tty';
import type { Host } from '../build/host.js';
import { Fault, type Warn } from '../fault.js';
import { Api, type Server } from '../github/api.js';
import { Checkout } from '../github/checkout.js';
import { short } from '../github/commits.js';
import { type Run, toEvent } from '../github/event.js';
import { siteOf, sourcesFrom } from '../github/explain.js';
import { Runs, unreadable } from '../github/runs.js';
import type { FailedJob } from '../joblog/failed-run.js';
import type { Options } from '../options/options.js';
import { git } from '../repo/git.js';
import { remotesOf } from '../repo/git-folder.js';
import { checkoutRoot } from '../repo/paths.js';
import { installedPrograms } from '../repo/programs.js';

// https://github.com/acme/widget/actions/runs/77, and perhaps /attempts/2 or /job/5
const RUN_ADDRESS =
  /^\w+:\/\/[^/]+\/([\w-]+\/[\w.-]+)\/actions\/runs\/(\d+)(?:\/attempts\/(\d+))?(?:\/jobs?\/(\d+))?(?:[/?#]|$)/;

interface Found {
  api: Api;
  run: Run;
  jobs: FailedJob[];
}

function tokenOfGh(hostname: string): string {
  const gh = process.platform === 'win32' ? installedPrograms('gh', process.env.PATH)[0] : 'gh';
  const asked = gh ? spawnSync(gh, ['auth', 'token', '--hostname', hostname], { timeout: 10_000 }) : undefined;
  return asked?.status === 0 ? asked.stdout.toString().trim() : '';
}

const apiOf = (host: string): string =>
  /^github\.com$|\.ghe\.com$/i.test(host) ? `https://api.${host}` : `https://${host}/api/v3`;

/** Only the environment names the server. The host in an address or a remote is never contacted. */
function serverFrom(env: NodeJS.ProcessEnv): Server {
  const url = (env.GITHUB_API_URL || apiOf(env.GH_HOST || 'github.com')).replace(/\/+$/, '');
  if (!/^https?:/.test(url) || !URL.canParse(url)) throw new Fault(`GITHUB_API_URL or GH_HOST is not valid: ${url}`);
  const { host } = new URL(siteOf(url));
  const token = env.GH_TOKEN?.trim() || env.GITHUB_TOKEN?.trim() || tokenOfGh(host);
  if (!token) throw unreadable(`there is no token for ${host}; set GH_TOKEN or GITHUB_TOKEN, or run gh auth login`);
  return { url, token };
}

function showProgress(job: string, bytes?: number): void {
  const text = bytes === undefined ? '' : `Downloading ${(bytes / 1e6).toFixed(1)} MB: the log of ${job}`;
  // A line that wraps could not be erased.
  const line = text.replace(/[^ -~]/g, '?').slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(`\r\x1b[K${line}`);
}

const runsOf = (api: Api): Runs => new Runs(api, isatty(2) ? showProgress : undefined);

async function atAddress(address: string, { signal }: Host, warn: Warn): Promise<Found[]> {
  const [, repository, id, attempt, job] = RUN_ADDRESS.exec(address) ?? [];
  if (!repository || !id)
    throw new Fault(
      'that is not the address of a run or a job, such as https://github.com/OWNER/NAME/actions/runs/123',
    );
  const api = new Api(serverFrom(process.env), repository, signal);
  const runs = runsOf(api);
  const run = await runs.run(id, attempt);
  return [{ api, run, jobs: await (job ? runs.failedJob(job) : runs.failedJobs(run, warn)) }];
}

/** The upstream branch is no answer: a new branch often tracks `main`, whose runs say nothing about it. */
function lastPushed(root: string): string {
  const branch = git(root, 'branch', '--show-current')?.trim();
  const remotes = ['origin', ...(git(root, 'remote')?.match(/.+/g) ?? [])];
  const names = branch ? ['@{push}', ...remotes.map((remote) => `refs/remotes/${remote}/${branch}`)] : ['HEAD'];
  for (const name of names) {
    const commit = git(root, 'rev-parse', '--verify', '--quiet', name)?.trim();
    if (commit) return commit;
  }
  throw unreadable(`${branch ?? 'this branch'} has not been pushed; push it, or give a run: --ub-explain=URL`);
}

/** A fork's pull request runs in the upstream repository, so each remote is asked. */
async function ofBranch({ start, signal, log }: Host, warn: Warn): Promise<Found[]> {
  const root = checkoutRoot(start);
  const repositories = [...new Set(root ? remotesOf(root) : [])].filter((name) => /^[\w-]+\/[\w.-]+$/.test(name));
  if (!root || repositories.length === 0)
    throw unreadable('this is not a clone of a repository on GitHub; give a run or a saved log: --ub-explain=URL');
  const commit = lastPushed(root);
  const server = serverFrom(process.env);
  const found: Found[] = [];
  const faults: Fault[] = [];
  const note = (error: unknown): never[] => {
    if (!(error instanceof Fault)) throw error;
    faults.push(error);
    return [];
  };
  for (const repository of repositories) {
    const api = new Api(server, repository, signal);
    const runs = runsOf(api);
    for (const run of await runs.ofCommit(commit).catch(note)) {
      if (run.conclusion !== 'skipped') found.push({ api, run, jobs: await runs.failedJobs(run, warn).catch(note) });
    }
  }
  const failed = found.filter(({ jobs }) => jobs.length > 0);
  if (failed.length === 0 && faults[0]) throw faults[0];
  if (found.length === 0) throw unreadable(`${repositories.join(' or ')} has no run for the commit ${short(commit)}`);
  for (const { message } of faults) warn(message);
  if (git(root, 'rev-parse', 'HEAD')?.trim() !== commit)
    log.tell(`upbuild: this is about ${short(commit)}, the last commit that was pushed, and not about HEAD`);
  // A push built the commit itself, so its lines are the user's. A pull request's run built a merge.
  return failed.sort((a, b) => Number(b.run.event === 'push') - Number(a.run.event === 'push'));
}

/** Jobs of different runs may have the same name. */
function jobsOf(found: Found[]): FailedJob[] {
  return found.flatMap(({ run, jobs }) => {
    const hasNamesake = found.some((other) => other.run !== run && other.run.name === run.name);
    const prefix = found.length > 1 ? `${run.name}${hasNamesake ? ` (${run.event})` : ''} / ` : '';
    return jobs.map((job) => ({ ...job, name: prefix + job.name }));
  });
}

/** Undefined if nothing failed. */
async function openRun(host: Host, options: Options, warn: Warn) {
  const found = await (options.runUrl ? atAddress(options.runUrl, host, warn) : ofBranch(host, warn));
  const [first] = found;
  if (!first) return undefined;
  const { api, run } = first;
  const names = { GITHUB_EVENT_NAME: 'workflow_run', GITHUB_REPOSITORY: run.repository?.full_name ?? api.repository };
  const event = toEvent({ workflow_run: run, repository: run.repository }, names);
  const checkout = Checkout.ofRun(event, api, options);
  const sources = sourcesFrom({ checkout, event, api, local: host.start, site: siteOf(api.server.url) }, warn);
  return { checkout, jobs: jobsOf(found), sources };
}

/** A host that reads a run from GitHub. Its changes are those of the run, and not of the working tree. */
export function explaining(host: Host, options: Options): Host {
  let opened: ReturnType<typeof openRun> | undefined;
  const open = (warn: Warn) => {
    opened ??= openRun(host, options, warn);
    return opened;
  };
  return {
    ...host,
    failedRun: async (warn) => (await open(warn)) ?? { jobs: [], sources: async () => host.start },
    changes: async (_root, warn) =>
      (await open(warn).catch(() => undefined))?.checkout.changes(warn) ?? 'there is no failed run',
  };
}
