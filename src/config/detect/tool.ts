import type { Folder } from './folder.js';

/** Why a task is not one to run unasked. Each reads as the end of a sentence about the task. */
export type Flaw = 'builds nothing' | 'only installs' | 'never ends' | 'publishes or signs';

export type CheckKind = 'linter' | 'formatting' | 'types' | 'vet' | 'check';

/** One command that a detected tool offers. */
export interface Task {
  name: string;
  words: string[];
  /** The words are one line for the shell. Otherwise each is one argument, whatever is in it. */
  shell?: boolean;
  /** Its arguments, which replace the caller's. */
  args?: string[];
  /** Relative to the project's folder. */
  cwd?: string;
  env?: Record<string, string>;
  /** What a fresh checkout has to run first. */
  needs?: Task[];
  flaw?: Flaw;
  /** It does no more than print, so as a build it gives way to any other. */
  isEmpty?: boolean;
  /** What kind of check it is, where a script or target of the project's says so. */
  role?: CheckKind;
  /** A check whose program was not found. It is still tried, as an earlier command may install it. */
  isMissing?: boolean;
  /** A linter that has settings, but that no list of requirements, hook or workflow names. */
  isUndeclared?: boolean;
  /** A warning for after it has passed, if what it left behind shows that it checked nothing. */
  doubt?(): string | undefined;
  /** For a script of the project's: its name, and those of the scripts that it calls. */
  reaches?: Set<string>;
  /** It runs the scripts of a workspace's packages. */
  fansOut?: boolean;
}

/** What a tool can do in a folder. */
export interface Offer {
  /** The file by which the tool was detected. */
  file: string;
  /** What else the file had to have. */
  having?: string;
  /** What the tool does if it is asked for nothing. */
  usual: Task[];
  /** What builds the project, if `usual` does not. */
  builds?: Task[];
  /** Linters and type checks. */
  checks?: Task[];
  tests?: Task[];
  /** The project's scripts whose names suggest a check, whether or not `ci` runs them. */
  checkLike?: Task[];
  /** What can be selected by name. */
  targets: Task[];
  /** It only wraps other tools and is not installed, so they are asked first. */
  isMissing?: boolean;
}

export interface Tool {
  name: string;
  /** Tools of one family are rival ways to build the same sources, so `ci` takes only one of them. */
  family?: string;
  /** Never runs the tool, as listing targets must not start a build. */
  detect(folder: Folder): Offer | undefined;
}

export const task = (name: string, ...words: string[]): Task => ({ name, words });

/** A task for each name, from its arguments. */
export function tasksOf<Name extends string>(
  program: string[],
  argumentsByName: Record<Name, string>,
  more?: Partial<Task>,
): Record<Name, Task> {
  const entries = Object.entries<string>(argumentsByName).map(([name, args]) => [
    name,
    { ...task(name, ...program, ...args.split(' ')), ...more },
  ]);
  return Object.fromEntries(entries);
}

export const isSound = ({ flaw }: Task): boolean => flaw === undefined;
export const doesWork = (task: Task): boolean => isSound(task) && !task.isEmpty;
export const isIdle = ({ flaw }: Task): boolean => flaw === 'builds nothing' || flaw === 'only installs';
