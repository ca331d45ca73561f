import { groupBy, tally } from '../group-by.js';
import { type Baseline, fingerprintOf, untallied } from '../problem/fingerprint.js';
import type { Problem } from '../problem/problem.js';
import type { Changes } from '../repo/changes.js';
import { isOnChangedLine } from './filter.js';

export interface Comparison {
  fresh: Set<Problem>;
  /** The fingerprints of the baseline's problems that were not seen again. */
  fixed: string[];
}

/** Guessing costs a fingerprint for each unmatched problem and each file that is gone. */
const MOST_GUESSES = 200_000;

/** Strikes the problems off the baseline's counts, and returns those that it did not have. */
function strikeOff(
  problems: Problem[],
  left: Map<string, number>,
  pathOf: (file: string) => string,
  changes: Changes | undefined,
): Problem[] {
  const untouchedFirst = (a: Problem, b: Problem): number =>
    Number(isOnChangedLine(a, changes)) - Number(isOnChangedLine(b, changes)) || (a.line ?? 0) - (b.line ?? 0);
  return [...groupBy(problems, (problem) => fingerprintOf(problem, pathOf))].flatMap(([fingerprint, twins]) => {
    const old = left.get(fingerprint) ?? 0;
    if (old === 0) return twins;
    left.set(fingerprint, Math.max(0, old - twins.length));
    return twins.length > old ? twins.sort(untouchedFirst).slice(old) : [];
  });
}

/**
 * The renames that no diff tells of, as when a stored report is older than the branch. A file whose problems are all
 * unknown takes the place of a file that is gone and had most of them.
 */
function guessRenames(candidates: Problem[], goneFiles: string[], left: Map<string, number>): Map<string, string> {
  const renames = new Map<string, string>();
  const gone = new Set(candidates.length * goneFiles.length > MOST_GUESSES ? [] : goneFiles);
  for (const [file, problems] of groupBy(candidates, ({ file }) => file ?? '')) {
    const shared = (other: string): number =>
      problems.filter((one) => left.get(fingerprintOf(one, () => other))).length;
    const former = [...gone].find((other) => shared(other) * 2 >= problems.length);
    if (former === undefined) continue;
    renames.set(file, former);
    gone.delete(former);
  }
  return renames;
}

/** Matches problems with a baseline by count. Of problems with one fingerprint, those on changed lines count as new. */
export function compare(
  problems: Problem[],
  { fingerprints, goneFiles = [], since }: Baseline,
  repositoryPath: (file: string) => string,
  changes?: Changes,
): Comparison {
  const left = tally(fingerprints);
  let fresh = strikeOff(problems, left, repositoryPath, changes);

  const unmatched = new Set(fresh);
  const known = new Set(problems.filter((problem) => !unmatched.has(problem)).map(({ file }) => file));
  const wasEdited = (file: string): boolean => Boolean(changes?.hasFile(file) && !changes.hasLines(file, 1, 1));
  const mayBeRenamed = ({ file }: Problem): boolean =>
    file !== null && !known.has(file) && !changes?.formerPath(file) && !wasEdited(file);
  const guessed = goneFiles.length > 0 ? guessRenames(fresh.filter(mayBeRenamed), goneFiles, left) : undefined;
  const formerPath = (file: string | null): string | undefined => {
    if (file === null) return undefined;
    const inBase = changes?.formerPath(file) ?? guessed?.get(file);
    return since?.formerPath(inBase ?? repositoryPath(file)) ?? inBase;
  };
  const renamed = fresh.filter(({ file }) => formerPath(file));
  fresh = fresh.filter(({ file }) => !formerPath(file));
  fresh = fresh.concat(strikeOff(renamed, left, (file) => formerPath(file) ?? file, changes));

  // A baseline may have a failed test on another frame of its stack.
  fresh = fresh.filter((problem) => {
    const other = problem.failedTest && problem.notes.find(({ file }) => file)?.file;
    return !other || strikeOff([{ ...problem, file: other }], left, repositoryPath, changes).length > 0;
  });

  // The base branch wrote this line after the baseline was stored, and the change did not touch it.
  const isInherited = (problem: Problem): boolean => {
    const { file, line } = problem;
    return Boolean(file && line && since?.hasLine(file, line) && isOnChangedLine(problem, changes) === false);
  };
  return { fresh: new Set(fresh.filter((problem) => !isInherited(problem))), fixed: untallied(left) };
}
