// What the Action and the CLI share when they explain a run.
import type { Warn } from '../fault.js';
import type { FailedRun } from '../joblog/failed-run.js';
import { scratchPath } from '../process/scratch.js';
import { unpackCommit, unpackTarball } from '../repo/unpack.js';
import type { ActionStep } from './annotate.js';
import type { Api } from './api.js';
import { short } from './commits.js';
import { Runs, unreadable } from './runs.js';
import { isAct } from './server.js';

/** The web address of an API's server: `api.github.com` serves `github.com`, and `HOST/api/v3` serves `HOST`. */
export const siteOf = (api: string): string =>
  api.replace(/\/api\/v\d\/*$|\/+$/, '').replace(/^https:\/\/api\.(?=github\.com$|[\w-]+\.ghe\.com$)/i, 'https://');

/** `local` is a clone that may have the commit, and `site` is where git may send the API's token. */
type Origins = Pick<ActionStep, 'checkout' | 'event'> & { api: Api; local: string; site: string };

/** A tarball needs no git, but it lacks the files that are marked `export-ignore`, so it comes last. */
async function unpack(commit: string, { checkout, event, api, local, site }: Origins): Promise<boolean> {
  if (!/^[\da-f]{40}$/.test(commit)) return false;
  const remote = { url: `${site}/${event.repository}`, token: api.server.token };
  if (unpackCommit(checkout.root, commit, event.head, local, remote)) return true;
  const file = scratchPath();
  try {
    await api.download(`GET /tarball/${commit}`, file);
    await unpackTarball(checkout.root, file);
    return true;
  } catch {
    return false;
  }
}

/** Fills the checkout's empty folder from the commit that a job built, or else from the run's head. */
export function sourcesFrom(origins: Origins, warn: Warn): FailedRun['sources'] {
  const { checkout, event } = origins;
  return async (built = event.merge ?? event.head) => {
    if (await unpack(built, origins)) await checkout.setCommit(built);
    else if (built !== event.head && (await unpack(event.head, origins))) {
      await checkout.setCommit(event.head);
      warn(`cannot fetch ${short(built)}, which the job built, so lines are those of the head and may be off`);
    } else warn(`cannot fetch ${short(built)}, so no problem is tied to a file; that needs contents: read`);
    return checkout.root;
  };
}

/** The run that triggered the workflow, or else the workflow's own. */
export async function failedRunOf(step: ActionStep, warn: Warn): Promise<FailedRun> {
  const { inputs, event, api, checkout } = step;
  if (isAct()) throw unreadable('under act there is no run to read; save its output, and give that as log-file');
  if (!api) throw unreadable('there is no token to read the run with; it needs the permission actions: read');
  const run = event.upstream ?? { id: event.runId, run_attempt: process.env.GITHUB_RUN_ATTEMPT };
  if (!run.id) throw unreadable('the event names no run to explain; give a saved log as log-file');
  const jobs = await new Runs(api).failedJobs(run, warn, event.upstream === undefined);
  step.annotatedByJobs = jobs.flatMap(({ annotations }) => annotations ?? []);
  const site = process.env.GITHUB_SERVER_URL || siteOf(api.server.url);
  return { jobs, sources: sourcesFrom({ checkout, event, api, local: inputs.workspace, site }, warn) };
}
