import type { Problem } from '../problem/problem.js';
import type { Report } from './report.js';

/**
 * The problems, with a notice for each changed line that may be behind the cause. The notices are only for showing, so
 * no count, gate or baseline has them. They follow the first problem, where no limit drops them.
 */
export function withLinks({ problems, explanation, cause }: Report): Problem[] {
  const notices = (explanation?.links ?? []).map(
    ({ file, rawFile, line, message }): Problem => ({
      ...{ file, rawFile, line, column: null, endLine: null, endColumn: null },
      severity: 'notice',
      message: `This change may have broken the build: ${message}.\nThe failure: ${cause}`,
      ...{ code: null, matcher: 'upbuild', command: null, count: 1, notes: [] },
    }),
  );
  return problems.toSpliced(1, 0, ...notices);
}
