import type { Severity } from '../../problem/problem.js';
import type { Log, Place } from '../matcher.js';

type Groups = Partial<Record<string, string>>;

const numberOf = (digits: string | undefined): number | undefined => (digits ? Number(digits) : undefined);

/** The place named by the groups `file`, `line`, `column`, `endLine` and `endColumn`. */
export function placeOf(groups: Groups): Place {
  return {
    file: groups.file,
    line: numberOf(groups.line),
    column: numberOf(groups.column),
    endLine: numberOf(groups.endLine),
    endColumn: numberOf(groups.endColumn),
  };
}

/** Reads a tool's word, letter or sign for a severity. What is neither an error nor a warning is a notice. */
export function severityOf(word: string | undefined): Severity {
  if (/err|fatal|fail|sorry|catastroph|severe|critical|^(?:[EFSU×✖❌x]|high)$/i.test(word ?? '')) return 'error';
  return /warn|deprecat|⚠|^(?:[W!‼]|medium)$/i.test(word ?? '') ? 'warning' : 'notice';
}

/** The run of lines, starting `from` lines below the current one, that pass the test. */
export function linesWhile(log: Log, from: number, test: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (let line = log.line(from); line !== undefined && test(line); line = log.line(from + lines.length)) {
    lines.push(line);
  }
  return lines;
}

/** The columns, counted from 1 and inclusive, that the first run of `^` and `~` in the text covers. */
export function underline(text: string): { column: number; endColumn: number } | undefined {
  const marks = /[~^]+/.exec(text);
  return marks ? { column: marks.index + 1, endColumn: marks.index + marks[0].length } : undefined;
}
