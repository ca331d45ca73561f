import type { Options } from '../options/options.js';
import { ungrouped } from '../problem/failed-tests.js';
import { type Baseline, fingerprintOf, type Unlisted } from '../problem/fingerprint.js';
import type { Problem } from '../problem/problem.js';
import type { Changes } from '../repo/changes.js';
import { compare } from './compare.js';
import { isOnChangedLine, passesFilter } from './filter.js';

/** What decides whether a problem is reported. */
export interface Criteria {
  changes?: Changes;
  /** Why there is no diff, if the filter needs one. */
  noChanges?: string;
  baseline?: Baseline;
  isIgnored(problem: Problem): boolean;
  repositoryPath(file: string): string;
}

export interface Filtered {
  /** The problems to report, with `changed` and `new` set, each with the one that it is a copy of. */
  kept: Map<Problem, Problem>;
  /** Those that `filter` hid. */
  hidden: Problem[];
  unlisted: Unlisted;
}

/** Applies the baseline, the ignore lists and `filter`. None of them hides a problem for which `mustShow` holds. */
export function applyFilters(
  all: Problem[],
  filter: Options['filter'],
  { changes, baseline, isIgnored, repositoryPath }: Criteria,
  mustShow: (problem: Problem) => boolean,
): Filtered {
  const failures = new Map(baseline && all.map((problem) => [problem, ungrouped(problem)]));
  const comparison = baseline && compare([...failures.values()].flat(), baseline, repositoryPath, changes);
  const kept = new Map<Problem, Problem>();
  const hidden: Problem[] = [];
  const unlisted: Unlisted = { filtered: [], ignored: [], fixed: comparison?.fixed ?? [] };
  for (const problem of all) {
    const marks = {
      changed: isOnChangedLine(problem, changes) ?? problem.changed,
      new: failures.get(problem)?.some((one) => comparison?.fresh.has(one)) ?? problem.new,
    };
    const marked = changes || comparison ? Object.assign({}, problem, marks) : problem;
    const hiddenAs = isIgnored(problem) ? 'ignored' : !passesFilter(marked, filter, changes) && 'filtered';
    if (!hiddenAs || mustShow(problem)) {
      kept.set(marked, problem);
      continue;
    }
    for (const one of ungrouped(problem)) unlisted[hiddenAs].push(fingerprintOf(one, repositoryPath));
    if (hiddenAs === 'filtered') hidden.push(problem);
  }
  return { kept, hidden, unlisted };
}
