import { isWrappersError, mentionsError } from '../cause/errors.js';
import type { Problem } from '../problem/problem.js';
import { type CommandResult, isFailure } from '../process/command-result.js';
import type { Verdict } from '../process/verdict.js';
import { firstError } from './order.js';

/** Why a run failed. With neither field, the verdict's reason is all that is known. */
export interface Cause {
  problem?: Problem;
  /** Else the index of the command whose output, or whose end, tells it. */
  command?: number;
}

export interface JudgedRun {
  verdict: Verdict;
  commands: CommandResult[];
  /** What is reported, in order. */
  problems: Problem[];
  printedBy(problem: Problem): (number | null)[];
  /** Whether a problem can have failed a run in which no command failed. */
  failsByItself(problem: Problem): boolean;
}

/** It was stopped from outside, so nothing that it had printed is the reason. */
export const wasStopped = ({ status, signal }: CommandResult): boolean =>
  status === 'timed-out' || status === 'cancelled' || ['SIGKILL', 'SIGTERM'].includes(signal ?? '');

/** Leaves out a wrapper's error where its command has a real one. */
export function withoutWrappers(problems: Problem[]): Problem[] {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const wrappers = new Set(errors.filter(isWrappersError));
  const explained = new Set(
    errors.flatMap((error) => (wrappers.has(error) || error.incidental ? [] : [error.command])),
  );
  return problems.filter((problem) => !wrappers.has(problem) || !explained.has(problem.command));
}

/** A linter may fail on a warning. If the likeliest line is that of one, the warning itself tells it better. */
function fatalWarning(command: CommandResult | undefined, printed: Problem[]): Problem | undefined {
  const [suspect] = command?.signal ? [] : (command?.suspects ?? []);
  const warnings = printed.filter(({ severity, file }) => severity !== 'error' && file !== null);
  return suspect && warnings.find((warning) => mentionsError(suspect.line, warning));
}

/** The error that best explains a failure, else the first command that failed. */
export function causeOfFailure({
  verdict,
  commands,
  problems,
  printedBy,
  failsByItself,
}: JudgedRun): Cause | undefined {
  if (verdict.status === 'passed') return undefined;
  const first = commands.findIndex(({ status }) => isFailure(status));
  if (first < 0) {
    const failing = problems.filter(failsByItself);
    return { problem: firstError(failing) ?? failing[0] };
  }

  const endedByItself = (index: number | null): boolean => {
    const command = commands[index ?? -1];
    return !command || (isFailure(command.status) && !wasStopped(command));
  };
  const printed = problems.filter((problem) => problem.matcher === 'config' || printedBy(problem).some(endedByItself));
  const problem = firstError(printed.filter((error) => !error.incidental && !isWrappersError(error)));
  // Where nothing else was said, a wrapper's error at least has a place.
  const lastResort = commands[first]?.suspects ? fatalWarning(commands[first], printed) : firstError(printed);
  return (problem ?? lastResort) ? { problem: problem ?? lastResort } : { command: first };
}
