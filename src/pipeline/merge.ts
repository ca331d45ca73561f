import { resolve } from 'node:path';
import { Fault } from '../fault.js';
import { SEVERITIES } from '../problem/problem.js';
import { PASSED, type Verdict } from '../process/ending.js';
import { expandGlobs } from '../repo/globs.js';
import { isFile } from '../repo/paths.js';
import { readStoredReport } from '../report/stored.js';
import { counted } from '../text/words.js';
import type { Run } from './run.js';

type Leg = ReturnType<typeof readStoredReport> & { name: string };

/** A report that cannot be read fails the merge, and the others are still shown. */
function readLegs(run: Run): { legs: Leg[]; refused?: Verdict } {
  const { reports, reportFile } = run.options;
  const { start } = run.host;
  const files = expandGlobs(reports, start, false).filter(
    (file) => resolve(start, file) !== resolve(start, reportFile ?? ''),
  );
  if (files.length === 0) throw new Fault(`reports: no report matches ${reports.join(', ')}`);
  // A report that is asked for by name may be that of the leg that failed.
  const missing = reports.find((path) => !/[*?[{(!]/.test(path) && !isFile(resolve(start, path)));
  let refused = missing === undefined ? undefined : run.fail(new Fault(`reports: there is no file ${missing}`));
  const stored = files.flatMap((file) => {
    try {
      return { file, report: readStoredReport(resolve(start, file)) };
    } catch (fault) {
      refused = run.fail(fault);
      return [];
    }
  });
  const legs = stored.map(({ file, report }) => {
    const shared = stored.some((other) => other.report !== report && other.report.name === report.name);
    return { ...report, name: report.name && !shared ? report.name : file };
  });
  return { legs, refused };
}

/** Joins the reports of a matrix, as if one run had done it all. */
export function mergeReports(run: Run): Verdict {
  const { legs, refused } = readLegs(run);
  for (const { name, commands, problems, warnings, omitted, filtered, excerpt } of legs) {
    const base = run.results.length;
    for (const command of commands) run.results.push({ ...command, leg: command.leg ?? name });
    for (const problem of problems) {
      const command = problem.command === null ? null : base + problem.command;
      run.problems.add({ ...problem, command, legs: problem.legs ?? [name] });
    }
    for (const { message, file, line } of warnings)
      run.warn(message, file && line ? { file: resolve(run.root, file), line } : undefined);
    for (const severity of SEVERITIES) run.problems.omitted[severity] += omitted[severity];
    // The legs mostly hide the same problems, so their sum would mislead.
    run.filtered = Math.max(run.filtered, filtered);
    if (excerpt) run.excerpts.push(excerpt);
  }
  run.legs = legs.map(({ name, outcome, exitCode }) => ({ name, outcome, exitCode }));

  const failed = legs.filter(({ outcome }) => outcome !== 'success');
  const [first] = failed;
  if (refused || !first) return refused ?? PASSED;
  const which = failed.slice(0, 5).map(({ name, reason, outcome }) => `${name}: ${reason ?? outcome}`);
  run.reason = `${failed.length} of ${counted(legs.length, 'leg')} failed. ${which.join('; ')}${failed.length > 5 ? '; …' : ''}`;
  return { status: 'failed', exitCode: first.exitCode || 1 };
}
