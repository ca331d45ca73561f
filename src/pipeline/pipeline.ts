import type { Host } from '../build/host.js';
import type { Journal } from '../build/journal.js';
import { prepareDiagnosis } from '../diagnose/diagnoser.js';
import { passesFilter } from '../judge/filter.js';
import { ignoreTest } from '../judge/ignore.js';
import { judge } from '../judge/judge.js';
import type { Options } from '../options/options.js';
import { Collection } from '../problem/collection.js';
import type { Report } from '../report/report.js';
import { baselineNews } from '../report/summary/baseline.js';
import { privateWords } from '../secret/input-words.js';
import { screenFixes } from '../secret/screen-fixes.js';
import { Secrets } from '../secret/secrets.js';
import { assembleReport } from './assemble-report.js';
import { comparisonOf, sawEverything } from './comparison.js';
import { fixWorkingTree, tellOfRefusedDiffs } from './hand-over-fixes.js';
import { loadDiffAndBaseline } from './load-criteria.js';
import { obtainBuild } from './obtain-build.js';
import { saveFiles } from './save-files.js';
import { servicesOf } from './services.js';

export interface Result {
  report: Report;
  /** Whether the step or the process should fail, which under `fail-on: never` differs from the outcome. */
  fails: boolean;
  reportFile?: string;
  /** Whether every selected command ran on all its files and passed, so that all the problems are known. */
  isComplete: boolean;
  root: string;
  tags: string[];
  defaultTags: string[];
  /** For the caller's own last messages. */
  journal: Journal;
  secrets: Secrets;
}

function secretsOf(options: Options, host: Host): Secrets {
  const secrets = new Secrets();
  for (const secret of host.secrets) secrets.add(secret);
  secrets.addFrom(process.env);
  secrets.addFromInputs(options, host.workflow?.text);
  return secrets;
}

/** One whole run. It never throws for the user's faults: `refused` is one that the options already had. */
export async function runPipeline(options: Options, host: Host, refused?: unknown): Promise<Result> {
  const { filter, mode } = options;
  const secrets = secretsOf(options, host);
  const pasted = privateWords(options, host.workflow, host.start).concat(host.withheld ?? []);
  const services = { ...servicesOf(host), secrets, prepareDiagnosis };
  const { journal } = services;

  // 1. The diff comes first, so that a warning on a changed line is never among those that the limit drops.
  const filtersByDiff = (filter === 'changed-files' || filter === 'changed-lines') && mode !== 'list' && !refused;
  const changes = filtersByDiff ? await services.changes('nothing is filtered') : undefined;
  const isIgnored = ignoreTest(options, services.root, host.start);
  const problems = new Collection((problem) => !isIgnored(problem) && passesFilter(problem, filter, changes));

  // 2. Build.
  const build = await obtainBuild(options, { ...services, problems }, refused);
  const { commands, verdict, root, tags, defaultTags = [], merged } = build;
  const isComplete = sawEverything(build, options);

  // 3. Judge.
  const { noBaseline, ...criteria } = await loadDiffAndBaseline(options, build, problems.list(), services);
  const failedLegs = merged?.legs?.flatMap(({ name, outcome }) => (outcome === 'success' ? [] : name));
  const judgement = judge({ commands, verdict, problems, failedLegs, ...criteria }, options);
  const { baseline } = criteria;
  const comparison = comparisonOf(judgement, build, { baseline, noBaseline, isComplete, filter });
  for (const line of baselineNews(comparison)) host.log.tell(`upbuild: ${line}`);
  if (judgement.verdict !== verdict) host.log.tell(`upbuild: ${judgement.verdict.reason}`);

  // 4. Report.
  const { problems: shown, remedies } = screenFixes(judgement.problems, secrets, host);
  const circumstances = { ...services, options, pasted, comparison };
  const report = await assembleReport(build, { ...judgement, problems: shown }, circumstances);
  const { reportFile, complete: isSaved } = await saveFiles(report, remedies, options, { ...services, root });

  // 5. Fix. It comes last, as the reports read the files that were built.
  if (options.fix || options.patchFile) tellOfRefusedDiffs(report.problems, host);
  if (options.fix && !host.signal.aborted) fixWorkingTree(remedies, { ...services, root }, options.encoding);
  return {
    report,
    fails: judgement.fails || !isSaved,
    reportFile,
    isComplete,
    root,
    tags,
    defaultTags,
    journal,
    secrets,
  };
}
