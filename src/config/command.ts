import { type Advice, Fault, type Position, type Warn } from '../fault.js';
import type { Options } from '../options/options.js';

/** Whose names a command's placeholders have. `.upbuild` has none. */
export type Dialect = 'none' | 'atom-build' | 'process-palette' | 'shell-commands';

/** A user's regular expression, in XRegExp's syntax. */
export interface Pattern {
  source: string;
  flags?: string;
  /** `by-result` is an error if the command fails and a notice if not. Such a pattern sees one line at a time. */
  severity: 'error' | 'warning' | 'by-result';
  /** The key or input that it came from. */
  name: string;
  at?: Position;
}

export interface EnvFile {
  path: string;
  at: Position;
  /** `.upbuild.env`, which nobody asked for: it may be missing, and `--ub-no-env` skips it. */
  implicit?: boolean;
  /** From the header: read once, for all commands. */
  shared?: boolean;
}

/** What a hook knows about one run of its command. */
export interface RunFacts {
  /** The values of the command's placeholders, and after the run `stdout`, `stderr` and `exitStatus`. */
  values: Record<string, string>;
  env: Record<string, string | undefined>;
  fill(template: string): string;
  /** Sends a message to the log and the summary. */
  say(message: string): void;
  /** What ends the hook if it does not end by itself. */
  limits: { limitMs?: number; signal: AbortSignal };
}

export type Ending = 'passed' | 'failed' | 'not-started';

/** Code that a config runs around its command. */
export interface Hooks {
  /** Runs first, and returns the command as it is now. */
  revise?(): Promise<Command>;
  start?(facts: RunFacts): unknown;
  finish?(ending: Ending, facts: RunFacts): unknown;
  /** How many characters of stdout and of stderr `finish` needs. Unless it is set they share one pipe. */
  streams?: number;
  /** Each takes the whole output and returns what it found. */
  matchers?: ((output: string) => unknown)[];
}

/** What is known of a command that we composed for a detected tool, and that nobody wrote down. */
export interface Offered {
  /** What prepares a fresh checkout for it, such as an install. */
  needs: Command[];
  /** Warnings that apply if it runs. */
  caveats: string[];
  /** A linter or tests, or an install for them. If it fails, the commands that do not need it still run. */
  isCheck?: boolean;
  /** Gives a warning, if there is one, once it has passed. */
  afterPassing?(): string | undefined;
  /** A warning for when it fails. */
  afterFailing?: string;
  /** For a part of `ci`: the words that `reject` can drop it by. */
  rejectedBy?: string[];
  /** For a default that would build nothing: why a run of it alone is refused. */
  idle?: { why: string; advice?: Advice };
}

/** The one model of a command, whatever the format. */
export interface Command {
  /** A target's name. A command without one goes by its words. */
  name?: string;
  at?: Position;
  /** The project's folder, which relative paths start from. */
  folder: string;
  tags: string[];
  manual: boolean;
  disabled?: boolean;
  /** The program and its mandatory arguments. */
  words: string[];
  /** Arguments that the caller's replace. */
  defaults: string[];
  /** The caller's arguments are not meant for it. */
  takesNoArguments?: boolean;
  /**
   * `direct` takes the words as they are. `shell` joins them unquoted. `shell-line` is one line that goes to the
   * shell unless it names a program. `script` is a script for `shell`. `upbuild` is run by us.
   */
  launch: 'direct' | 'shell' | 'shell-line' | 'script' | 'upbuild';
  shell?: Options['shell'];
  dialect: Dialect;
  cwd?: { path: string; at?: Position };
  mkdirs?: { path: string; at: Position }[];
  env: Record<string, string>;
  envFiles?: EnvFile[];
  /** Placeholders that a dialog would fill. */
  questions?: { variable: string; prompt: string; initial: string }[];
  /** The command is about a file, even if it has no file placeholder. */
  needsFile?: boolean;
  /** A negative key is a signal. */
  retmap?: Map<number, number>;
  killSignals?: NodeJS.Signals[];
  outfile?: string;
  hideOutput?: 'always' | 'unless-failed';
  /** Where a copy of the output goes; `true` for a temporary file. */
  copyOutput?: string | true;
  patterns: Pattern[];
  /** Whether built-in matchers run under `matchers: auto`. If unset, they do when there are no patterns. */
  builtInMatchers?: boolean;
  hooks?: Hooks;
  offered?: Offered;
}

export interface Config {
  /** Absolute. For detected tools, the file by which the first was detected. */
  file?: string;
  folder: string;
  commands: Command[];
  /** No `Entering directory` lines. */
  quiet?: boolean;
  /** Which tool was detected, and why. */
  detected?: string;
  /** What is left unchecked by the default, and by `ci`. */
  advice?: { default?: Advice; ci?: Advice };
}

/** What every format's reader is given. */
export interface Reading {
  /** The project's folder: the config's own, unless the config is in the home folder. */
  folder: string;
  /** Of files that have no byte-order mark, if the user has said. */
  encoding?: string;
  warn: Warn;
  /** Prints a line for a config script. */
  say(message: string): void;
}

/** A command with nothing but what its format gives. */
export function commandWith(given: Pick<Command, 'folder' | 'words' | 'launch'> & Partial<Command>): Command {
  return { tags: [], manual: false, defaults: [], dialect: 'none', env: {}, patterns: [], ...given };
}

export const noCommands = (at: Position): Fault => new Fault("there are no 'commands'", at);

/** A named target runs only when selected, unless it is the only one. */
export function withSoleDefault(commands: Command[]): Command[] {
  return commands.length === 1 ? commands.map((command) => ({ ...command, manual: false })) : commands;
}
