import type { Options } from '../options/options.js';
import type { Problem } from '../problem/problem.js';
import type { Changes } from '../repo/changes.js';

/** Undefined when there is no diff. */
export function isOnChangedLine({ file, line, endLine }: Problem, changes: Changes | undefined): boolean | undefined {
  if (file === null || line === null) return changes && file !== null && changes.hasFile(file);
  return changes?.hasLines(file, line, Math.max(line, endLine ?? line));
}

/** With no baseline, `new` means `changed-lines`. */
export function passesFilter(problem: Problem, filter: Options['filter'], changes: Changes | undefined): boolean {
  if (filter === 'all' || problem.matcher === 'config') return true;
  if (filter === 'new' && problem.new !== undefined) return problem.new;
  if (!changes) return true;
  // Nothing shows that an error with no place is an old one.
  if (problem.file === null) return problem.severity === 'error';
  return filter === 'changed-files' ? changes.hasFile(problem.file) : isOnChangedLine(problem, changes) === true;
}
