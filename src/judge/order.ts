import { type Problem, SEVERITIES } from '../problem/problem.js';

const MOST_AT_ONE_PLACE = 3;

/** Errors first; within a severity, new problems first, then changed lines, then as they appeared. */
export function ranked(problems: Problem[]): Problem[] {
  const rank = (problem: Problem): number =>
    SEVERITIES.indexOf(problem.severity) * 4 + Number(!problem.new) * 2 + Number(!problem.changed);
  return problems.toSorted((a, b) => rank(a) - rank(b));
}

/** The error to open with: the first that has a place, if any has. */
export function firstError(problems: Problem[]): Problem | undefined {
  const errors = problems.filter(({ severity }) => severity === 'error');
  return errors.find(({ file }) => file !== null) ?? errors[0];
}

/** For a short list. Thirty tests that crash on one line must not take all of its room. */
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
