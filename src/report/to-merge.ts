import { resolve } from 'node:path';
import type { Options } from '../options/options.js';
import { expandGlobs } from '../repo/globs.js';

/** The files that `reports` names. The merge's own report may be among them, left there by an earlier run. */
export function reportsToMerge({ reports, reportFile }: Options, start: string): string[] {
  const own = resolve(start, reportFile ?? '');
  return expandGlobs(reports, start, false).filter((file) => resolve(start, file) !== own);
}

/** The lines of `reports` that name no file. */
export function linesWithNoReport(options: Options, start: string): string[] {
  const isEmpty = (line: string): boolean => reportsToMerge({ ...options, reports: [line] }, start).length === 0;
  return options.reports.filter((line) => !line.startsWith('!') && isEmpty(line));
}
