import { type Note, type Problem, SEVERITIES } from '../../problem/problem.js';
import { cut } from '../../text/cut.js';
import { counted, grouped } from '../../text/words.js';
import { fixDiff } from '../fix-diff.js';
import { placeText, type Report } from '../report.js';
import type { Budget } from './budget.js';
import { block, code, FOLD_END, foldStart, htmlCode, link, sentence } from './markdown.js';

/** The address of a place, where there is one. */
export type Linker = (place: {
  file: string | null;
  line: number | null;
  endLine?: number | null;
}) => string | undefined;

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const ONE_LINE = 200;
/** A short list needs no unfolding. */
const MOST_UNFOLDED = 8;
/** The files after these share one fold, so that what follows the list stays in sight. */
const MOST_FILES_IN_SIGHT = 12;
/** Kept for each file's counts, which are known only at the end. */
const COUNTS_ROOM = ' '.repeat(80);

export function factsOf(problem: Problem, allLegs?: number): string {
  const { code: rule, count, changed, legs, unplaced, rawFile } = problem;
  const facts = [
    rule && code(rule, 80),
    count > (legs?.length ?? 1) && `×${grouped(count)}`,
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

const isLong = (message: string): boolean => message.length > ONE_LINE || /[\r\n]/.test(message);

function entry(problem: Problem, report: Report, linkTo: Linker, inFull: boolean): string {
  const { file, line, column, severity, message, notes } = problem;
  const where = line ? `line ${line}${column ? `:${column}` : ''}` : 'file';
  const place = file === null ? placeText(problem) && code(placeText(problem)) : link(where, linkTo(problem));
  const asBlock = inFull && isLong(message);
  const head = [ICONS[severity], place, !asBlock && code(message, ONE_LINE)].filter(Boolean).join(' ');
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

function byFile(problems: Iterable<Problem>): Map<string | null, Problem[]> {
  const files = new Map<string | null, Problem[]>();
  for (const problem of problems) {
    if (!files.get(problem.file)?.push(problem)) files.set(problem.file, [problem]);
  }
  return files;
}

/** As many problems as fit in a line each, and then as many of those in full. */
export function problemsByFile(report: Report, linkTo: Linker, budget: Budget): { text: string; listed: number } {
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
  const counts = new Map<string, number>();
  for (const { code: rule } of problems) if (rule) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 5);
  if ((top[0]?.[1] ?? 0) < 2) return '';
  return `Most frequent: ${top.map(([rule, count]) => `${code(rule, 80)} ×${grouped(count)}`).join(' · ')}\n\n`;
}
