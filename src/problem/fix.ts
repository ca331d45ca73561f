/** Whole lines of a file, and what takes their place. Each line ends in LF, but for a last one that has no end. */
export interface LineEdit {
  /** Relative to the workspace, with forward slashes. */
  file: string;
  /** Where `before` starts. */
  line: number;
  /** Empty only in an empty file, as an insertion repeats a neighbour. */
  before: string;
  after: string;
  /** Of the whole text that the edit was checked against. It tells a file that has changed since. */
  digest: string;
}

/** A correction that was checked against the repository. Its edits are in order, apart, and apply together. */
export interface Fix {
  edits: LineEdit[];
  /** The Action had no commit to compare its old lines with, so they may hold what the build wrote. */
  unverified?: true;
}

export const NOT_WHOLE = 'the diff is cut short, too long to read, or mixed with other output';
/** The note on a problem whose diff cannot be trusted. */
export const NO_FIX_NOTE = `no fix: ${NOT_WHOLE}`;

/** The lines of a text, each with its end. */
export const linesIn = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The last line that an edit replaces. */
export const lastLineOf = ({ line, before }: LineEdit): number => line + Math.max(1, linesIn(before).length) - 1;

/** Lines with their ends as the rows of a diff, each behind its sign. */
export function diffRows(sign: string, lines: string[]): string[] {
  return lines.flatMap((line) =>
    line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\ No newline at end of file'],
  );
}
