import { groupBy } from '../group-by.js';
import type { Entry } from '../problem/entry.js';
import { errorOf, testNamesOf } from '../problem/failed-tests.js';
import { lineKey, type Problem } from '../problem/problem.js';
import { cut } from '../text/cut.js';
import { counted, listOfFirst } from '../text/words.js';

/** More errors than this on one line are one fault that shows different values, as in a table of cases. */
const MOST_ERRORS_ON_A_LINE = 3;
const MOST_NAMED = 5;
const LONGEST_NAME = 120;
// <Cart object at 0x7f3a5c1e2d90>
const ADDRESS = /\b0x[\da-f]{6,}\b/gi;

const errorKey = ({ problem }: Entry): string => errorOf(problem).replace(ADDRESS, '');

function joined(entries: Entry[]): Entry {
  const [first] = entries as [Entry];
  const problems = entries.map(({ problem }) => problem);
  const tests = problems.map(({ test, message }) => ({ test, message }));
  const names = testNamesOf(tests);
  if (entries.length === 1 && names.length === 1) return first;

  const isOneError = new Set(entries.map(errorKey)).size === 1;
  const failed = names.length > 1 ? `${counted(names.length, 'test')} failed` : `A test failed ${tests.length} times`;
  // Sorted, so that the legs of a matrix have the same message in whatever order their tests ran.
  const named = names
    .toSorted(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => cut(name, LONGEST_NAME));
  const message = [
    [isOneError ? failed : `${failed}, first with`, errorOf(first.problem)].filter(Boolean).join(': '),
    `(${listOfFirst(MOST_NAMED, named)})`,
  ].join('\n');
  const problem: Problem = {
    ...first.problem,
    message,
    count: problems.reduce((sum, { count }) => sum + count, 0),
    incidental: problems.every(({ incidental }) => incidental) || undefined,
    test: undefined,
    tests,
  };
  return { ...first, problem };
}

/** Joins the failed tests that have one place and one error. The group stands where its first test stood. */
export function groupTests(entries: Entry[]): Entry[] {
  const failed = entries.filter(({ problem }) => problem.test && (problem.file ?? problem.rawFile));
  const replacements = new Map<Entry, Entry[]>(failed.map((entry) => [entry, []]));
  for (const onOneLine of groupBy(failed, ({ problem }) => lineKey(problem)).values()) {
    const byError = [...groupBy(onOneLine, errorKey).values()];
    const isOneFault = byError.length > MOST_ERRORS_ON_A_LINE && onOneLine[0]?.problem.line;
    for (const group of isOneFault ? [onOneLine] : byError) replacements.set(group[0] as Entry, [joined(group)]);
  }
  return entries.flatMap((entry) => replacements.get(entry) ?? entry);
}
