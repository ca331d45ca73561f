import type { Counts } from '../problem/collection.js';
import { type Problem, SEVERITIES } from '../problem/problem.js';
import type { CommandResult } from '../process/ending.js';

export const REPORT_VERSION = 1;
export const OUTCOMES = ['success', 'failure', 'timed-out', 'cancelled'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Source lines around the first error. */
export interface Excerpt {
  file: string;
  firstLine: number;
  lines: string[];
}

/** Everything that is known about a run. It is the JSON report, and the one input of every other kind. */
export interface Report {
  version: typeof REPORT_VERSION;
  /** The check run's name, which tells the legs of a matrix apart. */
  name?: string;
  outcome: Outcome;
  exitCode: number;
  /** One sentence on why the outcome is not `success`. */
  reason?: string;
  /** The problems that are listed, and those that are `omitted`. */
  counts: Counts;
  /** Problems past the limit of 50,000. */
  omitted: Counts;
  /** Problems that `filter` hid. */
  filtered: number;
  commands: CommandResult[];
  /** Errors first; within a severity, changed lines first, then as they appeared. */
  problems: Problem[];
  /** Our own warnings, about the config or the run. */
  warnings: { message: string; file?: string; line?: number }[];
  excerpt?: Excerpt;
  /** A command line that repeats the run. */
  rerun?: string;
  legs?: { name: string; outcome: Outcome; exitCode: number }[];
}

export function ranked(problems: Problem[]): Problem[] {
  const rank = ({ severity, changed }: Problem): number => SEVERITIES.indexOf(severity) * 2 + Number(!changed);
  return problems.toSorted((a, b) => rank(a) - rank(b));
}

/** The error to open with: the first that has a place, if any has. */
export function firstError(problems: Problem[]): Problem | undefined {
  const errors = problems.filter(({ severity }) => severity === 'error');
  return errors.find(({ file }) => file !== null) ?? errors[0];
}

/** `src/a.c:4:9`, as far as it is known. */
export function placeText(place: {
  file: string | null;
  rawFile?: string;
  line: number | null;
  column?: number | null;
}): string {
  const file = place.file ?? place.rawFile;
  return file ? [file, place.line, place.line && place.column].filter(Boolean).join(':') : '';
}
