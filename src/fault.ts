/** Exit codes of our own. They are public, and those from 250 up come from the original `upbuild`. */
export const EXIT = {
  failed: 1,
  timedOut: 124,
  nothingToAdd: 250,
  noFolder: 251,
  noProgram: 252,
  invalid: 253,
  notSelected: 255,
  interrupted: 255,
} as const;

/** A line of a file that we read. `file` is absolute. */
export interface Position {
  file: string;
  line: number;
}

/** Something to tell the user that does not stop the build. */
export interface Warning {
  message: string;
  at?: Position;
  /** Results that the user asked for could not be read, so `fail-on: error` or `warning` cannot pass. */
  unread?: boolean;
}

export type Warn = (message: string, at?: Position, kind?: Pick<Warning, 'unread'>) => void;

/** Something that the user may want to add or to run: one of our sentences, in Markdown, and lines of code. */
export interface Advice {
  text: string;
  code: string;
  language: string;
}

/** A failure that one line explains. Anything else that is thrown is a bug of ours. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly at?: Position,
    readonly exitCode: number = EXIT.invalid,
    readonly advice?: Advice,
  ) {
    super(message.replace(/\s*\n\s*/g, ' '));
  }
}

/** A fault of the build and not of its config, so `fail-on: never` lets it pass. */
export class BuildFault extends Fault {}

/** Gives a place to a fault that `work` throws without one. */
export function placedAt<T>(at: Position | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw at && error instanceof Fault && !error.at ? new Fault(error.message, at, error.exitCode) : error;
  }
}

/** The text of whatever was thrown, from any realm, without Node's repetition of the call and the path. */
export function messageOf(thrown: unknown): string {
  const message = typeof thrown === 'object' && thrown && 'message' in thrown ? thrown.message : thrown;
  return String(message).replace(/^E[A-Z]+: ([^,]+), \w+(?: '.*)?$/s, '$1');
}

/** For work that may well fail, such as reading a file or parsing a text, where the reason does not matter. */
export function orUndefined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
