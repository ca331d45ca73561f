import { type Problem, SEVERITIES } from '../problem/problem.js';

const MOST_AT_ONE_PLACE = 3;

/** Errors first; within a severity, new problems first, then changed lines, then as they appeared. */
export function ranked(problems: Problem[]): Problem[] {
  const rank = (problem: Problem): number =>
    SEVERITIES.indexOf(problem.severity) * 4 + Number(!problem.new) * 2 + Number(!problem.changed);
  return problems.toSorted((a, b) => rank(a) - rank(b));
}

// 'total' is declared but its value is never read      declared and not used: total
const UNUSED = /\b(?:never (?:read|used)|and not used|but (?:not used|unused)|unused (?:variable|import))\b/i;
// Cannot find name 'totl'      undefined: totl      'totl' undeclared
const UNKNOWN = /\b(?:cannot find|undefined|undeclared|not (?:defined|declared))\b/i;

/** The error to open with: the first that has a place, if any has, unless it only follows from a later one. */
export function firstError(problems: Problem[]): Problem | undefined {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const first = errors.find(({ file }) => file !== null);
  if (!first || !UNUSED.test(first.message)) return first ?? errors[0];
  // A typo often gives two errors: `head` is unused, and `haed` is undefined. The second is the cause.
  return errors.find(({ file, message }) => file === first.file && UNKNOWN.test(message)) ?? first;
}

/** Moves repeats of one place to the end, so that thirty tests that crash on one line do not fill a short list. */
export function repeatsLast(problems: Problem[]): Problem[] {
  const seen = new Map<string, number>();
  const repeats = new Set(
    problems.filter(({ severity, file, rawFile, line, column }) => {
      const place = [severity, file ?? rawFile, line, column].join();
      seen.set(place, (seen.get(place) ?? 0) + 1);
      return (seen.get(place) ?? 0) > MOST_AT_ONE_PLACE;
    }),
  );
  return [...problems.filter((problem) => !repeats.has(problem)), ...repeats];
}
