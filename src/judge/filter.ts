import type { Options } from '../options/options.js';
import type { Problem } from '../problem/problem.js';
import type { Changes } from '../repo/changes.js';

/** Undefined when there is no diff. */
export function isOnChangedLine({ file, line, endLine }: Problem, changes: Changes | undefined): boolean | undefined {
  if (file === null || line === null) return changes && file !== null && changes.hasFile(file);
  return changes?.hasLines(file, line, Math.max(line, endLine ?? line));
}

export function passesFilter(problem: Problem, filter: Options['filter'], changes: Changes | undefined): boolean {
  if (filter === 'all' || !changes || problem.matcher === 'config') return true;
  // Nothing shows that an error with no place is an old one.
  if (problem.file === null) return problem.severity === 'error';
  if (filter === 'changed-lines') return isOnChangedLine(problem, changes) === true;
  return changes.hasFile(problem.file);
}
