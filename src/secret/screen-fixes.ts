import type { Host } from '../build/host.js';
import { type Fix, type LineEdit, linesIn } from '../problem/fix.js';
import type { Problem } from '../problem/problem.js';
import { trace } from '../trace.js';
import type { Secrets } from './secrets.js';

const MOST_LINES_SHOWN = 1000;
const MASK = /(?<!\*)\*{3}(?!\*)/;
/** Any line of these may be a secret that we were never told of. */
const DOTENV = /\.env$|(?:^|\/)\.env\.[^/]*$/;

/** A fix, and the first line of the message that it is for. */
export interface Remedy {
  fix: Fix;
  title: string;
}

export const holdsSecret = (text: string, secrets: Secrets): boolean => secrets.redact(text) !== text;

/** A log or a report from elsewhere may have had a secret masked already. */
const addsMask = ({ before, after }: LineEdit): boolean => after.split(MASK).length > before.split(MASK).length;

function isTooLong({ edits }: Fix): boolean {
  const count = (side: 'before' | 'after'): number => edits.reduce((sum, edit) => sum + linesIn(edit[side]).length, 0);
  return Math.max(count('before'), count('after')) > MOST_LINES_SHOWN;
}

/**
 * Gives the problems as they may be reported, and the fixes that may be made. A fix with a secret in it is neither, as
 * its redacted text would be wrong. A very long one is made but not shown, and so is one that would show a line
 * that the commit lacks.
 */
export function screenFixes(
  all: Problem[],
  secrets: Secrets,
  host: Pick<Host, 'committed'>,
): { problems: Problem[]; remedies: Remedy[] } {
  const files = all.flatMap(({ fix }) => fix?.edits.map(({ file }) => file) ?? []);
  const isCommitted = files.length > 0 ? host.committed?.(files) : undefined;
  const isUncommitted = ({ file, before }: LineEdit): boolean =>
    isCommitted !== undefined && before.split('\n').some((line) => line.trim() && !isCommitted(file, line));
  const isSecret = ({ file, before, after, digest }: LineEdit): boolean =>
    DOTENV.test(file) || holdsSecret([file, before, after, digest].join('\0'), secrets);
  const remedies: Remedy[] = [];
  const problems = all.map((problem) => {
    const { fix } = problem;
    if (!fix) return problem;
    const withoutFix = (why: string): Problem => {
      trace('secrets', () => `the fix for ${problem.file}:${problem.line} ${why}`);
      return { ...problem, fix: undefined };
    };
    if (fix.edits.some((edit) => isSecret(edit) || addsMask(edit)))
      return withoutFix('is dropped: it may hold a secret');
    remedies.push({ fix, title: secrets.redact(problem.message).split('\n', 1)[0] ?? '' });
    if (fix.edits.some(isUncommitted)) return withoutFix('is not shown: the commit lacks a line that it replaces');
    if (isTooLong(fix)) return withoutFix('is not shown: it is too long');
    return host.committed && !isCommitted ? { ...problem, fix: { ...fix, unverified: true as const } } : problem;
  });
  return { problems, remedies };
}
