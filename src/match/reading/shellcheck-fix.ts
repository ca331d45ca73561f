import type { Finding, Log } from '../matcher.js';
import { linesWhile } from './message-text.js';

/** The corrected lines that follow the comments, unless it is unclear where they end. */
function readCorrection(log: Log, from: number): string[] {
  if (log.line(from) !== '' || log.line(from + 1)?.trimEnd() !== 'Did you mean:') return [];
  const lines = linesWhile(log, from + 2, (line) => line !== '');
  // The first empty line may also be one of a long command's own.
  const next = log.line(from + 3 + lines.length);
  return next === '' || next === 'For more information:' ? lines : [];
}

/**
 * ShellCheck corrects a line once for all its comments, so that goes to the comment at the first change. Returns how
 * many lines of output the correction takes.
 */
export function attachCorrection(findings: Finding[], log: Log, from: number): number {
  const lines = readCorrection(log, from);
  const [first] = findings;
  if (lines[0] === undefined || first?.line === undefined || first.source === undefined) return 0;
  const corrected = [...lines[0]];
  const differs = [...first.source].findIndex((char, index) => char !== corrected[index]);
  const owner = findings.findLast(({ column = 1 }) => differs < 0 || column <= differs + 1) ?? first;
  owner.proposal = [{ line: first.line, count: lines.length, lines, old: [first.source] }];
  return 2 + lines.length;
}
