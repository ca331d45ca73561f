// Turns the logs of a run's jobs, or a saved log, into the steps that are to be diagnosed.
import { Fault, type Warn } from '../fault.js';
import { withoutEscapes } from '../output/clean.js';
import { LastBytes } from '../output/last-bytes.js';
import { Recoder } from '../output/recode.js';
import { toOutputLine } from './annotations.js';
import type { FailedJob, JobAnnotation } from './failed-run.js';
import { checksOtherJobs, failedSteps, lastStep } from './failed-steps.js';
import { HEAD_SIZE, linesOf, parseLog, whyNoLog } from './formats.js';
import type { JobLog, Known, Step } from './job-log.js';
import { parseRunnerLog } from './runner-log.js';

const LONGEST_LOG = 64 * 1024 * 1024;

export interface Job {
  name?: string;
  url?: string;
  commit?: string;
  /** The one that failed the job comes first. */
  failed: Step[];
  /** Only where the problems of all steps are wanted. */
  passed?: Step[];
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

/** The end of a log, as UTF-8. */
async function endOf(bytes: AsyncIterable<Buffer>, name: string, { encoding, warn }: Reading): Promise<Buffer> {
  const [kept, recoder] = [new LastBytes(LONGEST_LOG), new Recoder(encoding)];
  for await (const chunk of bytes) kept.write(recoder.write(chunk));
  kept.write(recoder.end());
  const log = kept.bytes();
  if (!kept.overflowed) return log;
  warn(`only the last 64 MiB of ${name} were read`, undefined, { unread: true });
  return log.subarray(log.indexOf('\n') + 1);
}

/** A job's name comes from the workflow, which a fork may have written, and goes into our own messages. */
const printable = (name: string): string => withoutEscapes(name).replace(/\p{Cc}/gu, '');

function toJob({ name, commit, steps }: JobLog, known?: Known): Job {
  const failed = failedSteps(steps, known);
  const followsOthers = failed[0] && checksOtherJobs(failed[0], steps);
  return { name: name && printable(name), commit, failed, followsOthers };
}

/** For a job that has failed, even if its log does not show where. */
function toFailedJob(log: JobLog, warn: Warn, known?: Known): Job {
  const job = toJob(log, known);
  const step = lastStep(log.steps);
  if (job.failed.length > 0 || !step) return job;
  if (step.name && !step.exitCode)
    warn(`the log${job.name ? ` of ${job.name}` : ''} shows no failed step, so its last step is blamed`);
  return { ...job, failed: [{ ...step, status: 'failed' }] };
}

/** The jobs of a saved log. With `hasFailed`, only the failed ones, or else the last is taken as failed. */
export async function* jobsOfFile(bytes: AsyncIterable<Buffer>, name: string, hasFailed: boolean, reading: Reading) {
  const text = await endOf(bytes, name, reading);
  const fault = whyNoLog(text.toString('utf8', 0, HEAD_SIZE));
  if (fault) throw new Fault(`${name} ${fault}`);
  let last: JobLog | undefined;
  let showsFailure = false;
  for (last of parseLog(text)) {
    const job = toJob(last);
    showsFailure ||= job.failed.length > 0;
    if (!hasFailed) yield { ...job, passed: last.steps.filter(({ status }) => status === 'passed') };
    else if (job.failed.length > 0) yield job;
  }
  if (hasFailed && !showsFailure) yield toFailedJob(last ?? parseRunnerLog([...linesOf(text)]), reading.warn);
}

async function readJob(job: FailedJob, reading: Reading): Promise<Job> {
  const { url, status, known, annotations = [] } = job;
  const name = printable(job.name);
  const bytes = await job.log();
  const text = typeof bytes === 'string' ? Buffer.alloc(0) : await endOf(bytes, `the log of ${name}`, reading);
  const fault = whyNoLog(text.toString('utf8', 0, HEAD_SIZE));
  if (fault) {
    const unread = `the job ${name} could not be read: ${typeof bytes === 'string' ? bytes : `its log ${fault}`}`;
    reading.warn(unread);
    const step = { name: known.step ?? 'the job', output: annotations.map(toOutputLine), status };
    return { name, url, annotations, unread, failed: [step] };
  }

  const read = toFailedJob({ ...parseRunnerLog([...linesOf(text)], known), name }, reading.warn, known);
  const failed = read.failed.map((step, index) => ({
    ...step,
    name: index === 0 && known.step && known.step !== `Run ${step.name}` ? known.step : step.name,
    // The log of a job that ran out of time says only that it was cancelled.
    status: status !== 'failed' && step.exitCode === undefined ? status : step.status,
  }));
  return { ...read, url, annotations, failed };
}

/** Reads one log at a time. */
export async function* jobsOfRun(jobs: FailedJob[], reading: Reading): AsyncGenerator<Job> {
  for (const job of jobs) yield await readJob(job, reading);
}
