// Finds the failed jobs of workflow runs, and their logs.
import { createReadStream, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, EXIT, Fault, type Warn } from '../fault.js';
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
/** Each cancelled job costs a request, to learn whether it timed out. */
const MOST_CANCELLED = 50;
const PASSING = ['success', 'neutral', 'skipped'];

interface Progress {
  name: string;
  status?: string;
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
const hasFailed = ({ conclusion }: Progress): boolean => conclusion === 'failure' || conclusion === 'timed_out';
const nameOf = ({ name, id }: Run): string => `the run ${id}${name ? ` of ${name}` : ''}`;

export const unreadable = (message: string): Fault => new Fault(message, undefined, EXIT.failed);

function cannotRead(what: string, error: unknown): Fault {
  const status = error instanceof ApiError ? error.status : 0;
  if (status === 401) return unreadable(`cannot read ${what}: ${causeOf(error)}; the token is wrong or has expired`);
  const doubt = status === 404 ? ', or there is no such run' : '';
  return unreadable(`cannot read ${what}: ${whyRequestFailed(error, `the permission actions: read${doubt}`)}`);
}

async function* contentsOf(file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(file);
  } finally {
    rmSync(file, { force: true });
  }
}

/** The workflow runs of one repository. Whatever keeps a run from being read is a `Fault`. */
export class Runs {
  /** The jobs' own annotations that have been read so far. */
  readonly annotations: JobAnnotation[] = [];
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
    const oldestFirst = runs.sort((a, b) => Number(a.id) - Number(b.id));
    return [...new Map(oldestFirst.map((run) => [`${run.workflow_id ?? run.name} ${run.event}`, run])).values()];
  }

  /** One job, or none if it passed. */
  async failedJob(id: string): Promise<FailedJob[]> {
    const job = await this.get<Job>(`the job ${id}`, `/jobs/${id}`);
    if (!hasEnded(job)) throw unreadable(`the job ${job.name} is still going, and has no log until it ends`);
    if (job.conclusion === 'success') return [];
    const failed = await this.failedAmong([job]);
    if (failed.length === 0) throw unreadable(`the job ${job.name} did not run: it ended as ${job.conclusion}`);
    return failed;
  }

  /** None if the run passed. `isOwn` says that we are one of its jobs. */
  async failedJobs(run: Run, warn: Warn, isOwn = false): Promise<FailedJob[]> {
    if (run.conclusion === 'success') return [];
    const path = `/runs/${run.id}${run.run_attempt ? `/attempts/${run.run_attempt}` : ''}/jobs`;
    const jobs = await this.list<Job>(`the jobs of ${nameOf(run)}`, path, 'jobs');
    const failed = await this.failedAmong(jobs);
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

  /** A job that ran out of time is listed as cancelled. Other cancelled jobs count only where nothing failed. */
  private async failedAmong(jobs: Job[]): Promise<FailedJob[]> {
    const failed: FailedJob[] = [];
    const cancelled: FailedJob[] = [];
    for (const job of jobs.filter(({ conclusion }) => conclusion && !PASSING.includes(conclusion))) {
      if (hasFailed(job)) failed.push(this.toFailedJob(job, job.conclusion === 'failure' ? 'failed' : 'timed-out'));
      if (job.conclusion !== 'cancelled') continue;
      const notes = cancelled.length < MOST_CANCELLED ? await this.annotationsOf(job) : [];
      const timedOut = notes?.some(({ message }) => message.includes('exceeded the maximum execution time'));
      // Where the annotations cannot be read, the job may have timed out.
      (timedOut === false ? cancelled : failed).push(this.toFailedJob(job, timedOut ? 'timed-out' : 'cancelled'));
    }
    return failed.length > 0 ? failed : cancelled;
  }

  private toFailedJob(job: Job, status: FailedJob['status']): FailedJob {
    const step = job.steps?.find(hasFailed) ?? job.steps?.find(({ conclusion }) => conclusion === 'cancelled');
    return {
      name: job.name,
      url: job.html_url,
      status,
      failedStep: step && {
        name: step.name,
        startedAt: step.started_at ?? undefined,
        completedAt: step.completed_at ?? undefined,
      },
      log: () => this.logOf(job),
      annotations: async () => {
        const annotations = (await this.annotationsOf(job)) ?? [];
        this.annotations.push(...annotations);
        return annotations;
      },
    };
  }

  /** The runner keeps at most 50 for a job, which is one page. */
  private async annotationsOf({ id, check_run_url: url = '' }: Job): Promise<JobAnnotation[] | undefined> {
    const route = `GET /check-runs/${/\d+$/.exec(url)?.[0] ?? id}/annotations`;
    const listed = await this.api.request<Annotation[]>(route, { per_page: PAGE }).catch(() => undefined);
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
  private async logOf(job: Job): Promise<AsyncIterable<Uint8Array> | string> {
    const file = scratchPath();
    try {
      await this.api
        .download(`GET /actions/jobs/${job.id}/logs`, file, (bytes) => this.onProgress?.(job.name, bytes))
        .finally(() => this.onProgress?.(job.name));
      return contentsOf(file);
    } catch (error) {
      if (this.api.signal.aborted) throw unreadable('cancelled while the logs were being downloaded');
      const status = error instanceof ApiError ? error.status : 0;
      if (status === 410) return 'its log has expired';
      if (status !== 404 && isRefusal(error)) throw cannotRead(`the log of the job ${job.name}`, error);
      if (status !== 404) return `its log cannot be downloaded: ${causeOf(error)}`;
      if (Date.now() - Date.parse(job.completed_at ?? '') > SETTLED_MS) return 'it has no log, or the log was deleted';
      const wait = this.waits.shift();
      if (wait === undefined) return 'its log is not there yet; try again in a minute';
      await sleep(wait, undefined, { signal: this.api.signal }).catch(() => undefined);
      return this.logOf(job);
    }
  }
}
