import type { Options } from '../options/options.js';
import { type Baseline, fingerprintOf, type Unlisted } from '../problem/fingerprint.js';
import type { Problem } from '../problem/problem.js';
import type { Changes } from '../repo/changes.js';
import { compare } from './compare.js';
import { isOnChangedLine, passesFilter } from './filter.js';

/** What problems are held against. */
export interface Yardsticks {
  changes?: Changes;
  baseline?: Baseline;
  isIgnored(problem: Problem): boolean;
  repositoryPath(file: string): string;
}

export interface Sifted {
  /** The problems to report, with `changed` and `new` set, each with the one that it is a copy of. */
  kept: Map<Problem, Problem>;
  unlisted: Unlisted;
}

/** Applies the baseline, the ignore lists and `filter`. None of them hides a problem for which `mustShow` holds. */
export function sift(
  all: Problem[],
  filter: Options['filter'],
  { changes, baseline, isIgnored, repositoryPath }: Yardsticks,
  mustShow: (problem: Problem) => boolean,
): Sifted {
  const comparison = baseline && compare(all, baseline, repositoryPath, changes);
  const kept = new Map<Problem, Problem>();
  const unlisted: Unlisted = { filtered: [], ignored: [], fixed: comparison?.fixed ?? [] };
  for (const problem of all) {
    const marks = {
      changed: isOnChangedLine(problem, changes) ?? problem.changed,
      new: comparison?.fresh.has(problem) ?? problem.new,
    };
    const marked = changes || comparison ? Object.assign({}, problem, marks) : problem;
    const hiddenAs = isIgnored(problem) ? 'ignored' : !passesFilter(marked, filter, changes) && 'filtered';
    if (hiddenAs && !mustShow(problem)) unlisted[hiddenAs].push(fingerprintOf(problem, repositoryPath));
    else kept.set(marked, problem);
  }
  return { kept, unlisted };
}
