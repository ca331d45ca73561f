import type { Log, Match, Matcher, Reader } from '../matcher.js';
import type { PrintedDiff } from '../proposal.js';
import { addHunk, changesOnlyLayout, readCountedHunk, readUncountedHunk, reversed } from '../reading/diff-rows.js';
import { linesWhile } from '../reading/message-text.js';
import { type DiffSubject, subjectOf } from './diff-header.js';

// Diff in /src/main.rs:12:        before 1.80: Diff in /src/main.rs at line 12:
const RUSTFMT = /^Diff in (?<file>.+?)(?::| at line )(?<line>\d+):$/;
// What git prints between `diff --git` and `---`.
const GIT_DETAIL = /^(?:index [\da-f]+\.\.|(?:old|new|deleted file|new file) mode |(?:dis)?similarity |rename |copy )/;
// 1a2b3c4 A commit's subject
const ONE_LINE_COMMIT = /^(?:commit )?[\da-f]{7,64}(?: |$)/;

function whatFollows(log: Log, at: number): PrintedDiff['next'] {
  if (log.line(at)?.startsWith('@@')) return 'hunk';
  if (log.line(at) === '') return 'empty line';
  return log.line(at + 1) === undefined ? 'end' : undefined;
}

/** Where `diff --git` stands above the current `+++`, if it does. */
function gitHeadingAbove(log: Log): number | undefined {
  let at = -2;
  while (GIT_DETAIL.test(log.line(at) ?? '')) at--;
  return log.line(at)?.startsWith('diff --git ') ? at : undefined;
}

/** Takes a hunk at a time, as the whole diff of a file may be longer than a matcher can see. */
function diffReader(): Reader {
  let sawCommit = false;
  /** The diff that is being read, and its last line so far. */
  let open: { subject?: DiffSubject; byGit: boolean; diff: PrintedDiff; last?: string } | undefined;
  const rustfmtDiffs = new Map<string, PrintedDiff>();

  const readRustfmt = (line: string, log: Log): Match | undefined => {
    const { file, line: start } = RUSTFMT.exec(line)?.groups ?? {};
    if (!file) return undefined;
    const { lines, hunk } = readUncountedHunk(log, Number(start));
    const earlier = rustfmtDiffs.get(file);
    // Cargo prints the diff of a file again for each target that includes the file.
    const goesOn = earlier && hunk.oldStart > (earlier.hunks.at(-1)?.oldStart ?? 0);
    const diff: PrintedDiff = goesOn ? earlier : { heading: line, hunks: [] };
    if (earlier) earlier.next = undefined;
    diff.next = RUSTFMT.exec(log.line(lines) ?? '')?.groups?.file === file ? 'hunk' : whatFollows(log, lines);
    rustfmtDiffs.set(file, diff);
    return { lines, findings: addHunk(file, hunk, diff) };
  };

  const readHeader = (line: string, log: Log): Match | undefined => {
    if (!log.line(1)?.startsWith('@@ -')) return undefined;
    const heading = gitHeadingAbove(log);
    const byGit = heading !== undefined;
    sawCommit ||= byGit && ONE_LINE_COMMIT.test(log.line(heading - 1) ?? '');
    open = {
      subject: subjectOf(log.line(-1) ?? '', line, byGit),
      byGit,
      diff: { heading: line, hunks: [] },
      last: line,
    };
    return { lines: 1, findings: [] };
  };

  const readHunk = (log: Log): Match | undefined => {
    const read = open && open.last === log.line(-1) ? readCountedHunk(log) : undefined;
    if (open && !read) open.diff.broken = true;
    if (!open || !read) return undefined;
    const { subject, byGit, diff } = open;
    diff.next = whatFollows(log, read.lines);
    open.last = log.line(read.lines - 1);
    if (!subject || (subject.mayBeTestData && !changesOnlyLayout(read.hunk)))
      return { lines: read.lines, findings: [] };
    const hunk = {
      ...(subject.reversed ? reversed(read.hunk) : read.hunk),
      formatter: subject.formatter,
      plainHeader: subject.plainHeader,
      byGit,
      afterCommit: byGit && sawCommit,
    };
    return { lines: read.lines, findings: addHunk(subject.file, hunk, diff) };
  };

  const readCommitMessage = (log: Log): Match | undefined => {
    if (!/^(?:Author|Commit): /.test(log.line(-1) ?? '') || log.line(1) !== '') return undefined;
    sawCommit = true;
    return { lines: 2 + linesWhile(log, 2, (line) => line.startsWith('    ')).length, findings: [] };
  };

  return (line, log) => {
    if (line.startsWith('+')) return readHeader(line, log);
    if (line.startsWith('@')) return readHunk(log);
    return readRustfmt(line, log) ?? readCommitMessage(log);
  };
}

/** It also keeps the text that any diff or commit message quotes from the other matchers. */
export const diff: Matcher = {
  name: 'diff',
  reads: "Formatters' diffs, and any unified diff that fits a file, with their fixes",
  aliases: ['git', 'black', 'ruff', 'isort', 'gofmt', 'shfmt', 'rustfmt', 'terraform', 'pre-commit'],
  prefilter: { lineStart: /\+\+\+ |@@ -|Diff in |Date: {3}|CommitDate: / },
  judgesOwnPaths: true,
  reader: diffReader,
};
