import { fingerprintOf } from '../problem/fingerprint.js';
import type { Report } from './report.js';

/** A report as a baseline: the fingerprints of its problems, listed or filtered. */
export function fingerprintsIn(
  { problems, unlisted }: Pick<Report, 'problems' | 'unlisted'>,
  repositoryPath: (file: string) => string,
): string[] {
  return problems.map((problem) => fingerprintOf(problem, repositoryPath)).concat(unlisted?.filtered ?? []);
}
