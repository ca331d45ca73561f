// Decides which step failed a job.
import { trace } from '../trace.js';
import type { Known, Step } from './job-log.js';

const MISSING_FILE = /no such file|not found|cannot (?:stat|access|find)|does not exist/i;
/** In the name of an action that passes a build's results on. */
const REPORTS = /upload|artifact|report|result|publish|summary|annotat|comment|cov|junit|notif|slack/i;
const MOST_LINES_OF_A_FOLLOW_UP = 3;

const printedBy = ({ output }: Step): string[] => output.filter((line) => /\w/.test(line) && !line.startsWith('::'));

/** It printed nothing but what its own script spells out. */
function onlyEchoes(step: Step): boolean {
  return printedBy(step).every((line) => step.script?.includes(line.replace(/^Error: /, '').trim()));
}

/** The step of a job such as "all checks passed". The runner has filled the other jobs' results into its script. */
export function checksOtherJobs(step: Step, steps: Step[]): boolean {
  if (/\balls-green@/.test(step.name)) return true;
  if (step.script === undefined) return false;
  const others = steps.filter((one) => one !== step && !one.isRunners);
  const comparesResults = /\b(?:failure|cancelled)\b/.test(step.script) && printedBy(step).length < 100;
  if (others.every(onlyEchoes)) return comparesResults || onlyEchoes(step);
  return comparesResults && onlyEchoes(step) && others.every(({ status }) => status === 'passed');
}

/** Steps that run after a failure upload, print or tally what it left, and often fail because that is missing. */
function isFollowUp(step: Step): boolean {
  if (step.script === undefined) return step.isRunners || (step.exitCode === undefined && REPORTS.test(step.name));
  const printed = printedBy(step);
  const lacksFile = printed.length <= MOST_LINES_OF_A_FOLLOW_UP && printed.some((line) => MISSING_FILE.test(line));
  return lacksFile || onlyEchoes(step);
}

const mayFailSilently = ({ script, exitCode, isRunners }: Step): boolean =>
  !isRunners && (script === undefined || exitCode !== undefined);

/**
 * The steps that failed, the one that failed the job first. Where the API has not told when that ran, it is the last
 * that failed on its own account, as an earlier one may have `continue-on-error`.
 */
export function failedSteps(steps: Step[], { step: name, start = NaN, end = NaN }: Known = {}): Step[] {
  const failed = steps.filter(({ status }) => status !== 'passed');
  const isNamed = (step: Step): boolean => name === `Run ${step.name}`;
  const isInTime = ({ endedAt = NaN }: Step): boolean => endedAt >= start && endedAt < end + 1000;
  const inTime = failed.filter(isInTime);
  // Several steps may end within one second, and two may have one name.
  const blamed = [inTime.filter(isNamed), inTime, failed.filter(isNamed)].find((found) => found.length > 0) ?? [];
  // An action in a container fails without a word from the runner.
  const silent = steps.findLast(
    (step) => isInTime(step) && Number(step.startedAt) < Math.max(end, start + 1000) && mayFailSilently(step),
  );
  if (blamed.length === 0 && silent) return [{ ...silent, status: 'failed' }];

  const candidates = blamed.length > 0 ? blamed : failed;
  const lead = candidates.findLast((step) => !isFollowUp(step)) ?? candidates[0];
  if (!lead) return [];
  const why = blamed.length > 0 ? 'the API blames it' : 'no later one failed on its own account';
  trace('job log', () => `${failed.length} of ${steps.length} steps failed; ${lead.name} leads, as ${why}`);
  // The job went on after the earlier failures, so they count only if this step merely passes one of them on.
  const others = blamed.length > 0 && !onlyEchoes(lead) ? failed.slice(failed.indexOf(lead)) : failed;
  return [lead, ...others.filter((step) => step !== lead)];
}

/** For a log that shows no failure, as when the runner was lost: the last step that printed anything. */
export function lastStep(steps: Step[]): Step | undefined {
  const withExitCode = steps.findLast(({ exitCode }) => exitCode !== undefined);
  return withExitCode ?? steps.findLast((step) => !step.isRunners && printedBy(step).length > 0) ?? steps.at(-1);
}
