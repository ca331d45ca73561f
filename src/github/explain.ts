// What the Action and the CLI share when they explain a run.
import type { Warn } from '../fault.js';
import type { FailedRun } from '../joblog/failed-run.js';
import { unpackCommit } from '../repo/unpack.js';
import type { Step } from './annotate.js';
import type { Api } from './api.js';
import type { Checkout } from './checkout.js';
import { short } from './commits.js';
import type { Event } from './event.js';
import { Runs, unreadable } from './runs.js';
import { isAct } from './server.js';

/** The web address of an API's server: `api.github.com` serves `github.com`, and `HOST/api/v3` serves `HOST`. */
export const siteOf = (api: string): string =>
  api.replace(/\/api\/v\d\/*$|\/+$/, '').replace(/^https:\/\/api\.(?=github\.com$|[\w-]+\.ghe\.com$)/i, 'https://');

/** Fills the checkout's empty folder from the commit that a job built. `local` is a clone that may have it. */
export function sourcesFor(
  checkout: Checkout,
  event: Event,
  api: Api,
  local: string,
  warn: Warn,
): FailedRun['sources'] {
  const remote = { url: `${siteOf(api.server.url)}/${event.repository}.git`, token: api.server.token };
  return async (built = event.merge ?? event.head) => {
    const commit = unpackCommit(checkout.root, [built, event.head], local, remote);
    if (commit === undefined) {
      warn(`cannot fetch ${short(built)}, so no problem is tied to a file; that needs git, and contents: read`);
      return undefined;
    }
    if (commit !== built)
      warn(`cannot fetch ${short(built)}, which the job built, so lines are those of ${short(commit)} and may be off`);
    await checkout.setCommit(commit);
    return checkout.root;
  };
}

/** The run that triggered the workflow, or else the workflow's own. */
export async function failedRunOf(step: Step, warn: Warn): Promise<FailedRun> {
  const { inputs, event, api, checkout } = step;
  if (isAct()) throw unreadable('under act there is no run to read; save its output, and give that as log-file');
  if (!api) throw unreadable('there is no token to read the run with; it needs the permission actions: read');
  const run = event.upstream ?? { id: event.runId, run_attempt: process.env.GITHUB_RUN_ATTEMPT };
  if (!run.id) throw unreadable('the event names no run to explain; give a saved log as log-file');
  const runs = new Runs(api);
  step.annotatedByJobs = runs.annotations;
  const jobs = await runs.failedJobs(run, warn, event.upstream === undefined);
  return { jobs, sources: sourcesFor(checkout, event, api, inputs.workspace, warn) };
}
