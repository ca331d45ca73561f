import type { Results } from '../build/context.js';
import { EXIT } from '../fault.js';
import type { Options } from '../options/options.js';
import type { Collection, Counts } from '../problem/collection.js';
import type { Unlisted } from '../problem/fingerprint.js';
import { type Problem, SEVERITIES } from '../problem/problem.js';
import { isFailure, type Verdict } from '../process/ending.js';
import { counted } from '../text/words.js';
import { type Cause, causeOfFailure, withoutWrappers } from './cause.js';
import { failsRun } from './fails-run.js';
import { ranked } from './order.js';
import { sift, type Yardsticks } from './sift.js';

export interface Evidence extends Results, Yardsticks {
  problems: Pick<Collection, 'list' | 'printedBy' | 'omitted' | 'unwanted'>;
  /** In a merge, the names of the legs that failed. */
  failedLegs?: string[];
}

export interface Judgement {
  /** What is reported, in order. */
  problems: Problem[];
  counts: Counts;
  omitted: Counts;
  filtered: number;
  unlisted: Unlisted;
  verdict: Verdict;
  cause?: Cause;
  fails: boolean;
}

/** Applies `fail-on` to a build that passed. */
function withFailOn(verdict: Verdict, counts: Counts, failOn: Options['failOn']): Verdict {
  const watched = SEVERITIES.slice(0, ['error', 'warning'].indexOf(failOn) + 1);
  const found = watched.flatMap((severity) => (counts[severity] > 0 ? counted(counts[severity], severity) : []));
  if (verdict.status !== 'passed' || found.length === 0) return verdict;
  const reason = `fail-on is ${failOn}, and the build has ${found.join(' and ')}`;
  return { status: 'failed', exitCode: EXIT.failed, reason };
}

/** Decides what is reported, in what order, and whether the run fails. It reads and changes nothing. */
export function judge(evidence: Evidence, { filter, failOn }: Pick<Options, 'filter' | 'failOn'>): Judgement {
  const { commands, problems: found } = evidence;
  const failed = (index: number | null): boolean => isFailure(commands[index ?? -1]?.status ?? 'passed');
  const explainsFailure = (problem: Problem): boolean =>
    problem.severity === 'error' && found.printedBy(problem).some(failed);
  const { kept: originals, unlisted } = sift(withoutWrappers(found.list()), filter, evidence, explainsFailure);
  const problems = ranked([...originals.keys()]);

  const counts = { ...found.omitted };
  for (const { severity } of problems) counts[severity]++;
  const verdict = withFailOn(evidence.verdict, counts, failOn);
  const filtered = found.unwanted + unlisted.filtered.length;
  const cause = causeOfFailure({
    verdict,
    commands,
    problems,
    printedBy: (problem) => found.printedBy(originals.get(problem) ?? problem),
    failsByItself: ({ matcher, legs = [] }) =>
      verdict !== evidence.verdict || matcher === 'config' || legs.some((leg) => evidence.failedLegs?.includes(leg)),
  });
  return {
    cause,
    problems,
    counts,
    omitted: found.omitted,
    filtered,
    unlisted,
    verdict,
    fails: failsRun(verdict, { failOn }),
  };
}
