import type { Services } from '../build/context.js';
import type { Host } from '../build/host.js';
import type { Judgement } from '../judge/judge.js';
import type { Options } from '../options/options.js';
import type { Problem } from '../problem/problem.js';
import { rerunsOf } from '../problem/test-counts.js';
import type { Verdict } from '../process/verdict.js';
import { isWithin, relativeTo } from '../repo/paths.js';
import { Sources } from '../repo/sources.js';
import { explain, leadingProblem } from '../report/explanation.js';
import { type Excerpt, type Outcome, REPORT_VERSION, type Report } from '../report/report.js';
import { rerunLine, scriptLine } from '../report/rerun.js';
import { markInputs } from '../secret/mark-inputs.js';
import { redactReport } from '../secret/redact-report.js';
import type { Secrets } from '../secret/secrets.js';
import { cut } from '../text/cut.js';
import { trace } from '../trace.js';
import type { BaselineFields } from './comparison.js';
import type { Build } from './obtain-build.js';

const OUTCOMES: Record<Verdict['status'], Outcome> = {
  passed: 'success',
  failed: 'failure',
  'timed-out': 'timed-out',
  cancelled: 'cancelled',
};

const CONTEXT_LINES = 2;

function excerptOf(
  problem: Problem | undefined,
  { root, merged }: Build,
  host: Pick<Host, 'committed'>,
): Excerpt | undefined {
  const { file, line } = problem ?? {};
  // A line of a dotenv file that cannot be read may well be a secret.
  if (!file || !line || /(?:^|[/.])env(?:\.|$)/.test(file)) return undefined;
  const covers = ({ file: path, firstLine, lines }: Excerpt): boolean =>
    path === file && line >= firstLine && line < firstLine + lines.length;
  const source = merged ? undefined : new Sources(root).lines(file);
  if (!source || line > source.length) return merged?.excerpts.find(covers);
  // The build, or a step before it, may have written a key into the file.
  const isCommitted = host.committed?.([file]);
  const mayShow = (number: number): boolean => {
    const text = source[number - 1];
    return text !== undefined && (!host.committed || (isCommitted?.(file, text) ?? false));
  };
  if (!mayShow(line)) return undefined;
  const end = Math.min(line + CONTEXT_LINES, source.length - Number(source.at(-1) === ''));
  let [firstLine, last] = [line, line];
  while (firstLine > line - CONTEXT_LINES && mayShow(firstLine - 1)) firstLine--;
  while (last < end && mayShow(last + 1)) last++;
  const lines = source.slice(firstLine - 1, last).map((text) => cut(text, 4000));
  return { file, firstLine, lines, committed: isCommitted && true };
}

interface Circumstances extends Pick<Services, 'host' | 'journal' | 'changes'> {
  options: Options;
  secrets: Secrets;
  /** The words of the inputs that must not reach the API. */
  pasted: string[];
  comparison: BaselineFields;
}

/** Puts the report together, with no secret in it. */
export async function assembleReport(
  build: Build,
  judgement: Judgement,
  circumstances: Circumstances,
): Promise<Report> {
  const { options, host, journal, secrets, pasted, comparison } = circumstances;
  const { root, commands, merged } = build;
  const { problems, counts, omitted, filtered, verdict } = judgement;
  const repeatable = options.mode === 'run' && options.logFile === undefined && commands.length > 0;
  const folder = isWithin(root, host.start) ? relativeTo(root, host.start) : '.';

  const reason = verdict.status === 'passed' ? undefined : (verdict.reason ?? `the run was ${verdict.status}`);
  const { cause, explanation } = explain(judgement.cause, { commands, problems, reason });
  const { linkChange } = explanation ? await import('./link-change.js') : {};
  const change = await linkChange?.({ problems, explanation }, build, circumstances.changes);
  trace('report', () => `${OUTCOMES[verdict.status]}, ${problems.length} problems; the cause: ${cause ?? 'none'}`);

  const leading = leadingProblem({ problems, explanation });
  const report: Report = {
    version: REPORT_VERSION,
    name: host.name,
    matrix: host.matrix && { ...host.matrix },
    outcome: OUTCOMES[verdict.status],
    exitCode: verdict.exitCode,
    reason,
    cause,
    explanation: explanation && { ...explanation, ...change },
    counts,
    omitted,
    filtered: filtered + (merged?.filtered ?? 0),
    commands,
    problems,
    uncompared: comparison.uncompared,
    warnings: journal.warnings.map(({ message, at }) =>
      at && isWithin(root, at.file) ? { message, file: relativeTo(root, at.file), line: at.line } : { message },
    ),
    excerpt: excerptOf(leading, build, host),
    tests: build.tests,
    rerunTests: rerunsOf([build, ...commands]),
    advice: build.advice,
    rerun: repeatable
      ? rerunLine(options, host.repositoryPath(folder))
      : scriptLine(commands[leading?.command ?? 0], verdict),
    legs: merged?.legs ?? build.legs,
  };
  redactReport(report, secrets, root);
  // Commits and fingerprints are no secrets, whatever they happen to spell.
  const whole = { ...report, ...comparison, checkout: host.checkout };
  markInputs(whole, options, pasted, build);
  return whole;
}
