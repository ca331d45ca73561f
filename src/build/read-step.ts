import { resolve } from 'node:path';
import { withAnnotations } from '../joblog/annotations.js';
import type { JobAnnotation } from '../joblog/failed-run.js';
import { highlightsOf } from '../joblog/highlights.js';
import type { Step } from '../joblog/job-log.js';
import type { Entry } from '../problem/entry.js';
import type { CommandResult } from '../process/ending.js';
import { isFolder, isWithin, relativeTo } from '../repo/paths.js';
import type { Context, Services } from './context.js';
import { Tee } from './tee.js';

const LINES_AT_ONCE = 1000;

export interface StepInJob {
  step: Step;
  /** The job's name. */
  leg?: string;
  annotations?: JobAnnotation[];
  /** Another step failed the job, or another job the run, so the errors of this one are not the cause. */
  isSecondary?: boolean;
}

export type ReadStep = (read: StepInJob, index: number | null) => Promise<CommandResult>;

function inJob(entry: Entry, { leg, isSecondary }: StepInJob): Entry {
  const problem = { ...entry.problem, legs: leg === undefined ? undefined : [leg] };
  if (isSecondary) problem.incidental = true;
  return { ...entry, problem };
}

/** Has the steps of jobs' logs diagnosed as commands that we ran, one after another. Each gives a row of the report. */
export async function stepReader(services: Services & Pick<Context, 'options'>): Promise<ReadStep> {
  const { root, host, journal, problems, options } = services;
  let current: StepInJob;
  let isFirst = true;
  const sink = {
    omitted: problems.omitted,
    isWanted: problems.isWanted,
    add: problems.add.bind(problems),
    addOmitted: problems.addOmitted.bind(problems),
    addEntries: (entries: readonly Entry[]) => problems.addEntries(entries.map((entry) => inJob(entry, current))),
  };
  const resultFiles = options.logFile === undefined ? ['none'] : options.resultFiles;
  const setting = { root, start: host.start, problems: sink, warn: journal.warn };
  const openDiagnoser = await services.prepareDiagnosis({ ...options, resultFiles }, setting);
  const start = options.logFile === undefined ? root : host.start;

  return async (read, index) => {
    current = read;
    const { step, leg, annotations = [] } = read;
    const { status, script, exitCode = null } = step;
    const folder = resolve(root, step.folder ?? start);
    const cwd = isWithin(root, folder) && isFolder(folder) ? folder : start;
    const diagnoser = await openDiagnoser({ index, cwd });
    // The text is decoded already, and none of it is printed.
    const quiet = { ...host, log: { ...host.log, output: () => undefined, mask: host.log.mask.bind(host.log) } };
    const tee = new Tee({ ...services, host: quiet, options: { ...options, encoding: undefined } }, {}, diagnoser);
    const output = withAnnotations(step.output, annotations);
    for (let at = 0; at < output.length; at += LINES_AT_ONCE)
      tee.sink(Buffer.from(`${output.slice(at, at + LINES_AT_ONCE).join('\n')}\n`), 'stdout');
    tee.end();
    if (isFirst) await diagnoser.readResults('remaining');
    isFirst = false;
    const failed = status !== 'passed';
    const diagnosis = diagnoser.end(failed);
    // The copy lets go of the log that the texts were cut from.
    return structuredClone({
      name: step.name || 'the build',
      line: script === step.name ? undefined : script,
      argv: script ? [script] : [],
      cwd: relativeTo(root, cwd),
      tags: [],
      status,
      exitCode,
      rawExitCode: exitCode,
      durationMs: step.endedAt - step.startedAt || 0,
      leg,
      tail: failed ? tee.lastLines() : undefined,
      ...diagnosis,
      highlights: options.mode === 'explain' ? highlightsOf(diagnoser.lines(), diagnosis.suspects) : undefined,
    });
  };
}
