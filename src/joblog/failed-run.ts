import type { Severity } from '../problem/problem.js';
import type { Known } from './job-log.js';

/** One of a job's own annotations. Only there do the file and line of an `::error file=…::` survive. */
export interface JobAnnotation {
  /** Relative to the top of the repository. */
  file: string;
  line: number | null;
  column?: number | null;
  severity: Severity;
  message: string;
}

export interface FailedJob {
  name: string;
  /** The address of its page. */
  url?: string;
  status: 'failed' | 'timed-out' | 'cancelled';
  known: Known;
  /** Undefined if they cannot be read. */
  annotations?: JobAnnotation[];
  /** The bytes of its log, or why there is none, such as `its log has expired`. A `Fault` ends the whole reading. */
  log(): Promise<AsyncIterable<Buffer> | string>;
}

/** A run that has already happened. */
export interface FailedRun {
  /** None if the run passed. */
  jobs: FailedJob[];
  /** A folder with the files of a commit, or else of the run's own. It is empty if they cannot be had. */
  sources(commit: string | undefined): Promise<string>;
}
