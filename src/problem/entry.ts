import type { Problem, Severity } from './problem.js';

/** The lines of output that a problem was read from. */
export interface Span {
  stream: string;
  /** Line numbers. `last` is inclusive. */
  first: number;
  last: number;
  /** Which of the command's scanners read them. */
  scanner: number;
  /** It read them with their labels on. */
  withLabels: boolean;
  /** The file as it was printed. */
  file?: string;
  /** The line that the tool named, and then those of its trace. */
  lines: (number | undefined)[];
  /** Whether the output calls itself a warning, which decides between an error pattern and a warning pattern. */
  saysWarning?: boolean;
  /** No later pattern may report the same line of output. */
  ownsLine?: boolean;
}

/** A problem on its way to the report, with what it takes to judge it and to recognise its duplicates. Plain data only. */
export interface Entry {
  problem: Problem;
  /** Absent for a fault in the config, and for a problem of another job's report. */
  source?: 'built-in' | 'workflow-command' | 'pattern' | 'function' | 'diff' | 'any' | 'result-file';
  span?: Span;
  /** What this error is if the command passes after all. */
  ifPassed?: Severity | 'nothing';
  /** For a hunk of a diff: whether a formatter printed it. */
  byFormatter?: boolean;
  /** It says only that the file is not formatted. */
  unformatted?: boolean;
  /** For the reader for any tool: whether the tool gave the severity. */
  graded?: boolean;
  /** For a failed test in a result file. */
  testName?: string;
  /** A problem of the log and one of a result file were joined into it, so it is not joined with a third. */
  isPaired?: boolean;
  /** The commands that printed it too, beside `problem.command`. */
  alsoPrintedBy?: (number | null)[];
}

/** For the trace. */
export function describe({ problem, span }: Entry): string {
  const { file, rawFile, line, severity, matcher, message } = problem;
  const place = [file ?? rawFile ?? 'no file', line ?? []].flat().join(':');
  const origin = span ? `${matcher}, output line ${span.first}` : matcher;
  return `${severity} at ${place} (${origin}): ${message.split('\n', 1)[0]}`;
}
