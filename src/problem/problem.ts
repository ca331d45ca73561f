import type { Fix } from './fix.js';

/** From worst to mildest. */
export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A related place: a compiler's note, a link of an include chain, a stack frame. */
export interface Note {
  file: string | null;
  rawFile?: string;
  line: number | null;
  column?: number;
  message: string;
}

/** The one model of a problem. It is also the wire format of the JSON report. */
export interface Problem {
  /** Relative to the workspace, with forward slashes; null when the problem has no place in it. */
  file: string | null;
  /** What the tool printed, when `file` is null. */
  rawFile?: string;
  /** Why `file` is null. */
  unplaced?: string;
  line: number | null;
  column: number | null;
  endLine: number | null;
  /** Inclusive. */
  endColumn: number | null;
  severity: Severity;
  message: string;
  code: string | null;
  matcher: string;
  /** The index of the command that printed it, or null for a fault in the config. */
  command: number | null;
  count: number;
  notes: Note[];
  fix?: Fix;
  /** The address of the rule's documentation, if the tool gave one. */
  ruleUrl?: string;
  /** The last lines that a failed test printed, if its result file or the log tells them. */
  output?: string;
  /** Whether the pull request or push changed this line. Absent when there is no diff. */
  changed?: boolean;
  /** Whether the baseline lacks it. Absent when there is no baseline. */
  new?: boolean;
  /** The build survived this error, or other lines explain its failure better. */
  incidental?: boolean;
  /** It is a failed test, or a crash. */
  failedTest?: true;
  /** The failed test's name, with which the message starts. Several names are one to a line. */
  test?: string;
  /** For a problem that stands for several failures, each of them. */
  tests?: FailedTest[];
  /** In a merged report, the matrix legs that saw it. */
  legs?: string[];
}

/** Where a problem or a note stands, as far as that is known. */
export type Location = Pick<Problem, 'file' | 'line'> & Partial<Pick<Problem, 'rawFile' | 'column' | 'endLine'>>;

export type FailedTest = Pick<Problem, 'test' | 'message'>;

/** Problems with the same identity are one problem with a count. */
export function identity(problem: Problem): string {
  const { file, rawFile, line, column, severity, message } = problem;
  // Joined and not added, as a sum of strings would keep its parts, and the log behind them, alive.
  return [file ?? `?${rawFile ?? ''}`, line, column, severity, message].join('\0');
}

/** The same for all that stand on one line of one file. */
export const lineKey = ({ file, rawFile, line }: Problem | Note): string => `${line} ${file ?? rawFile}`;

/** A problem that upbuild itself raises, and that no tool printed. */
export function ownProblem(
  known: Pick<Problem, 'file' | 'line' | 'severity' | 'message' | 'matcher'> & Partial<Problem>,
): Problem {
  return { column: null, endLine: null, endColumn: null, code: null, command: null, count: 1, notes: [], ...known };
}
