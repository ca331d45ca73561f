// Takes over a run that has already happened, from the logs of its jobs. Each job is a leg, as in a merge.
import { mkdirSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import type { Services } from '../build/context.js';
import { type ReadStep, stepReader } from '../build/read-step.js';
import { EXIT, Fault } from '../fault.js';
import type { FailedRun } from '../joblog/failed-run.js';
import { type Job, jobsOfFile, jobsOfRun } from '../joblog/read-jobs.js';
import type { Options } from '../options/options.js';
import { sumOfTests } from '../problem/test-counts.js';
import { type CommandResult, describeEnd, labelOf, PASSED, type Verdict } from '../process/ending.js';
import { scratchPath } from '../process/scratch.js';
import type { Leg } from '../report/report.js';
import { counted } from '../text/words.js';
import type { Build } from './obtain-build.js';

const LINES_OF_A_LATER_JOB = 2000;
const FOLLOWS_OTHERS = 'It seems only to check the results of other jobs. Look at the jobs that it needs.';

type Setting = Services & { options: Options };

/** Jobs that cannot tell the cause come last: those with no log, then cancelled ones, then those that follow others. */
function rankOf({ failed: [lead], unread, followsOthers }: Job): number {
  if (!lead) return 4;
  if (followsOthers) return 3;
  return lead.status === 'cancelled' ? 2 : Number(unread !== undefined);
}

async function* likeliestFirst(jobs: AsyncIterable<Job> | Job[]): AsyncGenerator<Job> {
  const later: Job[] = [];
  for await (const job of jobs) {
    if (rankOf(job) === 0) yield job;
    else {
      const failed = job.failed.map((step) => ({ ...step, output: step.output.slice(-LINES_OF_A_LATER_JOB) }));
      // The copy lets go of the log that the lines were cut from.
      later.push(structuredClone({ ...job, failed }));
    }
  }
  yield* later.sort((a, b) => rankOf(a) - rankOf(b));
}

function emptyFolder(): string {
  const folder = scratchPath();
  mkdirSync(folder);
  return folder;
}

function verdictOn(lead: CommandResult | undefined, legs: Leg[]): Verdict {
  if (!lead) return PASSED;
  const others = legs.length > 1 ? `, and ${counted(legs.length - 1, 'more job')} did not pass` : '';
  const reason = lead.messages
    ? `${lead.leg ?? 'the job'} ${describeEnd(lead)}. ${FOLLOWS_OTHERS}`
    : `${labelOf(lead)} ${describeEnd(lead)}${lead.leg ? ` in the job ${lead.leg}` : ''}${others}`;
  return { status: lead.status as Verdict['status'], exitCode: lead.exitCode || EXIT.failed, reason, isPast: true };
}

async function buildOf(jobs: AsyncIterable<Job> | Job[], sources: FailedRun['sources'], setting: Setting) {
  const commands: CommandResult[] = [];
  const others: CommandResult[] = [];
  const legs: Leg[] = [];
  let { root } = setting;
  let readStep: ReadStep | undefined;
  const unread: string[] = [];
  for await (const job of likeliestFirst(jobs)) {
    if (!readStep) root = (await sources(job.commit)) ?? emptyFolder();
    readStep ??= await stepReader({ ...setting, root });
    const { name, url, commit } = structuredClone({ name: job.name, url: job.url, commit: job.commit });
    for (const [at, step] of job.failed.entries()) {
      const isSecondary = at > 0 || (rankOf(job) > 0 && commands.length > 0);
      const row = await readStep({ step, leg: name, annotations: job.annotations, isSecondary }, commands.length);
      commands.push(job.followsOthers ? { ...row, messages: [FOLLOWS_OTHERS] } : row);
      const outcome = step.status === 'timed-out' || step.status === 'cancelled' ? step.status : 'failure';
      if (at === 0 && name) legs.push({ name, url, commit, outcome, exitCode: row.exitCode ?? EXIT.failed });
    }
    const [passed] = setting.options.mode === 'explain' ? [] : job.passed;
    const step = passed && { ...passed, output: job.passed.flatMap(({ output }) => output) };
    if (step) others.push(await readStep({ step, leg: name, isSecondary: commands.length > 0 }, null));
    if (job.unread) unread.push(`the job ${name} could not be read: ${job.unread}`);
  }
  const verdict = verdictOn(commands[0], legs);
  const tests = sumOfTests([...commands, ...others]);
  const build: Build = { root, tags: [], commands, verdict, tests, legs: legs.length > 0 ? legs : undefined };
  // With no log at all, the run was not read, whatever its annotations tell.
  if (unread[0] && unread.length === legs.length)
    build.verdict = { ...verdict, reason: unread[0], isPast: false, inexcusable: true };
  return build;
}

/** Reads a saved log, whose sources are the files at hand. */
export async function explainLog(bytes: AsyncIterable<Uint8Array>, name: string, setting: Setting): Promise<Build> {
  const { mode, encoding } = setting.options;
  const jobs = await jobsOfFile(bytes, name, mode === 'explain', { encoding, warn: setting.journal.warn });
  return buildOf(jobs, async () => setting.root, setting);
}

export async function explainRun(setting: Setting): Promise<Build> {
  const { host, journal, options } = setting;
  if (!host.failedRun) throw new Fault('there is no run to explain; name a saved log');
  const run = await host.failedRun(journal.warn);
  if (run.jobs.length === 0) return { root: setting.root, tags: [], commands: [], legs: [], verdict: PASSED };
  // Each log becomes garbage once it is read. By default V8 would let several pile up.
  if (run.jobs.length > 1) setFlagsFromString('--heap-growing-percent=50');
  const jobs = jobsOfRun(run.jobs, { encoding: options.encoding, warn: journal.warn });
  return buildOf(jobs, (commit) => run.sources(commit), setting);
}
