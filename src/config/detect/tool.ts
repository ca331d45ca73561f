import type { Folder } from './folder.js';

/** Why a task is not one to run unasked. Each reads as the end of a sentence about the task. */
export type Flaw = 'builds nothing' | 'only installs' | 'never ends' | 'publishes' | 'is not installed';

export type Role = 'linter' | 'formatting' | 'types' | 'vet' | 'check';

/** One command that a detected tool offers. */
export interface Task {
  name: string;
  words: string[];
  /** The words are one line for the shell. Otherwise each is one argument, whatever is in it. */
  shell?: boolean;
  /** Relative to the project's folder. */
  cwd?: string;
  env?: Record<string, string>;
  /** What a fresh checkout has to run first. */
  needs?: Task[];
  flaw?: Flaw;
  /** It runs nothing at all, so as a build it gives way to any other. */
  isEmpty?: boolean;
  /** What kind of check it is, where a script or target of the project's says so. */
  role?: Role;
  /** A warning for when it runs. */
  caveat?: string;
  /** Everything that it runs, if the project wrote it. */
  text?: string;
  /** Matches the `text` of a task that does this one's work too. */
  doneBy?: RegExp;
}

/** What a tool can do in a folder. */
export interface Offer {
  /** The file that gave the tool away. */
  file: string;
  /** What else the file had to have. */
  having?: string;
  /** What the tool does if it is asked for nothing. */
  usual: Task[];
  /** As the first tool's, `usual` is the default even if it seems to publish or never to end. */
  trustsUsual?: boolean;
  /** What builds the project, if `usual` does not. */
  builds?: Task[];
  /** Linters and type checks. */
  checks?: Task[];
  tests?: Task[];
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

/** A check that the project asks for is never dropped in silence: without its program, `ci` says that it is left out. */
export const unlessMissing = (check: Task, isInstalled: boolean): Task =>
  isInstalled ? check : { ...check, flaw: 'is not installed' };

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
