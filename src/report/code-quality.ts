import { numberTwins } from '../problem/fingerprint.js';
import type { Report } from './report.js';

const SEVERITY_NAMES = { error: 'critical', warning: 'minor', notice: 'info' };

/** GitLab's Code Quality report. GitLab stops at the first item without a place, so those are left out. */
export function toCodeQuality({ problems }: Report, repositoryPath: (file: string) => string): object[] {
  const fingerprints = numberTwins(problems, repositoryPath);
  return problems.flatMap((problem) => {
    const { file, line, severity, message, code, matcher } = problem;
    if (file === null) return [];
    return {
      description: message,
      check_name: code ?? matcher,
      fingerprint: fingerprints.get(problem),
      severity: SEVERITY_NAMES[severity],
      location: { path: repositoryPath(file), lines: { begin: line ?? 1 } },
    };
  });
}
