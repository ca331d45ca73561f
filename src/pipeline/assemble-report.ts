import type { Host } from '../build/host.js';
import type { Warning } from '../fault.js';
import type { Judgement } from '../judge/judge.js';
import type { Options } from '../options/options.js';
import type { Problem } from '../problem/problem.js';
import type { Verdict } from '../process/ending.js';
import { isWithin, relativeTo } from '../repo/paths.js';
import { Sources } from '../repo/sources.js';
import { explain, leadingProblem } from '../report/explanation.js';
import { type Excerpt, type Outcome, REPORT_VERSION, type Report } from '../report/report.js';
import { rerunLine } from '../report/rerun.js';
import type { Secrets } from '../secret/secrets.js';
import { cut } from '../text/cut.js';
import { trace } from '../trace.js';
import type { Comparison } from './comparison.js';
import { markInputs } from './mark-inputs.js';
import type { Build } from './obtain-build.js';
import { guardPaths } from './secret-paths.js';

const OUTCOMES: Record<Verdict['status'], Outcome> = {
  passed: 'success',
  failed: 'failure',
  'timed-out': 'timed-out',
  cancelled: 'cancelled',
};

function excerptOf(problem: Problem | undefined, { root, merged }: Build): Excerpt | undefined {
  const { file, line } = problem ?? {};
  // A line of a dotenv file that cannot be read may well be a secret.
  if (!file || !line || /(?:^|[/.])env(?:\.|$)/.test(file)) return undefined;
  const covers = ({ file: path, firstLine, lines }: Excerpt): boolean =>
    path === file && line >= firstLine && line < firstLine + lines.length;
  const source = merged ? undefined : new Sources(root).lines(file);
  if (!source || line > source.length) return merged?.excerpts.find(covers);
  const firstLine = Math.max(1, line - 2);
  const last = Math.max(line, Math.min(line + 2, source.length - Number(source.at(-1) === '')));
  return { file, firstLine, lines: source.slice(firstLine - 1, last).map((text) => cut(text, 4000)) };
}

interface Circumstances {
  options: Options;
  host: Pick<Host, 'name' | 'start' | 'checkout' | 'repositoryPath'>;
  warnings: Warning[];
  secrets: Secrets;
  /** The words of the inputs that must not reach the API. */
  pasted: string[];
  comparison: Comparison;
}

/** Puts the report together, with no secret in it. */
export function assembleReport(build: Build, judgement: Judgement, circumstances: Circumstances): Report {
  const { options, host, warnings, secrets, pasted, comparison } = circumstances;
  const { root, commands, merged } = build;
  const { problems, counts, omitted, filtered, verdict } = judgement;
  const repeatable = options.mode === 'run' && commands.length > 0;
  const folder = isWithin(root, host.start) ? relativeTo(root, host.start) : '.';

  const reason = verdict.status === 'passed' ? undefined : (verdict.reason ?? `the run was ${verdict.status}`);
  const { cause, explanation } = explain(judgement.cause, { commands, problems, reason });
  trace('report', () => `${OUTCOMES[verdict.status]}, ${problems.length} problems; the cause: ${cause ?? 'none'}`);

  const restorePaths = guardPaths(problems, root);
  const report = secrets.redact<Report>({
    version: REPORT_VERSION,
    name: host.name,
    outcome: OUTCOMES[verdict.status],
    exitCode: verdict.exitCode,
    reason,
    cause,
    explanation,
    counts,
    omitted,
    filtered: filtered + (merged?.filtered ?? 0),
    commands,
    problems,
    warnings: warnings.map(({ message, at }) =>
      at && isWithin(root, at.file) ? { message, file: relativeTo(root, at.file), line: at.line } : { message },
    ),
    excerpt: excerptOf(leadingProblem({ problems, explanation }), build),
    tests: build.tests,
    advice: build.advice,
    rerun: repeatable ? rerunLine(options, host.repositoryPath(folder)) : undefined,
    legs: merged?.legs,
  });
  restorePaths(report);
  // Commits and fingerprints are no secrets, whatever they happen to spell.
  const whole = { ...report, ...comparison, checkout: host.checkout };
  markInputs(whole, options, pasted, build);
  return whole;
}
