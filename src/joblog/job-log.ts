import type { Verdict } from '../process/ending.js';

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
  /** In milliseconds, or NaN in a log with no times. */
  startedAt: number;
  endedAt: number;
}

export interface JobLog {
  name?: string;
  /** The commit that the job checked out. */
  commit?: string;
  steps: Step[];
}

/** What is known of one step of the workflow. The times are in milliseconds, which the API cuts to whole seconds. */
export interface Blamed {
  name?: string;
  start?: number;
  end?: number;
}
