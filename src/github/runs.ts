// Finds the failed jobs of workflow runs, and their logs.
import { createReadStream } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { EXIT, Fault, messageOf, type Warn } from '../fault.js';
import type { FailedJob, JobAnnotation } from '../joblog/failed-run.js';
import { scratchPath } from '../process/scratch.js';
import { counted } from '../text/words.js';
import { type Api, ApiError, isRefusal } from './api.js';
import type { Run } from './event.js';
import { whyRequestFailed } from './server.js';

const PAGE = 100;
const MOST_PAGES = 30;
/** The waits for a log that is late. All jobs share them. */
const LATE_LOG_MS = [1000, 2000, 4000, 8000];
/** A log is not late if its job ended this long ago. */
const SETTLED_MS = 5 * 60_000;
const MOST_JOBS = 50;

interface Progress {
  name: string;
  conclusion?: string | null;
  started_at?: string | null;
  completed_at?: string | null;
}

interface Job extends Progress {
  id: number;
  html_url?: string;
  check_run_url?: string;
  steps?: Progress[];
}

interface Annotation {
  path?: string;
  start_line?: number;
  start_column?: number | null;
  annotation_level?: string;
  message?: string;
}

const hasEnded = ({ conclusion }: Progress | Run): boolean => Boolean(conclusion);
const wasCancelled = ({ conclusion }: Progress): boolean => conclusion === 'cancelled';
const hasFailed = ({ conclusion }: Progress): boolean => conclusion === 'failure' || conclusion === 'timed_out';
const nameOf = ({ name, id }: Run): string => `the run ${id}${name ? ` of ${name}` : ''}`;

export const unreadable = (message: string): Fault => new Fault(message, undefined, EXIT.failed);

function cannotRead(what: string, error: unknown): Fault {
  const status = error instanceof ApiError ? error.status : 0;
  if (status === 401) return unreadable(`cannot read ${what}: ${messageOf(error)}; the token is wrong or has expired`);
  const doubt = status === 404 ? ', or there is no such run' : '';
  return unreadable(`cannot read ${what}: ${whyRequestFailed(error, `the permission actions: read${doubt}`)}`);
}

/** The workflow runs of one repository. Whatever keeps a run from being read is a `Fault`. */
export class Runs {
  /** Logs are read one at a time, so they share a file. */
  private readonly file = scratchPath();
  private annotationsAreDown = false;
  private readonly waits = [...LATE_LOG_MS];

  constructor(
    private readonly api: Api,
    /** Told how much of a job's log has arrived, and then, with no bytes, that the download is over. */
    private readonly onProgress?: (job: string, bytes?: number) => void,
  ) {}

  private get<T>(what: string, path: string, parameters?: object): Promise<T> {
    return this.api.request<T>(`GET /actions${path}`, parameters).catch((error: unknown) => {
      throw cannotRead(`${what} in ${this.api.repository} on ${new URL(this.api.server.url).host}`, error);
    });
  }

  private async list<T>(what: string, path: string, key: string, parameters?: object): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; page <= MOST_PAGES; page++) {
      const answer = await this.get<Record<string, unknown>>(what, path, { ...parameters, per_page: PAGE, page });
      const listed = answer[key];
      if (!Array.isArray(listed)) break;
      items.push(...listed);
      if (listed.length === 0 || items.length >= Number(answer.total_count)) return items;
    }
    throw unreadable(`cannot read ${what}: the API gave no complete list`);
  }

  run(id: string, attempt?: string): Promise<Run> {
    return this.get(`the run ${id}`, `/runs/${id}${attempt ? `/attempts/${attempt}` : ''}`);
  }

  /** The newest run of each workflow and event. */
  async ofCommit(sha: string): Promise<Run[]> {
    const runs = await this.list<Run>('the runs', '/runs', 'workflow_runs', { head_sha: sha });
    const oldestFirst = runs.filter((run) => run.head_sha === sha).sort((a, b) => Number(a.id) - Number(b.id));
    return [...new Map(oldestFirst.map((run) => [`${run.workflow_id ?? run.name} ${run.event}`, run])).values()];
  }

  /** One job, or none if it passed. */
  async failedJob(id: string): Promise<FailedJob[]> {
    const job = await this.get<Job>(`the job ${id}`, `/jobs/${id}`);
    if (!hasEnded(job)) throw unreadable(`the job ${job.name} is still going, and has no log until it ends`);
    if (job.conclusion === 'success') return [];
    if (hasFailed(job) || wasCancelled(job)) return [await this.toFailedJob(job)];
    throw unreadable(`the job ${job.name} did not run: it ended as ${job.conclusion}`);
  }

  /** None if the run passed. `isOwn` says that we are one of its jobs. */
  async failedJobs(run: Run, warn: Warn, isOwn = false): Promise<FailedJob[]> {
    if (run.conclusion === 'success') return [];
    const path = `/runs/${run.id}${run.run_attempt ? `/attempts/${run.run_attempt}` : ''}/jobs`;
    const jobs = await this.list<Job>(`the jobs of ${nameOf(run)}`, path, 'jobs');
    const failed = await this.failedAmong(jobs, warn);
    const going = jobs.filter((job) => !hasEnded(job));
    const others = going.length - Number(isOwn);
    if (failed.length > 0 && others > 0) warn(`${nameOf(run)} is still going, with ${counted(others, 'job')} to come`);
    if (failed.length > 0) return failed;

    if (hasEnded(run))
      throw unreadable(
        `${nameOf(run)} ended as ${run.conclusion} with no failed job; see ${run.html_url ?? 'its page'}`,
      );
    if (!isOwn) throw unreadable(`${nameOf(run)} is still going, and no job has failed yet`);
    const hasPassed = jobs.some(({ conclusion }) => conclusion === 'success');
    if (hasPassed && others <= 0 && !going.some(({ steps }) => steps?.some(hasFailed))) return [];
    throw unreadable(
      'this run is still going, and no job has failed yet. A job has no log until it ends, so put mode: explain in a job of its own, with the others in its needs',
    );
  }

  /** Cancelled jobs count only where nothing failed, or where no annotations could tell whether they timed out. */
  private async failedAmong(jobs: Job[], warn: Warn): Promise<FailedJob[]> {
    const candidates = [...jobs.filter(hasFailed), ...jobs.filter(wasCancelled)];
    const more = candidates.length - MOST_JOBS;
    if (more > 0) warn(`only ${MOST_JOBS} jobs were read, and ${counted(more, 'more job')} did not pass`);
    const read: FailedJob[] = [];
    for (const job of candidates.slice(0, MOST_JOBS)) read.push(await this.toFailedJob(job));
    if (read.every(({ status }) => status === 'cancelled')) return read;
    return read.filter(({ status, annotations }) => status !== 'cancelled' || !annotations);
  }

  private async toFailedJob(job: Job): Promise<FailedJob> {
    const annotations = await this.annotationsOf(job);
    // The API calls a job that ran out of time cancelled.
    const timedOut =
      job.conclusion === 'timed_out' || annotations?.some(({ message }) => message.includes('maximum execution time'));
    const step = job.steps?.find(hasFailed) ?? job.steps?.find(wasCancelled);
    const [start, end] = [step?.started_at, step?.completed_at].map((time) => Date.parse(time ?? ''));
    return {
      name: job.name,
      url: job.html_url,
      status: timedOut ? 'timed-out' : wasCancelled(job) ? 'cancelled' : 'failed',
      known: { repository: this.api.repository, step: step?.name, start, end },
      annotations,
      log: () => this.logOf(job),
    };
  }

  /** The runner keeps at most 50 for a job, which is one page. */
  private async annotationsOf({ id, check_run_url: url = '' }: Job): Promise<JobAnnotation[] | undefined> {
    if (this.annotationsAreDown) return undefined;
    const route = `GET /check-runs/${/\d+$/.exec(url)?.[0] ?? id}/annotations`;
    const listed = await this.api.request<Annotation[]>(route, { per_page: PAGE }).catch((error: unknown) => {
      // Retries for each job would use up the time that the logs need.
      this.annotationsAreDown = !isRefusal(error);
    });
    if (!Array.isArray(listed)) return undefined;
    return listed.map(({ path, start_line: line, start_column: column, annotation_level: level, message }) => ({
      file: path ?? '',
      line: line || null,
      column,
      severity: level === 'warning' || level === 'notice' ? level : 'error',
      message: message ?? '',
    }));
  }

  /** The log goes to a file first, so that a download that breaks off can be repeated. */
  private async logOf(job: Job): Promise<AsyncIterable<Buffer> | string> {
    try {
      await this.api
        .download(`GET /actions/jobs/${job.id}/logs`, this.file, (bytes) => this.onProgress?.(job.name, bytes))
        .finally(() => this.onProgress?.(job.name));
      return createReadStream(this.file);
    } catch (error) {
      if (this.api.signal.aborted) throw unreadable('cancelled while the logs were being downloaded');
      const status = error instanceof ApiError ? error.status : 0;
      if (status === 410) return 'its log has expired';
      if (status !== 404 && isRefusal(error)) throw cannotRead(`the log of the job ${job.name}`, error);
      if (status !== 404) return `its log cannot be downloaded: ${messageOf(error)}`;
      const isSettled = wasCancelled(job) || Date.now() - Date.parse(job.completed_at ?? '') > SETTLED_MS;
      if (isSettled) return 'it has no log, or the log was deleted';
      const wait = this.waits.shift();
      if (wait === undefined) return 'its log is not there yet; try again in a minute';
      await sleep(wait, undefined, { signal: this.api.signal }).catch(() => undefined);
      return this.logOf(job);
    }
  }
}
