import type { Verdict } from '../process/verdict.js';

export interface Step {
  name: string;
  /** The text of a `run:` step. */
  script?: string;
  /** Relative to the workspace, if the log tells it. */
  folder?: string;
  output: string[];
  /** As far as the log tells: it does not say that a step has `continue-on-error`. */
  status: Verdict['status'];
  /** A step that passed has one if it printed what looks like the runner's last word. */
  exitCode?: number;
  /** It is the runner's own work, before or after the workflow's steps. */
  isRunners?: boolean;
  /** In milliseconds, if the log has times. */
  startedAt?: number;
  endedAt?: number;
}

export interface JobLog {
  name?: string;
  /** The commit that the job checked out. */
  commit?: string;
  steps: Step[];
}

/** What the API tells of a job. */
export interface Known {
  /** `owner/name` */
  repository?: string;
  /** The name of the step that failed, and its times in milliseconds, which the API cuts to whole seconds. */
  step?: string;
  start?: number;
  end?: number;
}
