import { EXIT } from '../fault.js';
import { type Problem, SEVERITIES } from '../problem/problem.js';
import { isFailure, type Verdict } from '../process/ending.js';
import { isWithin, relativeTo } from '../repo/paths.js';
import { Sources } from '../repo/sources.js';
import { type Excerpt, firstError, type Outcome, REPORT_VERSION, type Report, ranked } from '../report/report.js';
import { rerunLine } from '../report/rerun.js';
import { cut } from '../text/cut.js';
import { counted } from '../text/words.js';
import type { Run } from './run.js';
import { guardPaths } from './secret-paths.js';

const OUTCOMES: Record<Verdict['status'], Outcome> = {
  passed: 'success',
  failed: 'failure',
  'timed-out': 'timed-out',
  cancelled: 'cancelled',
};

function excerptOf(problem: Problem | undefined, run: Run): Excerpt | undefined {
  const { file, line } = problem ?? {};
  // A line of a dotenv file that cannot be read may well be a secret.
  if (!file || !line || /(?:^|[/.])env(?:\.|$)/.test(file)) return undefined;
  const covers = ({ file: path, firstLine, lines }: Excerpt): boolean =>
    path === file && line >= firstLine && line < firstLine + lines.length;
  const source = run.legs ? undefined : new Sources(run.root).lines(file);
  if (!source || line > source.length) return run.excerpts.find(covers);
  const firstLine = Math.max(1, line - 2);
  const last = Math.max(line, Math.min(line + 2, source.length - Number(source.at(-1) === '')));
  return { file, firstLine, lines: source.slice(firstLine - 1, last).map((text) => cut(text, 4000)) };
}

/** The problems that `filter` lets through. A failed command's errors always pass. */
function reported(run: Run): Problem[] {
  const failed = (index: number | null): boolean => isFailure(run.results[index ?? -1]?.status ?? 'passed');
  const kept = run.problems
    .list()
    .filter(
      (problem) =>
        run.passesFilter(problem) || (problem.severity === 'error' && run.problems.printedBy(problem).some(failed)),
    );
  for (const problem of kept) problem.changed = run.isOnChangedLine(problem) ?? problem.changed;
  return ranked(kept);
}

/** Applies `fail-on` to a build that passed. */
function withFailOn(verdict: Verdict, counts: Report['counts'], run: Run): Verdict {
  const { failOn } = run.options;
  const watched = SEVERITIES.slice(0, ['error', 'warning'].indexOf(failOn) + 1).filter(
    (severity) => counts[severity] > 0,
  );
  if (verdict.status !== 'passed' || watched.length === 0) return verdict;
  run.reason = `fail-on is ${failOn}, and the build has ${watched.map((severity) => counted(counts[severity], severity)).join(' and ')}`;
  run.host.log.tell(`upbuild: ${run.reason}`);
  return { status: 'failed', exitCode: EXIT.failed };
}

/** Puts the report together, with no secret in it. */
export function conclude(run: Run, build: Verdict): Report {
  const { options, host, root } = run;
  const problems = reported(run);
  const { omitted } = run.problems;
  const counts = { ...omitted };
  for (const { severity } of problems) counts[severity]++;
  const { status, exitCode } = withFailOn(build, counts, run);
  const repeatable = options.mode === 'run' && run.results.length > 0;
  const folder = isWithin(root, host.start) ? relativeTo(root, host.start) : '.';

  const restorePaths = guardPaths(problems, run);
  const report = run.secrets.redact<Report>({
    version: REPORT_VERSION,
    name: host.name,
    outcome: OUTCOMES[status],
    exitCode,
    reason: status === 'passed' ? undefined : (run.reason ?? `the run was ${status}`),
    counts,
    omitted,
    filtered: run.filtered + run.problems.unwanted + run.problems.list().length - problems.length,
    commands: run.results,
    problems,
    warnings: run.warnings.map(({ message, at }) =>
      at && isWithin(root, at.file) ? { message, file: relativeTo(root, at.file), line: at.line } : { message },
    ),
    excerpt: excerptOf(firstError(problems), run),
    rerun: repeatable ? rerunLine(options, host.repositoryPath?.(folder) ?? folder) : undefined,
    legs: run.legs,
  });
  restorePaths(report);
  return report;
}
