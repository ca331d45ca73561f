import type { Tested } from '../problem/test-counts.js';
import { cut } from '../text/cut.js';
import { isCrash, spelled } from './windows/exit-code.js';

export const STATUSES = ['passed', 'failed', 'timed-out', 'cancelled', 'skipped', 'not-run', 'planned'] as const;
export type Status = (typeof STATUSES)[number];

/** Lines of a failed command's output that may be its cause. */
export interface Suspect {
  /** The gist, on one line. */
  line: string;
  /** As printed, with a little context. */
  text: string;
}

/** A line of a failed step that is worth quoting. */
export interface Highlight {
  /** Lines that follow each other, blank ones aside, have numbers that do. */
  position: number;
  text: string;
}

/** A command of a script, and the line that it starts on, counted from 1. */
export interface ScriptLine {
  number: number;
  text: string;
}

/** A row of the report. Codes are null for a command that did not run. */
export interface CommandResult extends Tested {
  name: string;
  argv: string[];
  /** Relative to the workspace. */
  cwd: string;
  tags: string[];
  status: Status;
  exitCode: number | null;
  rawExitCode: number | null;
  durationMs: number;
  /** The command as one would type it, where the name is something else. */
  line?: string;
  /** What the API may see of a command line that holds text of the inputs. */
  publicLine?: string;
  /** For a script of several lines, the one that it ended on. */
  failedLine?: ScriptLine;
  /** What was running when it timed out. */
  running?: { tests: string[]; processes: string[] };
  /** The signal that it died of. */
  signal?: string;
  /** The last lines of a failure's output. */
  tail?: string;
  /** Up to three, the likeliest first. */
  suspects?: Suspect[];
  /** Under `mode: explain`, the most telling first. */
  highlights?: Highlight[];
  /** The messages that the config's templates and scripts printed. */
  messages?: string[];
  /** For a command that runs on each file. */
  files?: { total: number; failed: { file: string; exitCode: number }[] };
  /** In a merged report, the matrix leg that ran it. */
  leg?: string;
}

export const isFailure = (status: Status): boolean => ['failed', 'timed-out', 'cancelled'].includes(status);

/** What to call a command in a sentence. The tag `default` tells less than the command itself. */
export function labelOf({ name, line, failedLine }: CommandResult): string {
  return cut(failedLine?.text ?? ((name === 'default' && line) || name), 200);
}

/** Finishes a sentence that starts with a command's name. */
export function describeEnd({ status, exitCode, rawExitCode, signal }: Partial<CommandResult>): string {
  if (status === 'timed-out') return 'timed out';
  if (status === 'cancelled') return 'was cancelled';
  if (signal) return `was killed by ${signal}`;
  if (exitCode === null) return 'failed';
  if (isCrash(exitCode)) return `crashed with ${spelled(exitCode)}`;
  const mapped = (rawExitCode ?? exitCode) === exitCode ? '' : ` (mapped from ${spelled(rawExitCode)})`;
  return `failed with exit code ${spelled(exitCode)}${mapped}`;
}
