import { resolve } from 'node:path';
import type { Diagnoser } from '../diagnose/diagnoser.js';
import { withAnnotations } from '../joblog/annotations.js';
import type { JobAnnotation } from '../joblog/failed-run.js';
import { highlightsOf } from '../joblog/highlights.js';
import type { Step } from '../joblog/job-log.js';
import { folderOf, writtenSteps } from '../joblog/step-folder.js';
import { once } from '../once.js';
import type { Entry } from '../problem/entry.js';
import type { CommandResult } from '../process/command-result.js';
import { isFolder, isWithin, relativeTo } from '../repo/paths.js';
import type { Context, Services } from './context.js';
import { Tee } from './tee.js';

const LINES_AT_ONCE = 1000;
const MOST_BLAMED = 3;
/** A line of a script that only prepares its work. */
const PREPARES =
  /^\s*(?:$|#|\w+=(?:\S*|"[^"]*")$|(?:set|source|[.:]|export|echo|mkdir|cd) [^&;]*$|if \[|(?:then|else|fi)$)/;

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

/** A step with no name is called by its script's first line, which often says no more than `set -e`. */
function nameOf({ name, script }: Step): Pick<CommandResult, 'name' | 'line'> {
  const lines = script?.split('\n') ?? [];
  if (lines[0]?.trim() !== name) return { name: name || 'the build', line: script };
  return { name: lines.length > 1 ? `${lines.find((line) => !PREPARES.test(line))?.trim() ?? name} …` : name };
}

/** The folder that a script changes to before it starts its work, if it changes folder only once. */
function firstMove(script = ''): string | undefined {
  const lines = script.split('\n');
  const opening = lines.slice(0, lines.findIndex((line) => !PREPARES.test(line)) + 1).join('\n');
  return script.match(/\b(?:cd|pushd) /g)?.length === 1 ? /^cd ([\w./-]+)(?: &&|$)/m.exec(opening)?.[1] : undefined;
}

/** Passes a step's output to its diagnoser. The text is decoded already, and none of it is printed. */
function feed(output: string[], diagnoser: Diagnoser, services: Services & Pick<Context, 'options'>): Tee {
  const { host, options } = services;
  const quiet = { ...host, log: { ...host.log, output: () => undefined, mask: host.log.mask.bind(host.log) } };
  const tee = new Tee({ ...services, host: quiet, options: { ...options, encoding: undefined } }, {}, diagnoser);
  for (let at = 0; at < output.length; at += LINES_AT_ONCE)
    tee.sink(Buffer.from(`${output.slice(at, at + LINES_AT_ONCE).join('\n')}\n`), 'stdout');
  tee.end();
  return tee;
}

/** Diagnoses the steps of jobs' logs one after another, as if we had run them. Each gives a row of the report. */
export async function stepReader(services: Services & Pick<Context, 'options'>): Promise<ReadStep> {
  const { root, host, journal, problems, options } = services;
  let current: StepInJob;
  let errors: string[] = [];
  let isFirst = true;
  const written = once(() => writtenSteps(root));
  const sink = {
    omitted: problems.omitted,
    isWanted: problems.isWanted,
    add: problems.add.bind(problems),
    addOmitted: problems.addOmitted.bind(problems),
    addEntries(entries: readonly Entry[]): void {
      const blamed = entries.filter(({ problem }) => problem.severity === 'error' && !problem.incidental);
      errors = blamed.slice(0, MOST_BLAMED).map(({ problem }) => problem.message);
      problems.addEntries(entries.map((entry) => inJob(entry, current)));
    },
  };
  const resultFiles = options.logFile === undefined ? ['none'] : options.resultFiles;
  const setting = { root, start: host.start, problems: sink, warn: journal.warn };
  const openDiagnoser = await services.prepareDiagnosis({ ...options, resultFiles }, setting);
  const start = options.logFile === undefined ? root : host.start;

  return async (read, index) => {
    current = read;
    const { step, leg, annotations = [] } = read;
    const { status, script, exitCode = null } = step;
    const folder = resolve(root, step.folder ?? (script && folderOf(script, leg ?? '', await written())) ?? start);
    const cwd = isWithin(root, folder) && isFolder(folder) ? folder : start;
    const move = firstMove(script);
    const diagnoser = await openDiagnoser({ index, cwd, script: { text: script ?? '', isFollowed: Boolean(move) } });
    if (move) diagnoser.moveTo([[move]]);
    const tee = feed(withAnnotations(step.output, annotations), diagnoser, services);
    if (isFirst) await diagnoser.readResults('remaining');
    isFirst = false;
    const failed = status !== 'passed';
    const diagnosis = diagnoser.end(failed, status === 'timed-out');
    const blamed = [...errors, diagnosis.suspects?.[0]?.text ?? ''];
    // A substring keeps the whole log in memory, and a copy does not.
    return structuredClone({
      ...nameOf(step),
      argv: script ? [script] : [],
      cwd: relativeTo(root, cwd),
      tags: [],
      status,
      exitCode,
      rawExitCode: exitCode,
      durationMs: Number(step.endedAt) - Number(step.startedAt) || 0,
      leg,
      tail: failed ? tee.lastLines() : undefined,
      ...diagnosis,
      highlights: options.mode === 'explain' ? highlightsOf(diagnoser.lines(), blamed) : undefined,
    });
  };
}
