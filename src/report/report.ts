import type { Link } from '../blame/blame.js';
import type { MatrixLeg } from '../build/host.js';
import type { Advice } from '../fault.js';
import type { Counts } from '../problem/collection.js';
import type { Unlisted } from '../problem/fingerprint.js';
import type { Location, Problem } from '../problem/problem.js';
import type { Tested } from '../problem/test-counts.js';
import type { CommandResult } from '../process/command-result.js';
import type { CheckoutRecord } from '../repo/checkout-record.js';

export const REPORT_VERSION = 1;
export const OUTCOMES = ['success', 'failure', 'timed-out', 'cancelled'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Source lines around the problem that leads. */
export interface Excerpt {
  file: string;
  firstLine: number;
  lines: string[];
  /** The commit has each of these lines. Only then may they go to the API. */
  committed?: boolean;
}

/** What stands behind the `cause`: a problem, or else a text. */
export interface Explanation {
  /** An index into `problems`. */
  problem?: number;
  text?: string;
  /** The index of the command that printed the text. */
  command?: number;
  /** The text is a guess. */
  likely?: boolean;
  /** What usually mends a failure of this kind. */
  help?: string;
  /** At most three changed lines that may be behind the cause, the likeliest first. */
  links?: Link[];
  /** With no links: the files that were changed, if they are few. */
  changedFiles?: string[];
}

/** A report that a merge joins, or a failed job of a run that is explained. */
export interface Leg {
  name: string;
  outcome: Outcome;
  exitCode: number;
  /** The address of a job's page. */
  url?: string;
  /** The commit that a job built. */
  commit?: string;
}

/** Everything that is known about a run. It is the JSON report, and the one input of every other kind. */
export interface Report extends Tested {
  version: typeof REPORT_VERSION;
  /** The check run's name, which tells the legs of a matrix apart. */
  name?: string;
  matrix?: MatrixLeg;
  outcome: Outcome;
  exitCode: number;
  /** One sentence on why the outcome is not `success`. */
  reason?: string;
  /** One line on what caused that. */
  cause?: string;
  explanation?: Explanation;
  /** The problems that are listed, and those that are `omitted`. */
  counts: Counts;
  /** Problems past the limit of 50,000. */
  omitted: Counts;
  /** Problems that `filter` hid. */
  filtered: number;
  /** Problems that `ignore-paths` and `ignore-rules` hid. */
  ignored?: number;
  /** What the problems were compared with, and how many are new and how many gone. */
  baseline?: { source: string; new: number; fixed: number };
  /** One sentence on why there was no baseline, if one was wanted. */
  noBaseline?: string;
  unlisted?: Unlisted;
  /** What `filter: new` hid by the diff, as it had no baseline. A merge that has one judges these again. */
  uncompared?: Problem[];
  commands: CommandResult[];
  /** Errors first; within a severity, new problems first, then changed lines, then as they appeared. */
  problems: Problem[];
  /** Our own warnings, about the config or the run. */
  warnings: { message: string; file?: string; line?: number }[];
  excerpt?: Excerpt;
  /** A command line that repeats the run. */
  rerun?: string;
  /** With no config: what `ci` would add to a default that passed, or how to say what to build. */
  advice?: Advice;
  /** The words of this report that came from the inputs and may be secret. They never go to the API. */
  withheld?: string[];
  checkout?: CheckoutRecord;
  legs?: Leg[];
}

/** `src/a.c:4:9`, as far as it is known. */
export function placeText(place: Location): string {
  const file = place.file ?? place.rawFile;
  return file ? [file, place.line, place.line && place.column].filter(Boolean).join(':') : '';
}
