import type { Problem } from '../problem/problem.js';
import { fixDiff } from '../report/fix-diff.js';
import { placeText, type Report } from '../report/report.js';
import type { HeadPlace } from './checkout.js';

const MOST_NOTES = 10;
/** These matchers do not know which tool they read, so their names would tell a reader nothing. */
const NAME_NO_TOOL = new Set(['any', 'diff', 'gnu', 'one-line']);

/** A problem in the terms that both kinds of annotation take. */
export interface Annotation {
  severity: Problem['severity'];
  title?: string;
  message: string;
  place?: { path: string; line: number; endLine: number; column?: number; endColumn?: number };
}

/** Mends what the Checks API would refuse, as one bad range fails a request of fifty. */
function placeOf(
  problem: Problem & { file: string },
  atHead: (file: string, line: number) => HeadPlace,
): Annotation['place'] {
  const positive = (value: number | null): number | undefined => (value && value >= 1 ? Math.floor(value) : undefined);
  const first = positive(problem.line) ?? 1;
  const { path, line, exact } = atHead(problem.file, first);
  const endLine = Math.max(line, atHead(problem.file, positive(problem.endLine) ?? first).line);
  const column = positive(problem.line) && exact && endLine === line ? positive(problem.column) : undefined;
  return { path, line, endLine, column, endColumn: column && Math.max(column, positive(problem.endColumn) ?? column) };
}

export function toAnnotation(problem: Problem, atHead: (file: string, line: number) => HeadPlace): Annotation {
  const { file, line, severity, code, matcher, notes, legs } = problem;
  const printed = file === null && placeText(problem);
  const message = problem.message.trim() || `${severity} with no message`;
  const details = [
    problem.fix && `Fix:\n${fixDiff(problem, (path, built) => atHead(path, built).line)}`,
    ...notes.slice(0, MOST_NOTES).map((note) => [placeText(note), note.message].filter(Boolean).join(': ')),
    file !== null &&
      line &&
      !atHead(file, line).exact &&
      `This is line ${line} after the merge; the base branch changed it.`,
    legs && `Seen in: ${legs.join(', ')}`,
  ];
  return {
    severity,
    title: [!NAME_NO_TOOL.has(matcher) && matcher, code].filter(Boolean).join(': ') || undefined,
    message: [printed ? `${printed}: ${message}` : message, ...details].filter(Boolean).join('\n'),
    place: file === null ? undefined : placeOf({ ...problem, file }, atHead),
  };
}

/** The cause of a failure, for when no error's own annotation tells it. */
export function failureAnnotation({ cause, explanation = {}, reason = 'failed' }: Report): Annotation {
  const { text = cause ?? reason, likely, help } = explanation;
  const message = [text, !text.endsWith(reason) && reason, help].filter(Boolean).join('\n');
  return { severity: 'error', title: likely ? 'Likely cause' : undefined, message };
}
