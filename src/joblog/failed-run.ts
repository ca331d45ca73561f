import type { Severity } from '../problem/problem.js';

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
  /** The step that the API blames. Its times, in ISO 8601, find it in the log. */
  failedStep?: { name: string; startedAt?: string; completedAt?: string };
  /** The bytes of its log, or why there is none, such as `its log has expired`. A `Fault` ends the whole reading. */
  log(): Promise<AsyncIterable<Uint8Array> | string>;
  annotations?(): Promise<JobAnnotation[]>;
}

/** A run that has already happened. */
export interface FailedRun {
  /** None if the run passed. A run that is still going, and has no failed job yet, is a `Fault`. */
  jobs: FailedJob[];
  /**
   * A folder with the repository's files, or undefined if they cannot be had. It is asked once, with the commit that
   * the first readable log built, if the log tells. The folder must last until the pipeline has returned.
   */
  sources(commit: string | undefined): Promise<string | undefined>;
}
