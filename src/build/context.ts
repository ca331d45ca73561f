import type { Config } from '../config/command.js';
import type { OpenDiagnoser, prepareDiagnosis } from '../diagnose/diagnoser.js';
import type { Options } from '../options/options.js';
import type { ProblemSink } from '../problem/collection.js';
import type { Tested } from '../problem/test-counts.js';
import type { CommandResult } from '../process/command-result.js';
import type { Verdict } from '../process/verdict.js';
import type { Changes } from '../repo/changes.js';
import type { Environment } from './environment.js';
import type { Host } from './host.js';
import type { Journal } from './journal.js';

/** All that a build may touch. Problems and secrets turn up while output streams by, so they go to sinks. */
export interface Services {
  readonly host: Host;
  /** What reported paths are relative to. */
  readonly root: string;
  readonly journal: Journal;
  readonly problems: ProblemSink;
  /** A bare build loads the matchers on demand. The Action starts sooner if nothing in its bundle does so. */
  readonly prepareDiagnosis: typeof prepareDiagnosis;
  readonly secrets: { add(value: string): void; addFrom(variables: NodeJS.ProcessEnv): void };
  /** The files that output has been copied to. */
  readonly copies: Set<string>;
  /** The diff, fetched once. If it is not available, a warning says so and ends with `otherwise`, if that is given. */
  changes(otherwise?: string): Promise<Changes | undefined>;
}

/** What the commands of one config share. A nested `upbuild` has its own. */
export interface Context extends Services {
  readonly config: Config;
  readonly options: Options;
  readonly environment: Environment;
  /** Absent when nobody wants the problems. */
  readonly openDiagnoser?: OpenDiagnoser;
}

/** A row for each of some commands, and the verdict of the first failure. Only a whole build has `tests`. */
export interface Results extends Tested {
  commands: CommandResult[];
  verdict: Verdict;
}
