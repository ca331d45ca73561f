import * as core from '@actions/core';
import type { Host } from '../build/host.js';
import { once } from '../once.js';
import { type Result, runPipeline } from '../pipeline/pipeline.js';
import { verdictLine } from '../report/summary/headline.js';
import { PASTED_INPUTS, type Workflow, wordsOf } from '../secret/input-words.js';
import { cut } from '../text/cut.js';
import { startTrace, takeTrace } from '../trace.js';
import { annotate, type Step } from './annotate.js';
import { Api } from './api.js';
import { defaultCheckName } from './check-name.js';
import { Checkout } from './checkout.js';
import { readEvent } from './event.js';
import { findBaseline } from './find-baseline.js';
import { takeInputs } from './inputs.js';
import { withoutSetupMatchers } from './setup-matchers.js';
import { outputsOf, setOutputs, writeSummary } from './step-files.js';
import type { StepLog } from './step-log.js';
import { suggest } from './suggest.js';
import { wholeOrAbsent } from './whole-words.js';

/** It tells the inputs' own words from pasted secrets. The YAML parser is slow to load, so it waits for such inputs. */
async function workflowOf({ checkout, event, inputs: { options } }: Step): Promise<Workflow | undefined> {
  if (!event.workflowFile || !options.settings.some(({ name }) => PASTED_INPUTS.has(name))) return undefined;
  return (await import('./workflow.js')).readWorkflow(checkout.root, event, options.settings, process.env);
}

function hostFor(
  { inputs, event, api, checkout, log }: Step,
  workflow: Workflow | undefined,
  signal: AbortSignal,
): Host {
  const { start, workspace, token, checkName, options } = inputs;
  const { commit, head, doubt } = checkout.built;
  const name = checkName ?? defaultCheckName(options, { ...process.env, INPUT_TOKEN: token });
  return {
    start,
    workspace,
    log,
    signal,
    wantsProblems: true,
    stdin: 'ignore',
    ownGroups: true,
    onTerminal: false,
    name,
    secrets: [token],
    workflow,
    branch: once(() => checkout.branch()),
    changes: (_root, warn) => checkout.changes(warn),
    baseline: (stored) => findBaseline(cut(stored, 255), checkout, event, api),
    checkout: { path: checkout.path, commit, head: head || undefined },
    warnings: doubt ? [doubt] : [],
    repositoryPath: checkout.repositoryPath,
  };
}

/** The whole step. Returns its exit code. */
export async function runAction(log: StepLog, signal: AbortSignal): Promise<number> {
  if (core.isDebug()) startTrace();
  const inputs = takeInputs();
  const event = readEvent(process.env);
  // act may lend us the user's own token, and points at the real API.
  const api =
    inputs.token && event.repository && !process.env.ACT ? new Api(inputs.token, event.repository, signal) : undefined;
  const step: Step = { inputs, event, api, checkout: await Checkout.open(event, api, inputs), log };
  const workflow = await workflowOf(step);
  const words = wordsOf(inputs.options, workflow);
  log.maskable = wholeOrAbsent(words);
  const build = (): Promise<Result> => runPipeline(inputs.options, hostFor(step, workflow, signal), inputs.refused);
  const annotatesBuild = inputs.annotations !== 'none' && inputs.options.mode === 'run' && !inputs.refused;
  const result = await (annotatesBuild ? withoutSetupMatchers(log, build) : build());

  // A merge has its legs' inputs to look after.
  log.maskable = wholeOrAbsent([...words, ...(result.report.withheld ?? [])]);

  // What needs no network comes first, in case we are killed while we wait for it.
  const outputsSet = setOutputs(outputsOf(result, log), log);
  writeSummary(result, step);
  const url = await annotate(result, step);
  if (outputsSet) setOutputs({ 'check-url': url ?? '' }, log);
  if (inputs.options.suggest) await suggest(result, step);
  for (const line of result.secrets.redact(takeTrace())) log.command(() => core.debug(log.maskable(line)));

  const { report, fails } = result;
  const closing = [verdictLine(report), report.reason && `(${report.reason})`, url].filter(Boolean).join(' ');
  if (inputs.options.mode === 'run' || inputs.options.mode === 'merge') log.tell(`upbuild: ${closing}`);
  // A later step that reads a missing output would take the build for something that it was not.
  return fails || !outputsSet ? 1 : 0;
}
