import type { Judgement } from '../judge/judge.js';
import type { Options } from '../options/options.js';
import type { Baseline, Unlisted } from '../problem/fingerprint.js';
import { isFailure } from '../process/command-result.js';
import type { Report } from '../report/report.js';
import type { Build } from './obtain-build.js';

/** Whether the whole build ran, so that a baseline's problem that was not seen again is really fixed. */
export function sawEverything({ commands, merged, verdict }: Build, { changedOnly }: Options): boolean {
  // A leg that only its `fail-on` failed has been built to the end.
  const legsWereBuilt =
    merged && commands.length > 0 && !commands.some(({ status }) => isFailure(status) || status === 'not-run');
  return !changedOnly && (verdict.status === 'passed' || Boolean(legsWereBuilt && !verdict.inexcusable));
}

/** The report's fields on the baseline, and on what was hidden. */
export type BaselineFields = Pick<Report, 'ignored' | 'baseline' | 'noBaseline' | 'unlisted' | 'uncompared'>;

interface Compared {
  baseline?: Baseline;
  noBaseline?: string;
  isComplete: boolean;
  filter: Options['filter'];
}

export function comparisonOf(
  { problems, hidden, unlisted: own }: Judgement,
  { merged }: Build,
  { baseline, noBaseline, isComplete, filter }: Compared,
): BaselineFields {
  const ownFixed = isComplete ? own.fixed : [];
  const unlisted: Unlisted = {
    filtered: own.filtered.concat(merged?.unlisted.filtered ?? []),
    ignored: own.ignored.concat(merged?.unlisted.ignored ?? []),
    fixed: baseline ? ownFixed : (merged?.unlisted.fixed ?? []),
  };
  const source = baseline?.source ?? merged?.baselines.join(' and ');
  const fresh = problems.filter((problem) => problem.new).length;
  const uncompared = filter === 'new' && noBaseline ? hidden.map(({ fix, ...rest }) => ({ ...rest, notes: [] })) : [];
  return {
    ignored: unlisted.ignored.length || undefined,
    baseline: source ? { source, new: fresh, fixed: unlisted.fixed.length } : undefined,
    noBaseline: baseline ? undefined : (noBaseline ?? merged?.noBaseline),
    unlisted: Object.values(unlisted).some((list) => list.length > 0) ? unlisted : undefined,
    uncompared: uncompared.length > 0 ? uncompared : undefined,
  };
}
