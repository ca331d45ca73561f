// Turns the logs of a run's jobs, or a saved log, into the steps that are to be diagnosed.
import { Fault, type Warn } from '../fault.js';
import { withoutEscapes } from '../output/clean.js';
import { LastBytes } from '../output/last-bytes.js';
import { Recoder } from '../output/recode.js';
import { counted } from '../text/words.js';
import { toOutputLine } from './annotations.js';
import type { FailedJob, JobAnnotation } from './failed-run.js';
import { checksOtherJobs, failedSteps, lastStep } from './failed-steps.js';
import { linesOf, parseLog, whyNoLog } from './formats.js';
import type { Blamed, JobLog, Step } from './job-log.js';
import { parseRunnerLog } from './runner-log.js';

const MOST_JOBS = 50;
const LONGEST_LOG = 64 * 1024 * 1024;
const STATUSES: FailedJob['status'][] = ['failed', 'timed-out', 'cancelled'];

export interface Job {
  name?: string;
  url?: string;
  commit?: string;
  /** The one that failed the job comes first. */
  failed: Step[];
  passed: Step[];
  annotations?: JobAnnotation[];
  /** Why it has no log. */
  unread?: string;
  /** It failed only because another job did. */
  followsOthers?: boolean;
}

interface Reading {
  encoding?: string;
  warn: Warn;
}

async function lastTextOf(bytes: AsyncIterable<Uint8Array>, name: string, reading: Reading): Promise<string> {
  const [kept, recoder] = [new LastBytes(LONGEST_LOG), new Recoder(reading.encoding)];
  for await (const chunk of bytes) kept.write(recoder.write(Buffer.from(chunk)));
  kept.write(recoder.end());
  const text = kept.bytes().toString();
  if (!kept.overflowed) return text;
  reading.warn(`only the last 64 MiB of ${name} were read`, undefined, { unread: true });
  return text.slice(text.indexOf('\n') + 1);
}

/** A job's name comes from the workflow, which a fork may have written, and goes into our own messages. */
const printable = (name: string): string => withoutEscapes(name).replace(/\p{Cc}/gu, '');

function toJob({ name, commit, steps }: JobLog, blamed?: Blamed): Job {
  const failed = failedSteps(steps, blamed);
  const passed = steps.filter((step) => step.status === 'passed');
  return {
    name: name && printable(name),
    commit,
    failed,
    passed,
    followsOthers: failed[0] && checksOtherJobs(failed[0], steps),
  };
}

function takenAsFailed(job: Job, status: FailedJob['status'], { warn }: Reading): Job {
  const step = lastStep(job.passed);
  if (job.failed.length > 0 || !step) return job;
  if (step.name && !step.exitCode)
    warn(`the log${job.name ? ` of ${job.name}` : ''} shows no failed step, so its last step is blamed`);
  return { ...job, failed: [{ ...step, status }] };
}

/** The jobs of a saved log. With `hasFailed`, a log that shows no failure is taken as failed all the same. */
export async function jobsOfFile(bytes: AsyncIterable<Uint8Array>, name: string, hasFailed: boolean, reading: Reading) {
  const text = await lastTextOf(bytes, name, reading);
  const fault = whyNoLog(text);
  if (fault) throw new Fault(`${name} ${fault}`);
  const jobs = parseLog(text).map((log) => toJob(log));
  if (!hasFailed) return jobs;
  const failed = jobs.filter((job) => job.failed.length > 0);
  return failed.length > 0 ? failed : jobs.slice(-1).map((job) => takenAsFailed(job, 'failed', reading));
}

async function readJob(job: FailedJob, reading: Reading): Promise<Job> {
  const { url, failedStep } = job;
  const name = printable(job.name);
  const annotations = (await job.annotations?.()) ?? [];
  // The API calls a job that ran out of time cancelled, and so does its log.
  const ranOutOfTime = annotations.some(({ message }) => message.includes('exceeded the maximum execution time'));
  const status = ranOutOfTime ? 'timed-out' : job.status;
  const bytes = await job.log();
  const text = typeof bytes === 'string' ? '' : await lastTextOf(bytes, `the log of ${name}`, reading);
  const fault = whyNoLog(text);
  if (fault) {
    const unread = typeof bytes === 'string' ? bytes : `its log ${fault}`;
    reading.warn(`the job ${name} could not be read: ${unread}`);
    const output = annotations.map(toOutputLine);
    const step = { name: failedStep?.name ?? 'the job', output, status, startedAt: NaN, endedAt: NaN };
    return { name, url, annotations, unread, failed: [step], passed: [] };
  }

  const [start, end] = [failedStep?.startedAt, failedStep?.completedAt].map((time) => Date.parse(time ?? ''));
  const blamed = { name: failedStep?.name, start, end };
  const read = takenAsFailed(toJob(parseRunnerLog(linesOf(text), blamed), blamed), status, reading);
  const failed = read.failed.map((step, index) => ({
    ...step,
    name: index === 0 && failedStep && failedStep.name !== `Run ${step.name}` ? failedStep.name : step.name,
    status: status !== 'failed' && step.exitCode === undefined ? status : step.status,
  }));
  return { ...read, name, url, annotations, failed, passed: [] };
}

/** Reads one log at a time, and those of cancelled jobs last. */
export async function* jobsOfRun(jobs: FailedJob[], reading: Reading): AsyncGenerator<Job> {
  const sorted = jobs.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
  const more = sorted.length - MOST_JOBS;
  if (more > 0) reading.warn(`only ${MOST_JOBS} jobs were read, and ${counted(more, 'more job')} did not pass`);
  for (const job of sorted.slice(0, MOST_JOBS)) yield await readJob(job, reading);
}
