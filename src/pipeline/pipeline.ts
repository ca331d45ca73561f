import type { Services } from '../build/context.js';
import type { Host } from '../build/host.js';
import { Journal } from '../build/journal.js';
import type { Warn } from '../fault.js';
import { passesFilter } from '../judge/filter.js';
import { ignoreTest } from '../judge/ignore.js';
import { judge } from '../judge/judge.js';
import { once } from '../once.js';
import type { Options } from '../options/options.js';
import { Collection } from '../problem/collection.js';
import { checkoutRoot } from '../repo/paths.js';
import type { Report } from '../report/report.js';
import { baselineNews } from '../report/summary/baseline.js';
import { privateWords } from '../secret/input-words.js';
import { Secrets } from '../secret/secrets.js';
import { assembleReport } from './assemble-report.js';
import { comparisonOf, sawEverything } from './comparison.js';
import { markInputs } from './mark-inputs.js';
import { obtainBuild, refusedBuild, unlessAborted } from './obtain-build.js';
import { obtainYardsticks } from './obtain-yardsticks.js';
import { screenFixes } from './screen-fixes.js';

export interface Result {
  report: Report;
  /** Whether the step or the process should fail, which under `fail-on: never` differs from the outcome. */
  fails: boolean;
  reportFile?: string;
  /** Whether every selected command ran on all its files and passed, so that all the problems are known. */
  isComplete: boolean;
  root: string;
  tags: string[];
  /** For what the caller has yet to say. */
  journal: Journal;
  secrets: Secrets;
}

function secretsOf(options: Options, host: Host): Secrets {
  const secrets = new Secrets();
  for (const secret of host.secrets) secrets.add(secret);
  secrets.addFrom(process.env);
  secrets.addFromInputs(options);
  return secrets;
}

function changesOf(host: Host, root: string, warn: Warn): Services['changes'] {
  const ask = once(() => host.changes(root, warn));
  return async (otherwise) => {
    const changes = await ask();
    if (typeof changes !== 'string') return changes;
    if (otherwise) warn(`the diff is not available (${changes}), so ${otherwise}`);
    return undefined;
  };
}

/** One whole run. It never throws for the user's faults: `refused` is one that the options already had. */
export async function runPipeline(options: Options, host: Host, refused?: unknown): Promise<Result> {
  const root = host.workspace ?? checkoutRoot(host.start) ?? host.start;
  const journal = new Journal(host);
  for (const warning of host.warnings ?? []) journal.warn(warning);
  const secrets = secretsOf(options, host);
  const pasted = privateWords(options, host.workflow, host.start);
  const fetchChanges = changesOf(host, root, journal.warn);

  // 1. The diff comes first, so that a warning on a changed line is never among those that the limit drops.
  const filters = options.filter !== 'all' && options.mode !== 'list' && !refused;
  const changes = filters && options.filter !== 'new' ? await fetchChanges('nothing is filtered') : undefined;
  const isIgnored = ignoreTest(options, root, host.start);
  const problems = new Collection((problem) => !isIgnored(problem) && passesFilter(problem, options.filter, changes));

  // 2. Build.
  const services = { host, root, journal, problems, secrets, copies: new Set<string>(), changes: fetchChanges };
  const build = await (refused ? Promise.reject(refused) : obtainBuild(options, services)).catch((thrown) =>
    refusedBuild(thrown, services),
  );
  const verdict = unlessAborted(build.verdict, services);

  // 3. Judge.
  const { noBaseline, ...yardsticks } = await obtainYardsticks(options, build, problems.list(), {
    ...services,
    secrets,
  });
  const failedLegs = build.merged?.legs?.flatMap(({ name, outcome }) => (outcome === 'success' ? [] : name));
  const judgement = judge({ commands: build.commands, verdict, problems, failedLegs, ...yardsticks }, options);
  if (judgement.verdict !== verdict) host.log.tell(`upbuild: ${judgement.verdict.reason}`);

  // 4. Report.
  const { problems: shown, remedies } = screenFixes(judgement.problems, secrets);
  const report = assembleReport(
    build,
    { ...judgement, problems: shown },
    { options, host, warnings: journal.warnings, secrets },
  );
  const isComplete = sawEverything(build, verdict, options);
  Object.assign(report, comparisonOf(judgement, build, { baseline: yardsticks.baseline, noBaseline, isComplete }));
  for (const line of secrets.redact(baselineNews(report))) host.log.tell(`upbuild: ${line}`);
  markInputs(report, options, [...pasted, ...(build.merged?.withheld ?? [])], build.root);
  const result = { report, isComplete, fails: judgement.fails, root: build.root, tags: build.tags, journal, secrets };
  if (!host.wantsProblems) return result;
  const { saveFiles } = await import('./save-files.js');
  const setting = { host, journal, root: build.root, secrets };
  const { reportFile, complete } = saveFiles(report, remedies, options, setting);

  // 5. Fix. It comes last, as the reports read the files that were built.
  if (options.fix && !host.signal.aborted) (await import('./hand-over-fixes.js')).fixWorkingTree(remedies, setting);
  return { ...result, reportFile, fails: result.fails || !complete };
}
