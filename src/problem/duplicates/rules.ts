import type { Entry, Span } from '../entry.js';
import { identity, lineKey, type Problem } from '../problem.js';
import type { Rule } from './rule.js';

const MOST_LINES_OF_A_SPAN = 200;
const LINES_TO_AN_ABORT = 8;

const firstWhere =
  (isDuplicate: (entry: Entry, earlier: Entry) => boolean): Rule['originalsOf'] =>
  (entry, earlier) =>
    earlier.filter((other) => isDuplicate(entry, other)).slice(0, 1);

const keepEarlier: Rule['join'] = (_, originals) => originals;
const onItsLine = ({ problem }: Entry): string[] => [`${problem.command} ${lineKey(problem)}`];
const quotes = (a: Problem, b: Problem): boolean => a.message.includes(b.message.split('\n', 1)[0] ?? '');

function readSameOutput({ span: a, source }: Entry, { span: b, source: otherSource }: Entry): boolean {
  if (!a || !b || a.stream !== b.stream) return false;
  if (a.scanner === b.scanner) return a.withLabels !== b.withLabels && (a.first === b.first || a.last === b.last);
  const areBothPatterns = source === 'pattern' && otherSource === 'pattern';
  if (a.first === b.first && (!areBothPatterns || b.ownsLine)) return true;
  return a.lines.includes(b.lines[0]) || b.lines.includes(a.lines[0]);
}

/** The user's pattern wins, and borrows what a built-in matcher knows of the same line: its code, notes and file. */
function withBorrowed(own: Entry, { problem: known, span }: Entry): Entry {
  if (span?.lines[0] !== own.span?.lines[0]) return own;
  const { message, severity, matcher, file, line } = own.problem;
  const isPlacedBetter = known.file !== null && (file === null || span?.file === own.span?.file);
  const place = isPlacedBetter && (known.file !== file || known.line !== line) ? known : own.problem;
  return { ...own, problem: { ...place, message, severity, matcher, code: known.code, notes: known.notes } };
}

function betterReading(earlier: Entry, later: Entry): Entry {
  // Without its label, a line has the cleaner path.
  if (earlier.span?.scanner === later.span?.scanner) return earlier.span?.withLabels ? later : earlier;
  if (earlier.source !== 'pattern') return withBorrowed(later, earlier);
  if (later.source !== 'pattern') return withBorrowed(earlier, later);
  if (earlier.problem.severity === later.problem.severity) return earlier;
  // Real configs pair a catch-all error pattern with a narrow warning one, or the other way round.
  const [error, milder] = earlier.problem.severity === 'error' ? [earlier, later] : [later, earlier];
  return error.span?.saysWarning ? milder : error;
}

const linesIn = ({ first, last }: Span): string[] =>
  Array.from({ length: Math.min(last - first + 1, MOST_LINES_OF_A_SPAN) }, (_, offset) => String(first + offset));

/** Two scanners read the same lines of output. That takes a user's pattern, as the built-in matchers are one scanner. */
export const SAME_OUTPUT: Rule = {
  name: 'same output',
  needs: 'pattern',
  mostCompared: 32,
  keysOf: ({ span }) => (span ? linesIn(span) : []),
  keysWantedBy: ({ span }) => (span ? [String(span.first)] : []),
  originalsOf: firstWhere(readSameOutput),
  join: (entry, [earlier]) => [betterReading(earlier, entry)],
};

const formKeys = ({ source, ifPassed, problem: { command, severity, line, file } }: Entry): string[] =>
  source && source !== 'any' && source !== 'result-file' ? [`${command} ${ifPassed} ${severity} ${line} ${file}`] : [];

/** An `::error` line often lacks the column. Between two other forms, the column tells two problems of a line apart. */
function areTwoForms({ problem: a, source }: Entry, { problem: b, source: otherSource }: Entry): boolean {
  if (a.matcher === b.matcher || !(quotes(a, b) || quotes(b, a))) return false;
  if (source === 'workflow-command' || otherSource === 'workflow-command') return true;
  return a.rawFile === b.rawFile && a.column !== null && a.column === b.column && a.message !== b.message;
}

/** Some tools print a problem twice: in their own form and as an `::error` line, or in two forms of their own. */
export const TWO_FORMS: Rule = {
  name: 'two forms',
  mostCompared: 3,
  keysOf: formKeys,
  keysWantedBy: formKeys,
  originalsOf: firstWhere(areTwoForms),
  join: keepEarlier,
};

/** A config's `functionMatch` replaces what a built-in matcher that nobody asked for found on the same line. */
export const RETURNED_BY_FUNCTION: Rule = {
  name: 'returned by functionMatch',
  needs: 'function',
  mostCompared: 32,
  keysOf: (entry) => (entry.source === 'built-in' && entry.ifPassed === 'nothing' ? onItsLine(entry) : []),
  keysWantedBy: (entry) => (entry.source === 'function' ? onItsLine(entry) : []),
  originalsOf: (_, earlier) => earlier,
  join: (entry) => [entry],
};

/** A failed `assert` in C aborts the program, which the shell or the test runner then reports. */
export const ABORTED_BY_ASSERTION: Rule = {
  name: 'aborted by an assertion',
  mostCompared: 1,
  keysOf: ({ span, problem }) =>
    span && /^Assertion .*failed|^Assertion failed/.test(problem.message)
      ? linesIn({ ...span, last: span.last + LINES_TO_AN_ABORT }).map((line) => `${problem.command} ${line}`)
      : [],
  keysWantedBy: ({ span, problem }) =>
    span && /\bAborted\b|\bAbort trap|SIGABRT/.test(problem.message) ? [`${problem.command} ${span.first}`] : [],
  originalsOf: (_, earlier) => earlier,
  join: keepEarlier,
};

/** The reader for any tool has read a known problem again, or one of its notes. */
export const ALREADY_FOUND: Rule = {
  name: 'already found',
  needs: 'any',
  mostCompared: 32,
  keysOf: ({ source, problem }) =>
    source && source !== 'any' && source !== 'diff'
      ? [problem, ...problem.notes].map((place) => `${problem.command} ${lineKey(place)}`)
      : [],
  keysWantedBy: (entry) => (entry.source === 'any' ? onItsLine(entry) : []),
  originalsOf: firstWhere(({ problem, graded }, { problem: known }) => {
    // An error can share its line with another tool's warning.
    const isWorse = graded && problem.severity === 'error' && known.severity !== 'error';
    return !isWorse || quotes(problem, known);
  }),
  join: keepEarlier,
};

function withCountsAdded(first: Entry, { problem: again, alsoPrintedBy = [] }: Entry): Entry {
  const problem = { ...first.problem, count: first.problem.count + again.count };
  problem.incidental &&= again.incidental;
  if (again.new) problem.new = true;
  if (again.fix) problem.fix ??= again.fix;
  if (again.legs) problem.legs = [...new Set([...(problem.legs ?? []), ...again.legs])];
  const commands = new Set([...(first.alsoPrintedBy ?? []), again.command, ...alsoPrintedBy]);
  commands.delete(problem.command);
  return { ...first, problem, alsoPrintedBy: [...commands] };
}

const identityKeys = ({ problem, ifPassed }: Entry): string[] => [(ifPassed ?? '') + identity(problem)];

/** The same message at the same place is one problem with a count, whichever command printed it. */
export const IDENTICAL: Rule = {
  name: 'identical',
  mostCompared: 1,
  keysOf: identityKeys,
  keysWantedBy: identityKeys,
  originalsOf: (_, earlier) => earlier,
  join: (entry, [earlier]) => [withCountsAdded(earlier, entry)],
};
