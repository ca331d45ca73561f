import type { Note, Problem } from '../problem/problem.js';
import { trackedFiles } from '../repo/files.js';
import type { Report } from '../report/report.js';
import type { Secrets } from './secrets.js';

/**
 * Removes the known secrets from a report, in place, and leaves no problem on a file that does not exist. A path that
 * git tracks is no secret, even if `POSTGRES_PASSWORD` is `postgres`. Any other path that holds one loses its place.
 */
export function redactReport(report: Report, secrets: Secrets, root: string): Report {
  const problems = report.problems.concat(report.uncompared ?? []);
  const places = problems.flatMap((problem): (Problem | Note)[] => [problem, ...problem.notes]);
  places.push(...(report.explanation?.links ?? []));
  const paths = places.map(({ file }) => file);
  const { excerpt } = secrets.redact(report);
  let tracked: Set<string> | undefined;
  for (const [index, place] of places.entries()) {
    const path = paths[index];
    if (!path || place.file === path) continue;
    tracked ??= new Set(trackedFiles(root));
    if (tracked.has(path)) {
      if (excerpt?.file === place.file) excerpt.file = path;
      place.file = path;
    } else {
      const why = 'severity' in place && { unplaced: 'its path holds a secret' };
      Object.assign(place, { file: null, rawFile: place.file }, why);
    }
  }
  return report;
}
