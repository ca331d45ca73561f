import type { Services } from '../build/context.js';
import type { Criteria } from '../judge/apply-filters.js';
import { ignoreTest } from '../judge/ignore.js';
import type { Options } from '../options/options.js';
import { type Baseline, without } from '../problem/fingerprint.js';
import type { Problem } from '../problem/problem.js';
import type { Secrets } from '../secret/secrets.js';
import type { Build } from './obtain-build.js';

type CriteriaServices = Pick<Services, 'host' | 'journal' | 'changes'> & {
  secrets: Secrets;
  whyNoChanges(): Promise<string | undefined>;
};

async function baselineFor(
  options: Options,
  { root, merged, verdict }: Build,
  sources: CriteriaServices,
): Promise<Baseline | string | undefined> {
  const hasProblems = (options.mode === 'run' || options.mode === 'merge') && !verdict.inexcusable;
  // Legs that compared have marked their problems already, each against its own baseline.
  const isWanted = options.baseline !== undefined || (options.filter === 'new' && !merged?.baselines.length);
  if (!hasProblems || !isWanted) return undefined;
  const baseline = await (await import('./load-baseline.js')).loadBaseline(options, { ...sources, root });
  if (typeof baseline === 'string' || !merged) return baseline;
  const hidden = merged.unlisted.filtered.concat(merged.unlisted.ignored);
  return { ...baseline, fingerprints: without(baseline.fingerprints, hidden) };
}

/** Loads what the filters need. `noBaseline` is one sentence on why a baseline that was wanted is missing. */
export async function loadDiffAndBaseline(
  options: Options,
  build: Build,
  problems: Problem[],
  sources: CriteriaServices,
): Promise<Criteria & { noBaseline?: string }> {
  const { host, secrets } = sources;
  const { filter, changedOnly, ignorePaths, ignoreRules } = options;
  const found = await baselineFor(options, build, sources);
  const baseline = typeof found === 'object' ? { ...found, source: secrets.redact(found.source) } : undefined;
  const fallsBack = typeof found === 'string' && filter === 'new';

  const marksChanges = host.workspace !== undefined || changedOnly || baseline !== undefined;
  // A filter that goes by the diff also hides the warnings that have no file.
  const needsChanges = problems.some(({ file }) => filter !== 'all' || (marksChanges && file !== null));
  const changes = needsChanges ? await sources.changes(fallsBack ? 'nothing is filtered' : undefined) : undefined;

  // Fingerprints must be those that a stored report gives, whose messages have no secrets.
  if (baseline || filter !== 'all' || ignorePaths.length + ignoreRules.length > 0) {
    const messages = secrets.redact(problems.map(({ message }) => message));
    for (const [index, problem] of problems.entries()) problem.message = messages[index] ?? '';
  }
  const filtersByDiff = filter === 'new' ? fallsBack : filter !== 'all';
  const instead = fallsBack && changes ? ' The problems on changed lines count as new.' : '';
  return {
    changes,
    noChanges: needsChanges && filtersByDiff ? await sources.whyNoChanges() : undefined,
    baseline,
    noBaseline: typeof found === 'string' ? secrets.redact(`There is no baseline: ${found}.${instead}`) : undefined,
    isIgnored: ignoreTest(options, build.root, host.start),
    repositoryPath: host.repositoryPath,
  };
}
