import type { Severity } from '../../problem/problem.js';
import type { Finding, Log, Match, Place, Reader, Remark } from '../matcher.js';

/** The named groups of a pattern. */
export type Groups = Partial<Record<string, string>>;

const numberOf = (digits: string | undefined): number | undefined => (digits ? Number(digits) : undefined);

/** The place named by the groups `file`, `line`, `column`, `endLine` and `endColumn`, or by `lastLine` in `12-14`. */
export function placeOf(groups: Groups = {}): Place {
  return {
    file: groups.file,
    line: numberOf(groups.line),
    column: numberOf(groups.column),
    endLine: numberOf(groups.endLine ?? groups.lastLine),
    endColumn: numberOf(groups.endColumn),
  };
}

/** Reads a tool's word, letter or sign for a severity. What is neither an error nor a warning is a notice. */
export function severityOf(word: string | undefined): Severity {
  if (/err|fatal|fail|sorry|catastroph|severe|critical|^(?:[EFSU×✖❌x]|high)$/i.test(word ?? '')) return 'error';
  return /warn|deprecat|⚠|^(?:[W!‼]|medium)$/i.test(word ?? '') ? 'warning' : 'notice';
}

export const remarkOf = (groups: Groups, message = groups.message ?? ''): Remark => ({ ...placeOf(groups), message });

/** The finding that a place and the groups `severity`, `code` and `message` name. With no severity it is an error. */
export function findingOf(groups: Groups = {}, overrides?: Partial<Finding>): Finding {
  return { ...remarkOf(groups), severity: severityOf(groups.severity ?? 'error'), code: groups.code, ...overrides };
}

/** The groups of each line that fits the pattern. */
export const groupsIn = (lines: string[], pattern: RegExp): Groups[] =>
  lines.flatMap<Groups>((line) => pattern.exec(line)?.groups ?? []);

/** A reader of the records whose first line fits the pattern. By default a record is that line, with one finding. */
export function onLine(pattern: RegExp, read?: (groups: Groups, log: Log, line: string) => Match | undefined): Reader {
  return (line, log) => {
    const match = pattern.exec(line);
    if (!match) return undefined;
    return read ? read(match.groups ?? {}, log, line) : { lines: 1, findings: [findingOf(match.groups)] };
  };
}

/** A reader that offers a line to each of these in turn, until one takes it. */
export function firstOf(...readers: Reader[]): Reader {
  return (line, log) => {
    for (const read of readers) {
      const match = read(line, log);
      if (match) return match;
    }
    return undefined;
  };
}

/** The columns, counted from 1 and inclusive, that the first run of `^` and `~` in the text covers. */
export function underline(text: string): { column: number; endColumn: number } | undefined {
  const marks = /[~^]+/.exec(text);
  return marks ? { column: marks.index + 1, endColumn: marks.index + marks[0].length } : undefined;
}
