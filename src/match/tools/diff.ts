import type { Log, Match, Matcher } from '../matcher.js';
import { linesWhile } from '../reading/fields.js';

// @@ -3,7 +3,8 @@, where a count of one is left out
const HUNK = /^@@ -\d+(?:,(?<removed>\d+))? \+\d+(?:,(?<added>\d+))? @@/;

/** Where the hunk at an offset ends. One that `head` cut short ends at the first line that does not fit. */
function endOfHunk(log: Log, from: number): number | undefined {
  const counts = HUNK.exec(log.line(from) ?? '')?.groups;
  if (!counts) return undefined;
  let removed = Number(counts.removed ?? 1);
  let added = Number(counts.added ?? 1);
  let end = from + 1;
  for (; removed > 0 || added > 0; end++) {
    const sign = log.line(end)?.charAt(0);
    if (sign === undefined || !' +-\\'.includes(sign)) break;
    if (sign !== '+' && sign !== '\\') removed--;
    if (sign !== '-' && sign !== '\\') added--;
  }
  return end;
}

function readHunks(log: Log): Match | undefined {
  let lines = 1;
  for (let end = endOfHunk(log, lines); end !== undefined; end = endOfHunk(log, lines)) lines = end;
  return lines > 1 ? { lines, findings: [] } : undefined;
}

function readCommitMessage(log: Log): Match | undefined {
  if (!/^(?:Author|Commit): /.test(log.line(-1) ?? '') || log.line(1) !== '') return undefined;
  return { lines: 2 + linesWhile(log, 2, (line) => line.startsWith('    ')).length, findings: [] };
}

/** Finds nothing. It keeps the text that a diff or a commit message quotes from the other matchers. */
export const diff: Matcher = {
  name: 'diff',
  reads: 'Reports nothing: it hides unified diffs and the messages in `git log` from the other matchers',
  aliases: ['git'],
  cues: { lineStart: /\+\+\+ |Date: {3}|CommitDate: / },
  reader: () => (line, log) => (line.startsWith('+') ? readHunks(log) : readCommitMessage(log)),
};
