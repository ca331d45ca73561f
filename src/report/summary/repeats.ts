import { groupBy } from '../../group-by.js';
import { errorOf } from '../../problem/failed-tests.js';
import type { Problem } from '../../problem/problem.js';

const FEWEST_PLACES = 3;

/** One message in many places. */
export interface Repeat {
  message: string;
  problems: [Problem, ...Problem[]];
}

/** Without its test's name, and without its file's name in the details, as in javac's `location: class Cart`. */
function generalMessage(problem: Problem): string {
  const name = problem.file?.slice(problem.file.lastIndexOf('/') + 1);
  const own = [problem.file, name, name?.replace(/\.\w+$/, '')];
  const general = (details: string): string =>
    details.replace(/[\w./-]+/g, (word) => (own.includes(word) ? '…' : word));
  return errorOf(problem).replace(/\n.*/s, general);
}

/** The messages that many problems share, in the order of the report. A problem with a fix has more to say. */
export function repeatsIn(problems: Problem[]): Repeat[] {
  const plain = problems.filter((problem) => !problem.fix && !problem.tests && errorOf(problem));
  const groups = groupBy(plain, (problem) => `${problem.severity} ${problem.code} ${generalMessage(problem)}`);
  return [...groups.values()]
    .filter((group): group is Repeat['problems'] => group.length >= FEWEST_PLACES)
    .map((group) => {
      const isExact = group.every((problem) => errorOf(problem) === errorOf(group[0]));
      return { message: (isExact ? errorOf : generalMessage)(group[0]), problems: group };
    });
}
