import { resolve } from 'node:path';
import type { Results, Services } from '../build/context.js';
import { failWith } from '../build/fail-with.js';
import { Fault } from '../fault.js';
import type { Options } from '../options/options.js';
import { type Unlisted, union } from '../problem/fingerprint.js';
import { SEVERITIES } from '../problem/problem.js';
import { sumOfTests } from '../problem/test-counts.js';
import { type CommandResult, firstFailure, PASSED, type Verdict } from '../process/ending.js';
import { moveFiles } from '../repo/checkout-record.js';
import { isFile } from '../repo/paths.js';
import type { Excerpt, Report } from '../report/report.js';
import { readStoredReport } from '../report/stored.js';
import { reportsToMerge } from '../report/to-merge.js';
import { markOlderReport } from '../secret/older-inputs.js';
import { secretsInCommand } from '../secret/shapes.js';
import { counted } from '../text/words.js';

type Leg = ReturnType<typeof readStoredReport> & { name: string; isOlder: boolean };

/** What a merge takes over from its reports, beside their commands and problems. */
export interface Merged {
  legs: Report['legs'];
  excerpts: Excerpt[];
  filtered: number;
  withheld: string[];
  /** The files that their own legs would show to the API. They stand for the tracked ones where there is no checkout. */
  publicFiles: string[];
  unlisted: Unlisted;
  /** What those of the legs that had a baseline compared with. */
  baselines: string[];
  /** What a leg without one said of that. */
  noBaseline?: string;
}

/** A report that cannot be read fails the merge, and the others are still shown. */
function readLegs(options: Options, services: Services): { legs: Leg[]; verdict: Verdict } {
  const { start } = services.host;
  const { reports } = options;
  const files = reportsToMerge(options, start);
  if (files.length === 0) throw new Fault(`reports: no report matches ${reports.join(', ')}`);
  // A report that is asked for by name may be that of the leg that failed.
  const missing = reports.find((path) => !/[*?[{(!]/.test(path) && !isFile(resolve(start, path)));
  let verdict = missing === undefined ? PASSED : failWith(new Fault(`reports: there is no file ${missing}`), services);
  const stored = files.flatMap((file) => {
    try {
      const report = readStoredReport(resolve(start, file));
      const isOlder = !report.withheld;
      if (isOlder) {
        markOlderReport(report, start);
        for (const secret of secretsInCommand(report.rerun ?? '')) services.secrets.add(secret);
      }
      return { file, report, isOlder };
    } catch (fault) {
      verdict = firstFailure(verdict, failWith(fault, services));
      return [];
    }
  });
  const legs = stored.map(({ file, report, isOlder }) => {
    const shared = stored.some((other) => other.report !== report && other.report.name === report.name);
    return { ...report, isOlder, name: report.name && !shared ? report.name : file };
  });
  return { legs, verdict };
}

/** What an older report withholds is only our guess, made with no knowledge of its files. */
function publicFilesOf({ problems, withheld = [], isOlder }: Leg): string[] {
  const files = [...new Set(problems.flatMap(({ file }) => file ?? []))];
  return isOlder ? files : files.filter((file) => !withheld.some((word) => file.includes(word)));
}

function verdictOn(legs: Leg[]): Verdict {
  const failed = legs.filter(({ outcome }) => outcome !== 'success');
  const [first] = failed;
  if (!first) return PASSED;
  const which = failed.slice(0, 5).map(({ name, reason, outcome }) => `${name}: ${reason ?? outcome}`);
  const reason = `${failed.length} of ${counted(legs.length, 'leg')} failed. ${which.join('; ')}${failed.length > 5 ? '; …' : ''}`;
  return { status: 'failed', exitCode: first.exitCode || 1, reason };
}

/** Joins the reports of a matrix, as if one run had done it all. */
export function mergeReports(options: Options, services: Services): Results & { merged: Merged } {
  const { journal, problems, root } = services;
  const { legs, verdict } = readLegs(options, services);
  const commands: CommandResult[] = [];
  for (const leg of legs) {
    const { checkout } = services.host;
    if (leg.checkout && checkout) moveFiles(leg, leg.checkout.path, checkout.path);
    const firstRow = commands.length;
    for (const command of leg.commands) commands.push({ ...command, leg: command.leg ?? leg.name });
    for (const problem of leg.problems) {
      const command = problem.command === null ? null : firstRow + problem.command;
      problems.add({ ...problem, command, legs: problem.legs ?? [leg.name] });
    }
    for (const { message, file, line } of leg.warnings) {
      journal.warn(message, file && line ? { file: resolve(root, file), line } : undefined);
    }
    for (const severity of SEVERITIES) problems.omitted[severity] += leg.omitted[severity];
  }
  const unionOf = (kind: keyof Unlisted): string[] => union(legs.map(({ unlisted }) => unlisted?.[kind] ?? []));
  const merged = {
    legs: legs.map(({ name, outcome, exitCode }) => ({ name, outcome, exitCode })),
    excerpts: legs.flatMap(({ excerpt }) => excerpt ?? []),
    withheld: legs.flatMap(({ withheld = [] }) => withheld),
    publicFiles: legs.flatMap(publicFilesOf),
    unlisted: { filtered: unionOf('filtered'), ignored: unionOf('ignored'), fixed: unionOf('fixed') },
    baselines: [...new Set(legs.flatMap(({ baseline }) => baseline?.source ?? []))],
    noBaseline: legs.flatMap(({ name, noBaseline }) => (noBaseline ? `${name}: ${noBaseline}` : []))[0],
    // The legs mostly hide the same problems, so their sum would mislead.
    filtered: Math.max(0, ...legs.map(({ filtered }) => filtered)),
  };
  return { commands, verdict: firstFailure(verdict, verdictOn(legs)), tests: sumOfTests(legs), merged };
}
