// Takes over a run that has already happened, from the logs of its jobs. Each job is a leg, as in a merge.
import type { Services } from '../build/context.js';
import { type ReadStep, stepReader } from '../build/read-step.js';
import { EXIT, Fault } from '../fault.js';
import type { FailedRun } from '../joblog/failed-run.js';
import type { Step } from '../joblog/job-log.js';
import { type Job, jobsOfFile, jobsOfRun } from '../joblog/read-jobs.js';
import type { Options } from '../options/options.js';
import { sumOfTests } from '../problem/test-counts.js';
import { type CommandResult, describeEnd, labelOf } from '../process/command-result.js';
import { PASSED, type Verdict } from '../process/verdict.js';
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

async function* likeliestFirst(jobs: AsyncIterable<Job>): AsyncGenerator<Job> {
  const later: Job[] = [];
  const shortened = (step: Step): Step => ({ ...step, output: step.output.slice(-LINES_OF_A_LATER_JOB) });
  for await (const job of jobs) {
    if (rankOf(job) === 0) yield job;
    else later.push({ ...job, failed: job.failed.map(shortened) });
  }
  yield* later.sort((a, b) => rankOf(a) - rankOf(b));
}

function verdictOn(lead: CommandResult | undefined, legs: Leg[]): Verdict {
  if (!lead) return PASSED;
  const others = legs.length > 1 ? `, and ${counted(legs.length - 1, 'more job')} did not pass` : '';
  const reason = lead.messages
    ? `${lead.leg ?? 'the job'} ${describeEnd(lead)}. ${FOLLOWS_OTHERS}`
    : `${labelOf(lead)} ${describeEnd(lead)}${others}`;
  return { status: lead.status as Verdict['status'], exitCode: lead.exitCode || EXIT.failed, reason, isPast: true };
}

async function buildOf(jobs: AsyncIterable<Job>, sources: FailedRun['sources'], setting: Setting) {
  const commands: CommandResult[] = [];
  const others: CommandResult[] = [];
  const legs: Leg[] = [];
  let { root } = setting;
  let readStep: ReadStep | undefined;
  const unread: string[] = [];
  for await (const job of likeliestFirst(jobs)) {
    const { name, url, commit, passed = [] } = job;
    if (!readStep) root = await sources(commit);
    readStep ??= await stepReader({ ...setting, root });
    for (const [at, step] of job.failed.entries()) {
      // A step such as `exit 1` leaves the cause to the step whose failure it passes on.
      const isSecondary = (at > 0 && job.failed[0]?.output.length !== 0) || (rankOf(job) > 0 && commands.length > 0);
      const row = await readStep({ step, leg: name, annotations: job.annotations, isSecondary }, commands.length);
      commands.push(job.followsOthers ? { ...row, messages: [FOLLOWS_OTHERS] } : row);
      const outcome = step.status === 'timed-out' || step.status === 'cancelled' ? step.status : 'failure';
      if (at === 0 && name) legs.push({ name, url, commit, outcome, exitCode: row.exitCode ?? EXIT.failed });
    }
    const step = { name: '', status: 'passed' as const, output: passed.flatMap(({ output }) => output) };
    if (passed.length > 0) others.push(await readStep({ step, leg: name, isSecondary: commands.length > 0 }, null));
    if (job.unread) unread.push(job.unread);
  }
  const [first, ...rest] = legs.filter(({ commit }) => commit);
  const drifted = rest.find(({ commit }) => commit !== first?.commit);
  if (drifted)
    setting.journal.warn(`${drifted.name} built another commit than ${first?.name}, so its lines may be off`);
  const verdict = verdictOn(commands[0], legs);
  const tests = sumOfTests([...commands, ...others]);
  const build: Build = { root, tags: [], commands, verdict, tests, legs: legs.length > 0 ? legs : undefined };
  // With no log at all, the run was not read, whatever its annotations tell.
  if (unread[0] && unread.length === legs.length)
    build.verdict = { ...verdict, reason: unread[0], isPast: false, inexcusable: true };
  return build;
}

/** Reads a saved log, whose sources are the files at hand. */
export function explainLog(bytes: AsyncIterable<Buffer>, name: string, setting: Setting): Promise<Build> {
  const { mode, encoding } = setting.options;
  const jobs = jobsOfFile(bytes, name, mode === 'explain', { encoding, warn: setting.journal.warn });
  return buildOf(jobs, async () => setting.root, setting);
}

export async function explainRun(setting: Setting): Promise<Build> {
  const { host, journal, options } = setting;
  if (!host.failedRun) throw new Fault('there is no run to explain; name a saved log');
  const run = await host.failedRun(journal.warn);
  if (run.jobs.length === 0) return { root: setting.root, tags: [], commands: [], legs: [], verdict: PASSED };
  return buildOf(jobsOfRun(run.jobs, { encoding: options.encoding, warn: journal.warn }), run.sources, setting);
}
