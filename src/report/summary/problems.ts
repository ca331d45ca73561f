import { groupBy, tally } from '../../group-by.js';
import { errorOf, testNamesOf } from '../../problem/failed-tests.js';
import { type Location, type Note, type Problem, SEVERITIES } from '../../problem/problem.js';
import { cut } from '../../text/cut.js';
import { counted, withCommas } from '../../text/words.js';
import { comparisonFirst } from '../explanation.js';
import { fixDiff } from '../fix-diff.js';
import { placeText, type Report } from '../report.js';
import type { Budget } from './budget.js';
import { block, code, FOLD_END, foldStart, htmlCode, link, sentence } from './markdown.js';
import { type Repeat, repeatsIn } from './repeats.js';

/** The address of a place, where there is one. */
export type Linker = (place: Location) => string | undefined;

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const ONE_LINE = 200;
/** A short list needs no unfolding. */
const MOST_UNFOLDED = 8;
/** The files after these share one fold, so that what follows the list stays in sight. */
const MOST_FILES_IN_SIGHT = 12;
const MOST_REPEATS = 20;
const MOST_PLACES = 200;
const MOST_TESTS = 100;
/** Kept for each file's counts, which are known only at the end. */
const COUNTS_ROOM = ' '.repeat(80);

export function factsOf(problem: Problem, allLegs?: number): string {
  const { code: rule, count, changed, legs, unplaced, rawFile } = problem;
  const facts = [
    rule && code(rule, 80),
    !problem.tests && count > (legs?.length ?? 1) && `×${withCommas(count)}`,
    problem.new ? '**new**' : changed && '**changed line**',
    legs &&
      `${legs.length === allLegs && allLegs > 1 ? `all ${allLegs} legs` : 'in'} ${legs
        .slice(0, 20)
        .map((leg) => code(leg, 100))
        .join(', ')}`,
    rawFile && unplaced && sentence(unplaced),
  ];
  return facts.map((fact) => (fact ? ` · ${fact}` : '')).join('');
}

export function noteLines(notes: Note[], linkTo: Linker, indent: string): string {
  return notes
    .map((note) => {
      const place = placeText(note);
      const parts = [place && link(code(place), linkTo(note)), note.message && code(note.message)];
      return `${indent}- ${parts.filter(Boolean).join(' ')}\n`;
    })
    .join('');
}

export const fixBlock = (problem: Problem, indent = ''): string =>
  problem.fix ? block(fixDiff(problem), indent, 'diff') : '';

const firstLineOf = (message: string): string => message.split('\n', 1)[0] ?? '';

/** The failures of a group of tests, each with its own error where that differs. Empty if its message has them all. */
export function testList(problem: Problem, indent = ''): string {
  const [shared, { tests = [] }] = [errorOf(problem), problem];
  const lines = tests.flatMap((failure) =>
    errorOf(failure) === shared ? testNamesOf([failure]) : cut(failure.message.replace(/\s*\n\s*/g, ' '), ONE_LINE),
  );
  if (lines.every((line) => problem.message.includes(line))) return '';
  const more = lines.length > MOST_TESTS ? [`and ${withCommas(lines.length - MOST_TESTS)} more`] : [];
  return block([...lines.slice(0, MOST_TESTS), ...more].join('\n'), indent);
}

const isLong = (message: string): boolean => message.length > ONE_LINE || /[\r\n]/.test(message);

function entry(problem: Problem, report: Report, linkTo: Linker, inFull: boolean): string {
  const { file, line, column, severity, message, notes } = problem;
  const where = line ? `line ${line}${column ? `:${column}` : ''}` : 'file';
  const place = file === null ? placeText(problem) && code(placeText(problem)) : link(where, linkTo(problem));
  if (problem.tests) {
    const detail = block(cut(message, 4000), '  ') + testList(problem, '  ') + noteLines(notes, linkTo, '  ');
    const fold = inFull ? `  ${foldStart('The error and its tests')}${detail}\n  </details>\n` : '';
    const facts = factsOf(problem, report.legs?.length);
    return `- ${ICONS[severity]} ${place} ${code(firstLineOf(comparisonFirst(message)), ONE_LINE)}${facts}\n${fold}`;
  }
  const asBlock = inFull && isLong(message);
  const head = [ICONS[severity], place, !asBlock && code(comparisonFirst(message), ONE_LINE)].filter(Boolean).join(' ');
  const detail =
    (asBlock ? block(cut(message, 4000), '  ') : '') +
    (inFull ? fixBlock(problem, '  ') + noteLines(notes, linkTo, '  ') : '');
  return `- ${head}${factsOf(problem, report.legs?.length)}\n${detail}`;
}

const titleOf = (file: string | null): string => (file === null ? 'Not placed in a file' : htmlCode(file));

function countsOf(problems: Problem[]): string {
  return SEVERITIES.flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 ? counted(count, severity) : [];
  }).join(', ');
}

const byFile = (problems: Iterable<Problem>) => groupBy(problems, ({ file }) => file);

/** One line, which unfolds to the places. */
function repeatFold({ message, problems }: Repeat, report: Report, linkTo: Linker): string {
  const [{ severity, code: rule }] = problems;
  const gist = htmlCode(message.replace(/\n\s*/g, '; ').replace(/\s+/g, ' '), ONE_LINE / 2);
  const title = `${ICONS[severity]} ${gist}${rule ? ` · ${htmlCode(rule, 80)}` : ''} · ${counted(problems.length, 'place')}`;
  const places = problems.slice(0, MOST_PLACES).map((problem) => {
    const parts = [link(code(placeText(problem) || 'no file'), linkTo(problem)), problem.test && code(problem.test)];
    return `- ${parts.filter(Boolean).join(' ')}${factsOf({ ...problem, code: null }, report.legs?.length)}\n`;
  });
  const open = report.outcome !== 'success' && report.problems.length <= MOST_UNFOLDED;
  return `${foldStart(title, open)}${block(cut(message, 4000))}\n${places.join('')}${FOLD_END}`;
}

/** The messages that many problems share, each once, and the other problems by file. Errors come first. */
export function problemList(report: Report, linkTo: Linker, budget: Budget): { text: string; listed: number } {
  const folds = { errors: '', others: '' };
  const told = new Set<Problem>();
  let listed = 0;
  budget.share(0.5, (part) => {
    for (const repeat of repeatsIn(report.problems).slice(0, MOST_REPEATS)) {
      const fold = part.take(repeatFold(repeat, report, linkTo));
      if (!fold) continue;
      folds[repeat.problems[0].severity === 'error' ? 'errors' : 'others'] += fold;
      for (const problem of repeat.problems) told.add(problem);
      listed += Math.min(repeat.problems.length, MOST_PLACES);
    }
    return folds.errors + folds.others;
  });
  const rest = problemsByFile({ ...report, problems: report.problems.filter((one) => !told.has(one)) }, linkTo, budget);
  return { text: folds.errors + rest.text + folds.others, listed: listed + rest.listed };
}

/** As many problems as fit in a line each, and then as many of those in full. */
function problemsByFile(report: Report, linkTo: Linker, budget: Budget): { text: string; listed: number } {
  const entries = new Map<Problem, string>();
  const opened = new Set<string | null>();
  for (const problem of report.problems) {
    const frame = opened.has(problem.file) ? '' : foldStart(titleOf(problem.file), true) + COUNTS_ROOM + FOLD_END;
    const brief = entry(problem, report, linkTo, false);
    if (!budget.take(frame + brief)) break;
    opened.add(problem.file);
    entries.set(problem, brief);
  }
  for (const [problem, brief] of entries) {
    const hasMore = problem.notes.length > 0 || problem.fix || isLong(problem.message);
    const full = hasMore && budget.take(entry(problem, report, linkTo, true), brief);
    if (full) entries.set(problem, full);
  }

  const all = byFile(report.problems);
  let unfolded = 0;
  const folds = [...byFile(entries.keys())].map(([file, problems]) => {
    const title = `${titleOf(file)} · ${countsOf(all.get(file) ?? [])}`;
    unfolded += problems.length;
    const open = report.outcome !== 'success' && unfolded <= MOST_UNFOLDED;
    return foldStart(title, open) + problems.map((problem) => entries.get(problem)).join('') + FOLD_END;
  });
  const rest = folds.length > MOST_FILES_IN_SIGHT + 1 ? folds.splice(MOST_FILES_IN_SIGHT) : [];
  if (rest.length > 0) folds.push(foldStart(counted(rest.length, 'more file')) + rest.join('') + FOLD_END);
  return { text: folds.join(''), listed: entries.size };
}

export function frequentRules({ problems }: Report): string {
  const counts = tally(problems.flatMap(({ code: rule }) => rule || []));
  const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 5);
  if ((top[0]?.[1] ?? 0) < 2) return '';
  return `Most frequent: ${top.map(([rule, count]) => `${code(rule, 80)} ×${withCommas(count)}`).join(' · ')}\n\n`;
}
