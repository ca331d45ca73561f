// What a step leaves in the runner's files: its outputs and its part of the job summary.
import { appendFileSync, statSync } from 'node:fs';
import * as core from '@actions/core';
import { messageOf } from '../fault.js';
import type { Result } from '../pipeline/pipeline.js';
import { TEST_OUTCOMES } from '../problem/test-counts.js';
import { JOB_SUMMARY_BYTES, renderSummary } from '../report/summary/summary.js';
import type { ActionStep } from './annotate.js';
import type { StepLog } from './step-log.js';

type Outputs = Record<string, string | number>;

function tryTo(what: string, log: StepLog, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    log.tell(`upbuild: cannot ${what}: ${messageOf(error)}`);
    return false;
  }
}

export function writeSummary({ report }: Result, { inputs, checkout, log }: ActionStep): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file || !inputs.summary || (inputs.options.mode === 'list' && report.outcome === 'success')) return;
  tryTo('write the job summary', log, () => {
    // The build may have written there too, and a summary over the limit is dropped whole.
    const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    const gap = used > 0 ? '\n\n' : '';
    const summary = renderSummary(report, JOB_SUMMARY_BYTES - used - gap.length, checkout.permalink);
    if (summary) appendFileSync(file, gap + log.maskable(summary));
  });
}

export function outputsOf({ report, tags, defaultTags, reportFile }: Result, log: StepLog): Outputs {
  return {
    outcome: report.outcome,
    'exit-code': report.exitCode,
    cause: log.maskable(report.cause ?? ''),
    'new-problems': report.baseline?.new ?? '',
    'fixed-problems': report.baseline?.fixed ?? '',
    errors: report.counts.error,
    warnings: report.counts.warning,
    ...Object.fromEntries(TEST_OUTCOMES.map((outcome) => [`tests-${outcome}`, report.tests?.[outcome] ?? ''])),
    tags: JSON.stringify(tags),
    'default-tags': JSON.stringify(defaultTags),
    'report-file': reportFile ?? '',
  };
}

/** Returns whether they were set. */
export function setOutputs(outputs: Outputs, log: StepLog): boolean {
  return tryTo('set the outputs', log, () => {
    for (const [name, value] of Object.entries(outputs)) log.command(() => core.setOutput(name, value));
  });
}
