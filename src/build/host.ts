import type { Warn } from '../fault.js';
import type { FailedRun } from '../joblog/failed-run.js';
import type { Baseline } from '../problem/fingerprint.js';
import type { BuildLog } from '../process/log.js';
import type { Changes } from '../repo/changes.js';
import type { CheckoutRecord } from '../repo/checkout-record.js';
import type { IsCommitted } from '../repo/committed.js';

/** What the Action's inputs were made from. */
export interface Workflow {
  /** The workflow's source, which is public. A word of the inputs that is not in it may be a secret. */
  text: string;
  /** The values of its expressions that may be secrets, even if they are only a part of a word. */
  pasted: string[];
}

/** A job's place in its matrix. */
export interface MatrixLeg {
  job: string;
  /** Such as `ubuntu-latest, 22`. */
  values: string;
  /** From 0. It and `total` are absent where the runner does not count the legs. */
  index?: number;
  total?: number;
}

/** All that differs between running as an Action and running in a terminal. */
export interface Host {
  /** Where the search for a config starts, and what paths in options are relative to. */
  start: string;
  /** The Action's workspace: the top of the search, and the root of reported paths. */
  workspace?: string;
  /** The folder with the user's own targets. */
  home?: string;
  log: BuildLog;
  /** Whether anyone will look at the problems. If not, output is left alone. */
  wantsProblems: boolean;
  stdin: 'inherit' | 'ignore';
  /** Whether each command gets a process group of its own. Otherwise only one with a timeout and no terminal does. */
  ownGroups: boolean;
  onTerminal: boolean;
  /** Its reason is the name of a signal, or an error that nothing caught. */
  signal: AbortSignal;
  /** What the run is called among the legs of a matrix. */
  name?: string;
  matrix?: MatrixLeg;
  secrets: string[];
  /** Values that may be secrets, and so are kept from the API. */
  withheld?: string[];
  workflow?: Workflow;
  branch(): Promise<string>;
  /** The changes, or why they are not known. */
  changes(root: string, warn: Warn): Promise<Changes | string>;
  checkout?: CheckoutRecord;
  /** Reads files from the published commit, if that is at hand. A host that has this shows no other source lines. */
  committed?(files: string[]): IsCommitted | undefined;
  /** For a summary that is posted: the address of the run, and of a place in the source. */
  links?: { run?: string; place(place: { file: string | null; line: number | null }): string | undefined };
  /** What the user should know about the circumstances, whatever comes of the build. */
  warnings?: string[];
  /** The baseline that is stored under the check's name for the base commit, or why there is none. */
  baseline?(redact: (name: string) => string): Promise<Baseline | string>;
  /** The run that `mode: explain` reads if it is given no log. It throws a `Fault` if that cannot be read. */
  failedRun?(warn: Warn): Promise<FailedRun>;
  /** A reported path as the repository has it. */
  repositoryPath(file: string): string;
  ask?(prompt: string, initial: string): Promise<string>;
}
