import { messageOf } from '../fault.js';
import type { JobAnnotation } from '../joblog/failed-run.js';
import { repeatsLast } from '../judge/order.js';
import type { Result } from '../pipeline/pipeline.js';
import { fingerprintsIn } from '../problem/fingerprint.js';
import { type Problem, SEVERITIES } from '../problem/problem.js';
import { withLinks } from '../report/links.js';
import type { Report } from '../report/report.js';
import { verdictLine } from '../report/summary/headline.js';
import { renderPostedSummary } from '../report/summary/summary.js';
import { causeLines, problemLines } from '../report/terminal.js';
import { publicReport } from '../secret/public-report.js';
import { cut } from '../text/cut.js';
import { counted } from '../text/words.js';
import { type Annotation, failureAnnotation, toAnnotation } from './annotation.js';
import { type Api, isRefusal } from './api.js';
import { packBaseline } from './baseline-text.js';
import { CHECK_SUMMARY_BYTES, type CheckRun, type Delivery, MOST_IN_CHECK_RUN, publishCheckRun } from './check-run.js';
import type { Checkout } from './checkout.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import { annotateInLog, MOST_OF_A_SEVERITY } from './log-annotations.js';
import { isAct, isBuiltOnAct } from './server.js';
import type { StepLog } from './step-log.js';

const CONCLUSIONS = {
  success: 'success',
  failure: 'failure',
  'timed-out': 'timed_out',
  cancelled: 'cancelled',
} as const;

export interface ActionStep {
  inputs: Inputs;
  event: Event;
  api?: Api;
  checkout: Checkout;
  log: StepLog;
  /** What the jobs of an explained run have annotated themselves. */
  annotatedByJobs?: JobAnnotation[];
}

/** Whether GitHub already shows the problem on its line. */
function isShownByJob({ file, line, message }: Problem, { annotatedByJobs = [], checkout }: ActionStep): boolean {
  if (file === null) return false;
  const place = checkout.atHead(file, line ?? 1);
  const [text = ''] = message.split('\n', 1);
  return annotatedByJobs.some(
    (own) => own.file === place.path && own.line === place.line && own.message.includes(text),
  );
}

/** A run that is explained has its own red checks. Under `fail-on: never`, one would block what the step lets through. */
function conclusionOf({ fails, report }: Result, { inputs }: ActionStep): CheckRun['conclusion'] {
  const isNeutral = inputs.options.mode === 'explain' || (!fails && report.outcome !== 'success');
  return isNeutral ? 'neutral' : CONCLUSIONS[report.outcome];
}

function whyNotInCheckRun({ url, error }: Delivery): string {
  const help = isRefusal(error) ? ' It needs `permissions: checks: write`, which forks never get.' : '';
  return `${url ? 'The check run is incomplete' : 'No check run'}: ${messageOf(error)}.${help} Annotating in the log instead.`;
}

/** A problem in another checkout of the workspace loses its place, as our repository may have a file of that path. */
function inRepository(problems: Problem[], checkout: Checkout): Problem[] {
  return problems.map((problem) =>
    problem.file === null || checkout.holds(problem.file) ? problem : { ...problem, file: null, rawFile: problem.file },
  );
}

/** A baseline is stored only on a push, as later changes are compared with pushed commits. */
function baselineToStore({ report, isComplete }: Result, { event, checkout, log }: ActionStep): string | undefined {
  const { head, commit = head } = checkout.built;
  if (event.name !== 'push' || !isComplete || commit !== head) return undefined;
  const wanted = fingerprintsIn(report, checkout.repositoryPath);
  const isWhole = SEVERITIES.every((severity) => report.omitted[severity] === 0);
  const text = isWhole && (packBaseline(wanted.concat(report.unlisted?.ignored ?? [])) ?? packBaseline(wanted));
  if (!text)
    log.tell('upbuild: there are too many problems to store in the check run; for `filter: new`, use `baseline`');
  return text || undefined;
}

/** `covered` are the indexes of the problems that the log need not annotate. */
async function deliver(result: Result, step: ActionStep): Promise<Delivery & { covered?: number[] }> {
  const { inputs, event, api, checkout } = step;
  const { mode } = inputs.options;
  if (inputs.annotations === 'log' || inputs.annotations === 'none' || mode === 'list' || mode === 'print')
    return { delivered: 0 };
  // A run that could not be read leaves nothing to say about its commit.
  if (mode === 'explain' && result.fails && result.report.commands.length === 0) return { delivered: 0 };
  if (isBuiltOnAct()) {
    const error = isAct() ? 'the API is not called under act' : 'this server has no Checks API';
    return { delivered: 0, error: inputs.annotations === 'check' ? error : undefined };
  }
  if (!api || !checkout.built.head) return { delivered: 0, error: 'there is no token or no repository' };
  const report = await publicReport(result.report);
  const placed = [...inRepository(withLinks(report), checkout).entries()].filter(
    ([, problem]) => problem.file !== null && !isShownByJob(problem, step),
  );
  const delivery = await publishCheckRun(api, {
    name: cut(report.name ?? 'upbuild', 255),
    head: checkout.built.head,
    detailsUrl: event.runUrl,
    conclusion: conclusionOf(result, step),
    title: verdictLine(report),
    summary: renderPostedSummary(report, CHECK_SUMMARY_BYTES, { run: event.runUrl, place: checkout.permalink }),
    text: baselineToStore(result, step),
    annotations: placed.slice(0, MOST_IN_CHECK_RUN).map(([, problem]) => toAnnotation(problem, checkout.atHead)),
  });
  const covered = delivery.url !== undefined && !delivery.error ? placed : placed.slice(0, delivery.delivered);
  return { ...delivery, covered: covered.map(([index]) => index) };
}

/** Our own warnings, the most important first. */
function ownAnnotations({ warnings, noBaseline }: Report, checkout: Checkout): Annotation[] {
  const all: Report['warnings'] = noBaseline ? [{ message: noBaseline }, ...warnings] : warnings;
  return all.map(({ message, file, line = 1 }) => {
    const place = file === undefined || !checkout.holds(file) ? undefined : checkout.atHead(file, line);
    return { severity: 'warning', title: 'upbuild', message, place: place && { ...place, endLine: place.line } };
  });
}

/** Annotates each problem once, in the check run or else in the log. Returns the check run's address. */
export async function annotate(result: Result, step: ActionStep): Promise<string | undefined> {
  const { report, fails, secrets } = result;
  const { inputs, checkout, log } = step;
  const annotationOf = (problem: Problem): Annotation => toAnnotation(problem, checkout.atHead);
  const wanted = inputs.annotations === 'none' ? [] : inRepository(withLinks(report), checkout);
  const delivery = await deliver(result, step);

  const shownByJobs = new Set(wanted.filter((problem) => isShownByJob(problem, step)));
  const inCheckRun = new Set(delivery.covered?.map((index) => wanted[index]));
  const seen = { error: 0, warning: 0, notice: 0 };
  const forLog = repeatsLast(wanted).filter(
    (problem) => !inCheckRun.has(problem) && !shownByJobs.has(problem) && seen[problem.severity]++ < MOST_OF_A_SEVERITY,
  );
  const ours = inputs.annotations === 'none' ? [] : ownAnnotations(report, checkout);
  if (delivery.error) {
    const why = secrets.redact(whyNotInCheckRun(delivery));
    if (inputs.annotations === 'check') ours.unshift({ severity: 'warning', title: 'upbuild', message: why });
    else log.tell(`upbuild: ${why}`);
  }

  const isAnnotated = wanted.length > 0 && report.problems[report.explanation?.problem ?? -1]?.severity === 'error';
  const failure = fails && !isAnnotated ? [failureAnnotation(report)] : [];
  // A warning of ours says that something was not checked, so a few of those come before the build's.
  const inLog = [...failure, ...ours.slice(0, 3), ...forLog.map(annotationOf), ...ours.slice(3)];
  const shown = log.command(() => annotateInLog(inLog, log.maskable));
  const problemsInLog = shown.filter((one) => !ours.includes(one) && !failure.includes(one));
  const more = wanted.length - shownByJobs.size - delivery.delivered - problemsInLog.length;
  if (isBuiltOnAct())
    for (const line of [...problemLines({ ...report, problems: wanted }, String), ...causeLines(report, String)])
      log.say(line);
  else if (more > 0)
    log.tell(
      `upbuild: ${counted(more, 'more problem')} not annotated; see the ${inputs.summary ? 'job summary' : 'report file'}.`,
    );
  return delivery.url;
}
