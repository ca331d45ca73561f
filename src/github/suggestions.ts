import { Choice } from '../fix/choice.js';
import { type LineEdit, lastLineOf, linesIn } from '../problem/fix.js';
import type { Problem } from '../problem/problem.js';
import { type Diff, shownLines } from '../repo/diff.js';
import { block, code } from '../report/summary/markdown.js';
import type { HeadPlace } from './checkout.js';
import { digestOf } from './review-marker.js';

/** GitHub refuses a comment of more than 65,536 characters, and with it the whole review. */
const LONGEST_BODY = 60_000;

/** One edit on the head commit's lines, as a review comment. */
export interface Suggestion {
  key: string;
  path: string;
  firstLine: number;
  lastLine: number;
  body: string;
}

/** Returns a test of whether a patch shows a text from a line on. GitHub applies no suggestion across a deleted line. */
function shownIn(patch: string): (line: number, text: string) => boolean {
  const shown = shownLines(patch);
  return (line, text) =>
    text !== '' &&
    linesIn(text).every((wanted, index) => {
      const actual = shown.get(line + index);
      return actual?.text === wanted && (index === 0 || actual.adjoins);
    });
}

/** A suggestion replaces lines, and leaves the line break after the last of them. So it can add one, but drop none. */
function fenceOf({ before, after }: LineEdit): string | undefined {
  if (after === '') return '```suggestion\n```\n';
  if (!before.endsWith('\n')) return block(after, '', 'suggestion');
  return after.endsWith('\n') && after !== '\n' ? block(after.slice(0, -1), '', 'suggestion') : undefined;
}

function suggestionOf(edit: LineEdit, problem: Problem, part: string): Suggestion | undefined {
  const fence = fenceOf(edit);
  const [message = ''] = problem.message.split('\n', 1);
  const body = `${code(message)}${problem.code ? ` · ${code(problem.code, 80)}` : ''}${part}\n\n${fence}`;
  if (fence === undefined || body.length > LONGEST_BODY) return undefined;
  const key = digestOf(edit.file, edit.before, edit.after);
  return { key, path: edit.file, firstLine: edit.line, lastLine: lastLineOf(edit), body };
}

/**
 * The suggestions of each fix that a review can hold whole, in the order of the problems. The pull request's own diff
 * must show the old text, so a line that was mapped wrongly is never replaced.
 */
export function suggestionsFor(
  problems: Problem[],
  diff: Diff,
  atHead: (file: string, line: number) => HeadPlace,
): Suggestion[][] {
  const shows = new Map([...diff].map(([path, { patch = '' }]) => [path, shownIn(patch)]));
  const onHead = (edit: LineEdit): LineEdit | [] => {
    const { path, line, exact } = atHead(edit.file, edit.line);
    return exact && shows.get(path)?.(line, edit.before) ? { ...edit, file: path, line } : [];
  };
  const choice = new Choice();
  const offered = new Set<string>();
  const isNew = ({ path, firstLine }: Suggestion): boolean => offered.size < offered.add(`${firstLine} ${path}`).size;

  return problems.flatMap((problem) => {
    const count = problem.fix?.edits.length ?? 0;
    const edits = problem.fix?.edits.flatMap(onHead) ?? [];
    const partOf = (index: number): string => (count > 1 ? ` (part ${index + 1} of ${count})` : '');
    const suggestions = edits.flatMap((edit, index) => suggestionOf(edit, problem, partOf(index)) ?? []);
    const isWhole = count > 0 && suggestions.length === count;
    return isWhole && choice.offer({ edits }) === 'taken' ? [suggestions.filter(isNew)] : [];
  });
}
