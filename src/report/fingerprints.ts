import { ungrouped } from '../problem/failed-tests.js';
import { fingerprintOf } from '../problem/fingerprint.js';
import type { Report } from './report.js';

/** A report as a baseline: the fingerprints of its problems, listed or filtered. */
export function fingerprintsIn(
  { problems, unlisted }: Pick<Report, 'problems' | 'unlisted'>,
  repositoryPath: (file: string) => string,
): string[] {
  const listed = problems.flatMap(ungrouped).map((problem) => fingerprintOf(problem, repositoryPath));
  return listed.concat(unlisted?.filtered ?? []);
}
