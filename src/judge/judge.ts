import type { Results } from '../build/context.js';
import { EXIT } from '../fault.js';
import type { Options } from '../options/options.js';
import type { Collection, Counts } from '../problem/collection.js';
import type { Unlisted } from '../problem/fingerprint.js';
import { type Problem, SEVERITIES } from '../problem/problem.js';
import { isFailure } from '../process/command-result.js';
import type { Verdict } from '../process/verdict.js';
import { counted } from '../text/words.js';
import { applyFilters, type Criteria } from './apply-filters.js';
import { type Cause, causeOfFailure, withoutWrappers } from './cause.js';
import { failsRun } from './fails-run.js';
import { passesWithAnyDiff } from './filter.js';
import { ranked } from './order.js';

export interface JudgeInput extends Results, Criteria {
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
  /** The problems that `filter` hid. */
  hidden: Problem[];
  unlisted: Unlisted;
  verdict: Verdict;
  cause?: Cause;
  fails: boolean;
}

/** The severities that fail a run. */
const gatedBy = (failOn: Options['failOn']) => SEVERITIES.slice(0, ['error', 'warning'].indexOf(failOn) + 1);

/** Applies `fail-on` to a build that passed. */
function withFailOn({ verdict, noChanges }: JudgeInput, counts: Counts, failOn: Options['failOn']): Verdict {
  const found = gatedBy(failOn).flatMap((severity) =>
    counts[severity] > 0 ? counted(counts[severity], severity) : [],
  );
  if (verdict.isPast && found.length > 0) return { ...verdict, exitCode: EXIT.failed, isPast: false };
  if (verdict.status !== 'passed' || found.length === 0) return verdict;
  const gate = `fail-on is ${failOn}, and the build has ${found.join(' and ')}`;
  const reason = noChanges ? `the diff is not available (${noChanges}), so old problems count too: ${gate}` : gate;
  return { status: 'failed', exitCode: EXIT.failed, reason };
}

/** Decides what is reported, in what order, and whether the run fails. It reads and changes nothing. */
export function judge(evidence: JudgeInput, { filter, failOn }: Pick<Options, 'filter' | 'failOn'>): Judgement {
  const { commands, problems: found } = evidence;
  const failed = (index: number | null): boolean => isFailure(commands[index ?? -1]?.status ?? 'passed');
  const explainsFailure = (problem: Problem): boolean =>
    problem.severity === 'error' && found.printedBy(problem).some(failed);
  const {
    kept: originals,
    hidden,
    unlisted,
  } = applyFilters(withoutWrappers(found.list()), filter, evidence, explainsFailure);
  const problems = ranked([...originals.keys()]);

  const counts = { ...found.omitted };
  for (const { severity } of problems) counts[severity]++;
  const verdict = withFailOn(evidence, counts, failOn);
  const filtered = found.unwanted + unlisted.filtered.length;
  // With no diff, the cause must be a problem that the filter would have kept whatever the diff is.
  const failsGate = (problem: Problem): boolean =>
    gatedBy(failOn).includes(problem.severity) && (!evidence.noChanges || passesWithAnyDiff(problem, filter));
  const failsMerge = ({ matcher, legs = [] }: Problem): boolean =>
    matcher === 'config' || legs.some((leg) => evidence.failedLegs?.includes(leg));
  const cause = causeOfFailure({
    verdict,
    commands,
    problems,
    printedBy: (problem) => found.printedBy(originals.get(problem) ?? problem),
    failsByItself: verdict === evidence.verdict ? failsMerge : failsGate,
  });
  return {
    cause,
    problems,
    counts,
    omitted: found.omitted,
    filtered,
    hidden,
    unlisted,
    verdict,
    fails: failsRun(verdict, { failOn }),
  };
}
