import type { Hunk, PrintedDiff } from '../match/proposal.js';
import type { FileText } from './file-text.js';

const WORD = /\w+/g;
/** Words and signs, but for those that rustfmt itself adds or removes. */
const RUST_TOKEN = /\b(?!(?:C|self|in)\b)\w+|[^\s\w,;:{}()|"]/g;
// import os        from a import b        use a::b;        Go's "fmt"        a name in a list of imported names,
const IMPORT = /^\s*(?:(?:import|from|use|using|#\s*include)\b|(?:[\w.]+ )?"[^"]+"\s*(?:\/\/.*)?$|\w+(?: as \w+)?,$)/m;
const KEEP_WORDS = ['Black', 'isort', 'gofmt', 'Terraform'];
const LINES_BELOW = 20;

/** The removed lines with a token that no added line has, and the other way round. */
function unmatchedLines(hunks: Hunk[], token: RegExp): string[] {
  const rows = hunks.flatMap((hunk) => hunk.rows);
  const linesWith = (sign: string): string[] => rows.filter((row) => row[0] === sign).map((row) => row.slice(1));
  const [removed, added, kept] = [linesWith('-'), linesWith('+'), new Set(linesWith(' '))];
  const unmatched = (lines: string[], others: string[]): string[] => {
    const known = new Set(others.join('\n').match(token));
    return lines.filter((line) => line.match(token)?.some((one) => !known.has(one)));
  };
  // Removing a duplicate loses nothing.
  return [...unmatched(removed, added).filter((line) => !kept.has(line)), ...unmatched(added, removed)];
}

/** Black and gofmt invent no word, so one that the file lacks is another program's output. */
function hasForeignWord(hunks: Hunk[], version: FileText): boolean {
  const wordsIn = (lines: string[]) =>
    lines
      .join('')
      .toLowerCase()
      .match(/[a-z]{3,}/g) ?? [];
  const known = new Set(wordsIn(version.lines));
  return hunks.some(({ rows }) => wordsIn(rows).some((word) => !known.has(word)));
}

/**
 * A diff that was cut between two hunks looks whole. That harms the file only if it parts the halves of a move, and
 * what formatters move is imports. `end` is the line below the last hunk.
 */
export function seemsToLackRows({ heading, hunks, next }: PrintedDiff, version: FileText, end: number): boolean {
  const { formatter = '', uncounted, plainHeader, rows = [] } = hunks.at(-1) ?? {};
  // With no counts, only the tokens can tell of a row that is missing, or that another program printed.
  if (uncounted) return unmatchedLines(hunks, RUST_TOKEN).length > 0;
  const unmatched = unmatchedLines(hunks, WORD);
  if (KEEP_WORDS.includes(formatter)) {
    // No context shows where a last added row ends, so other output may have been joined to it.
    if (unmatched.some((line) => `+${line}` === rows.at(-1))) return true;
    if (/Black|gofmt/.test(formatter) && hasForeignWord(hunks, version)) return true;
  } else if (next === 'empty line') {
    // Ruff and others, which remove imports on purpose, end each diff in this way.
    return false;
  } else if (plainHeader && (unmatched.length > 0 || /\.pyi?$/.test(heading))) {
    // This is a part of Ruff's diff, or a comparison that was given labels.
    return true;
  }
  const hasImportsBelow = version.lines.slice(end - 1, end - 1 + LINES_BELOW).some((line) => IMPORT.test(line));
  return hasImportsBelow && unmatched.some((line) => IMPORT.test(line));
}
