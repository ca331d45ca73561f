import type { Note, Problem } from '../problem/problem.js';
import { trackedFiles } from '../repo/files.js';
import type { Report } from '../report/report.js';

/**
 * Removing secrets must not leave a problem on a file that does not exist. Call this before, and its result after.
 * A path that git tracks is no secret, even if `POSTGRES_PASSWORD` is `postgres`; any other loses its place.
 */
export function guardPaths(problems: Problem[], root: string): (report: Report) => void {
  const places = problems.flatMap((problem): (Problem | Note)[] => [problem, ...problem.notes]);
  const paths = places.map(({ file }) => file);
  let tracked: Set<string> | undefined;
  return ({ excerpt }) => {
    for (const [index, place] of places.entries()) {
      const path = paths[index];
      if (!path || place.file === path) continue;
      tracked ??= new Set(trackedFiles(root));
      if (!tracked.has(path)) {
        Object.assign(
          place,
          { file: null, rawFile: place.file },
          'severity' in place && { unplaced: 'its path holds a secret' },
        );
        continue;
      }
      if (excerpt?.file === place.file) excerpt.file = path;
      place.file = path;
    }
  };
}
