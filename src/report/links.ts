import { ownProblem, type Problem } from '../problem/problem.js';
import type { Report } from './report.js';

/**
 * The problems, with a notice for each changed line that may be behind the cause. The notices are only for showing, so
 * no count, gate or baseline has them. They follow the first problem, where no limit drops them.
 */
export function withLinks({ problems, explanation, cause }: Report): Problem[] {
  const notices = (explanation?.links ?? []).map(({ file, rawFile, line, message: reason }) => {
    const message = `This change may have broken the build: ${reason}.\nThe failure: ${cause}`;
    return ownProblem({ file, rawFile, line, severity: 'notice', message, matcher: 'upbuild' });
  });
  return problems.toSpliced(1, 0, ...notices);
}
