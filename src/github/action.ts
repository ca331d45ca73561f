import * as core from '@actions/core';
import type { Host } from '../build/host.js';
import { once } from '../once.js';
import { readsRun } from '../options/options.js';
import { type Result, runPipeline } from '../pipeline/pipeline.js';
import { committedLines, type IsCommitted } from '../repo/committed.js';
import { textOf } from '../repo/files.js';
import { verdictLine } from '../report/summary/headline.js';
import { wordsOf } from '../secret/input-words.js';
import { unexplainedValues } from '../secret/pasted.js';
import { withoutSecretShapes } from '../secret/shapes.js';
import { wholeOrAbsent } from '../secret/whole-words.js';
import { cut } from '../text/cut.js';
import { startTrace, takeTrace } from '../trace.js';
import { type ActionStep, annotate } from './annotate.js';
import { Api } from './api.js';
import { defaultCheckNames } from './check-name.js';
import { Checkout } from './checkout.js';
import { readEvent } from './event.js';
import { findBaseline } from './find-baseline.js';
import { takeInputs } from './inputs.js';
import { isAct } from './server.js';
import { withoutSetupMatchers } from './setup-matchers.js';
import { outputsOf, setOutputs, writeSummary } from './step-files.js';
import type { StepLog } from './step-log.js';
import { suggest } from './suggest.js';
import { readWorkflow, type WorkflowSecrets } from './workflow.js';

const UNCOUNTED_LEGS = 'act does not count the legs of a matrix, so this merge cannot tell whether one is missing';

/** The files as GitHub has them. A step before ours may have made a commit of its own. */
function committedIn({ checkout, event, inputs }: ActionStep, files: string[]): IsCommitted | undefined {
  const { root, built, repositoryPath } = checkout;
  // The folder of an explained run holds nothing but a commit.
  if (readsRun(inputs.options)) return () => true;
  const published = built.commit && built.commit === event.sha ? built.commit : built.head;
  const isCommitted = committedLines(root, published, files.map(repositoryPath), inputs.options.encoding);
  return isCommitted && ((file, line) => isCommitted(repositoryPath(file), line));
}

function hostFor(step: ActionStep, { workflow, secrets }: WorkflowSecrets, signal: AbortSignal): Host {
  const { inputs, event, api, checkout, log } = step;
  const { start, workspace, token, checkName, matrix, options } = inputs;
  const { commit, head, doubt } = checkout.built;
  // One workflow explains all the others, and of two check runs with one name only the later shows.
  const explained = readsRun(options) && event.upstream?.name ? { GITHUB_WORKFLOW: event.upstream.name } : {};
  const usual = defaultCheckNames(options, matrix, { ...process.env, ...explained, INPUT_TOKEN: token });
  const names = checkName === undefined ? [usual.name, usual.former] : [checkName];
  const publicTexts = [workflow?.text, matrix?.values, textOf(process.env.GITHUB_EVENT_PATH ?? '')];
  return {
    start,
    workspace,
    log,
    signal,
    wantsProblems: true,
    stdin: 'ignore',
    ownGroups: true,
    onTerminal: false,
    name: names[0],
    matrix,
    secrets: [token, ...secrets],
    withheld: unexplainedValues(process.env, publicTexts.join('\n')),
    workflow,
    branch: once(() => checkout.branch()),
    changes: (_root, warn) => checkout.changes(warn),
    baseline: (redact) => {
      const posted = names.map((name) => cut(withoutSecretShapes(redact(name)), 255));
      return findBaseline(posted, checkout, event, api);
    },
    checkout: { path: checkout.path, commit, head: head || undefined, runId: event.runId },
    committed: options.mode === 'merge' ? undefined : (files) => committedIn(step, files),
    links: { run: event.runUrl, place: checkout.permalink },
    warnings: [doubt, options.mode === 'merge' && isAct() && UNCOUNTED_LEGS].flatMap((text) => text || []),
    repositoryPath: checkout.repositoryPath,
    failedRun: async (warn) => (await import('./explain.js')).failedRunOf(step, warn),
  };
}

function apiFor(token: string, repository: string, signal: AbortSignal): Api | undefined {
  if (!token || !repository || isAct()) return undefined;
  const url = process.env.GITHUB_API_URL || 'https://api.github.com';
  const loadFetch = async () => (await import('@actions/github/lib/utils')).defaults.request?.fetch;
  return new Api({ url, token, loadFetch }, repository, signal);
}

/** The whole step. Returns its exit code. */
export async function runAction(log: StepLog, signal: AbortSignal): Promise<number> {
  if (core.isDebug()) startTrace();
  const inputs = takeInputs();
  const event = readEvent(process.env);
  const api = apiFor(inputs.token, event.repository, signal);
  const step: ActionStep = { inputs, event, api, checkout: await Checkout.open(event, api, inputs), log };
  const known = await readWorkflow(
    readsRun(inputs.options) ? inputs.workspace : step.checkout.root,
    event,
    inputs.options.settings,
    process.env,
  );
  const words = wordsOf(inputs.options, known.workflow);
  log.maskable = wholeOrAbsent(words);
  const build = (): Promise<Result> => runPipeline(inputs.options, hostFor(step, known, signal), inputs.refused);
  const annotatesBuild = inputs.annotations !== 'none' && inputs.options.mode === 'run' && !inputs.refused;
  const result = await (annotatesBuild ? withoutSetupMatchers(log, build) : build());

  // A merged report also has the words of its legs' inputs, which must stay maskable too.
  log.maskable = wholeOrAbsent([...words, ...(result.report.withheld ?? [])]);

  // What needs no network comes first, in case we are killed while we wait for it.
  const outputsSet = setOutputs(outputsOf(result, log), log);
  writeSummary(result, step);
  const url = await annotate(result, step);
  if (outputsSet) setOutputs({ 'check-url': url ?? '' }, log);
  if (outputsSet && inputs.options.mode === 'explain') {
    const change = await step.checkout.change();
    setOutputs({ 'pull-request': typeof change === 'string' ? '' : (change.pullNumber ?? '') }, log);
  }
  if (inputs.options.suggest) await suggest(result, step);
  for (const line of result.secrets.redact(takeTrace())) log.command(() => core.debug(log.maskable(line)));

  const { report, fails } = result;
  const closing = [verdictLine(report), report.reason && `(${report.reason})`, url].filter(Boolean).join(' ');
  if (inputs.options.mode !== 'list' && inputs.options.mode !== 'print') log.tell(`upbuild: ${closing}`);
  // A later step that reads a missing output would take the build for something that it was not.
  return fails || !outputsSet ? 1 : 0;
}
