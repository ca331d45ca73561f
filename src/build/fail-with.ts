import { BuildFault, EXIT, type Position } from '../fault.js';
import { ownProblem, type Problem } from '../problem/problem.js';
import type { Verdict } from '../process/verdict.js';
import { isWithin, relativeTo } from '../repo/paths.js';
import type { Services } from './context.js';

function toProblem(message: string, { file, line }: Position, root: string, command: number | null): Problem {
  const place = isWithin(root, file)
    ? { file: relativeTo(root, file) }
    : { file: null, rawFile: file, unplaced: 'it is outside the repository' };
  return ownProblem({ ...place, line, severity: 'error', message, matcher: 'config', command });
}

/** Prints whatever was thrown, adds it as a problem if it has a line in a file, and returns the verdict. */
export function failWith(
  thrown: unknown,
  { journal, problems, root }: Pick<Services, 'journal' | 'problems' | 'root'>,
  command: number | null = null,
): Verdict {
  const { fault, line } = journal.fault(thrown);
  const { message, at, exitCode } = fault;
  if (at) problems.add(toProblem(message, at, root, command));
  const status = exitCode === EXIT.timedOut ? 'timed-out' : 'failed';
  return { status, exitCode, reason: at ? line : message, inexcusable: !(fault instanceof BuildFault) };
}
