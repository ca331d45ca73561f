import type { Options } from '../options/options.js';
import type { Problem } from '../problem/problem.js';
import { type Changes, changesIn } from '../repo/changes.js';

/** A problem with no file is kept if it is an error, or if its ambiguous path may mean a changed file. */
function mayBeInChange({ severity, rawFile, unplaced }: Problem, changes: Changes): boolean {
  const name = rawFile?.split(/[\\/]/).at(-1);
  return severity === 'error' || Boolean(name && unplaced?.startsWith('several files') && changes.hasFileNamed(name));
}

/** Undefined when there is no diff. */
export function isOnChangedLine({ file, line, endLine }: Problem, changes: Changes | undefined): boolean | undefined {
  if (file === null || line === null) return changes && file !== null && changes.hasFile(file);
  return changes?.hasLines(file, line, Math.max(line, endLine ?? line));
}

/** With no baseline, `new` means `changed-lines`. */
export function passesFilter(problem: Problem, filter: Options['filter'], changes: Changes | undefined): boolean {
  // A test breaks where nobody touched it, so its place says nothing about who broke it.
  if (filter === 'all' || problem.matcher === 'config' || problem.failedTest) return true;
  if (filter === 'new' && problem.new !== undefined) return problem.new;
  if (!changes) return true;
  if (problem.file === null) return mayBeInChange(problem, changes);
  return filter === 'changed-files' ? changes.hasFile(problem.file) : isOnChangedLine(problem, changes) === true;
}

/** Whether a problem is reported whatever the diff is. */
export function passesWithAnyDiff(problem: Problem, filter: Options['filter']): boolean {
  return passesFilter(problem, filter, changesIn(new Map()));
}
