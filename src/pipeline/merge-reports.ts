import { resolve } from 'node:path';
import type { Link } from '../blame/blame.js';
import type { Results, Services } from '../build/context.js';
import { failWith } from '../build/fail-with.js';
import { Fault } from '../fault.js';
import { groupBy } from '../group-by.js';
import type { Options } from '../options/options.js';
import { type Unlisted, union } from '../problem/fingerprint.js';
import { SEVERITIES } from '../problem/problem.js';
import { sumOfTests } from '../problem/test-counts.js';
import type { CommandResult } from '../process/command-result.js';
import { firstFailure, PASSED, type Verdict } from '../process/verdict.js';
import { moveFiles } from '../repo/checkout-record.js';
import type { Excerpt, Report } from '../report/report.js';
import { readStoredReport } from '../report/stored.js';
import { linesWithNoReport, reportsToMerge } from '../report/to-merge.js';
import { markOlderReport } from '../secret/older-inputs.js';
import { secretsInCommand } from '../secret/shapes.js';
import { cut } from '../text/cut.js';
import { counted } from '../text/words.js';

type LegReport = ReturnType<typeof readStoredReport> & { file: string; name: string; isOlder: boolean };

/** What a merge takes over from its reports, beside their commands and problems. */
export interface Merged {
  legs: Report['legs'];
  excerpts: Excerpt[];
  /** The changed lines that each leg tied to its cause, by the cause's text. */
  links: { cause?: string; links: Link[] }[];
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

/** Throws if the file cannot be read, or is left from another commit. */
function readLeg(file: string, { filter }: Options, { host, secrets }: Services): LegReport {
  const report = readStoredReport(resolve(host.start, file));
  const [built, expected] = [report.checkout?.head, host.checkout?.head];
  if (built && expected && built !== expected)
    throw new Fault(`reports: ${file} is of the commit ${built.slice(0, 7)}, not of ${expected.slice(0, 7)}`);
  const isOlder = !report.withheld;
  if (isOlder) {
    markOlderReport(report, host.start);
    for (const secret of secretsInCommand(report.rerun ?? '')) secrets.add(secret);
  }
  // The leg had no baseline and went by the changed lines. The merge may have one, so it decides afresh.
  if (filter === 'new' && report.uncompared) {
    report.problems = report.problems.concat(report.uncompared);
    report.filtered -= report.uncompared.length;
    if (report.unlisted) report.unlisted.filtered = [];
  }
  return { ...report, file, isOlder, name: report.name ?? file };
}

/** Legs that were given one `check-name` are told apart by their matrix values, or else by their files. */
function withDistinctNames(legs: LegReport[]): LegReport[] {
  const renameShared = (all: LegReport[], rename: (leg: LegReport) => string): LegReport[] =>
    all.map((leg) => (all.some((one) => one !== leg && one.name === leg.name) ? { ...leg, name: rename(leg) } : leg));
  const byMatrix = renameShared(legs, ({ name, matrix }) => (matrix?.values ? `${name} (${matrix.values})` : name));
  return renameShared(byMatrix, ({ file }) => file);
}

/** A sentence for each matrix that lacks a report. A merge inside a leg joins only that leg's own steps. */
function missingLegs(legs: LegReport[], ownJob: string | undefined): string[] {
  const known = legs.flatMap(({ matrix }) => (matrix?.total && matrix.job !== ownJob ? matrix : []));
  return [...groupBy(known, ({ job, total }) => `${job} ${total}`).values()].flatMap((matrix) => {
    const { job, total = 0 } = matrix[0] ?? {};
    const missing = total - new Set(matrix.map(({ index }) => index)).size;
    const present = cut([...new Set(matrix.map(({ values }) => `(${values})`))].join(' '), 200);
    return missing > 0 ? `there is no report for ${missing} of the ${total} legs of ${job}, only for ${present}` : [];
  });
}

/** A report that is missing or cannot be used may be that of the leg that failed, so it fails the merge. */
function readLegs(options: Options, services: Services): { legs: LegReport[]; verdict: Verdict } {
  const { start, matrix } = services.host;
  const files = reportsToMerge(options, start);
  if (files.length === 0) throw new Fault(`reports: no report matches ${options.reports.join(', ')}`);
  const faults: unknown[] = linesWithNoReport(options, start).map(
    (line) => new Fault(`reports: there is no file ${line}`),
  );
  const legs = files.flatMap((file) => {
    try {
      return readLeg(file, options, services);
    } catch (fault) {
      faults.push(fault);
      return [];
    }
  });
  faults.push(...missingLegs(legs, matrix?.job).map((sentence) => new Fault(`reports: ${sentence}`)));
  const verdict = faults.map((fault) => failWith(fault, services)).reduce(firstFailure, PASSED);
  return { legs: withDistinctNames(legs), verdict };
}

/** What an older report withholds is only our guess, made with no knowledge of its files. */
function publicFilesOf({ problems, withheld = [], isOlder }: LegReport): string[] {
  const files = [...new Set(problems.flatMap(({ file }) => file ?? []))];
  return isOlder ? files : files.filter((file) => !withheld.some((word) => file.includes(word)));
}

function verdictOn(legs: LegReport[]): Verdict {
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
    if (leg.checkout && checkout)
      moveFiles(
        [leg.commands, leg.problems, leg.warnings, leg.excerpt, leg.explanation],
        leg.checkout.path,
        checkout.path,
      );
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
    links: legs.flatMap(({ problems, explanation: { problem = -1, text, links } = {} }) =>
      links ? { cause: problems[problem]?.message ?? text, links } : [],
    ),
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
