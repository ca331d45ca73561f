import type { Finding, Log, Match, Matcher, Reader } from '../../matcher.js';
import { findingOf, firstOf, type Groups, onLine } from '../../reading/fields.js';
import { before, indentOf, isBlank, linesWhile, ofTest, paragraph } from '../../reading/message-text.js';
import { framesOf, unparsedIn } from '../../reading/ruby/ruby-backtrace.js';

//   1) Cart adds
const ENTRY = /^ {2}\d+\) (?<title>.+)$/;
//      1.2) Failure/Error: ..., one of the failures that an example aggregates
const PART = /^ +\d+(?:\.\d+)+\) /;
const OUTSIDE_EXAMPLES = /^(?:An error occurred (?:while loading|in an? `)|While loading .* a(?:n `exit`| `raise))/;
// rspec ./spec/a_spec.rb:3 # Cart adds
const RERUN = /^rspec (?<file>[^:]+\.rb):(?<line>\d+) # (?<message>.+)$/;
const MAX_UNINDENTED_LINES = 100;

const isComment = (line: string): boolean => /^ *# /.test(line);
const isFrame = (line: string): boolean => /^ *# \S.*:\d+(?::in |$)/.test(line);

/** Drops the source that follows `Failure/Error:`, on the same line or indented below it. */
function withoutSource(lines: string[]): string[] {
  const start = lines.findIndex((line) => line.trimStart().startsWith('Failure/Error:'));
  const head = lines[start];
  if (head === undefined) return lines;
  const rest = lines.slice(start + 1);
  const quoted = head.endsWith('Error:') && rest.some(isBlank) ? before(rest, isBlank).length : 0;
  return isBlank(rest.slice(quoted).join('')) ? lines : rest.slice(quoted);
}

function failureOf(title: string, lines: string[]): Finding {
  const text = withoutSource(before(lines, isFrame));
  const trace = [...unparsedIn(text), ...framesOf(lines.filter(isFrame))];
  return { severity: 'error', ...ofTest(title, paragraph(text)), trace };
}

function failuresOf(title: string, body: string[]): Finding[] {
  const starts = body.flatMap((line, index) => (PART.test(line) ? [index] : []));
  const parts = starts.map((start, index) =>
    body.slice(start, starts[index + 1]).map((line) => line.replace(PART, (number) => ' '.repeat(number.length))),
  );
  const leaves = parts.filter((part) => !/^ +Got \d+ failure/.test(part[0] ?? ''));
  return (leaves.length > 0 ? leaves : [body]).map((lines) => failureOf(title, lines));
}

function readOutsideExamples(_: Groups, log: Log, line: string): Match {
  const isText = (next: string) => !isFrame(next) && !OUTSIDE_EXAMPLES.test(next) && !next.startsWith('Finished in ');
  const text = linesWhile(log, 1, isText, MAX_UNINDENTED_LINES);
  const body = [...text, ...linesWhile(log, 1 + text.length, isComment)];
  return { lines: 1 + body.length, findings: [failureOf(line, body)] };
}

function reader(): Reader {
  let section: 'pending' | 'failures' | undefined;
  let detailed = false;
  const readEntry: Reader = (line, log) => {
    if (line === 'Failures:') section = 'failures';
    else if (line.startsWith('Pending:')) section = 'pending';
    else if (line.startsWith('Finished in ')) section = undefined;
    const title = section && ENTRY.exec(line)?.groups?.title;
    if (!title) return undefined;
    const body = linesWhile(log, 1, (next) => isBlank(next) || indentOf(next) > 2);
    if (section === 'failures') detailed = true;
    return { lines: 1 + body.length, findings: section === 'failures' ? failuresOf(title, body) : [] };
  };
  const readRerun = onLine(RERUN, (rerun) => ({ lines: 1, findings: detailed ? [] : [findingOf(rerun)] }));
  return firstOf(readEntry, readRerun, onLine(OUTSIDE_EXAMPLES, readOutsideExamples));
}

export const rspec: Matcher = {
  name: 'rspec',
  readsTests: true,
  reads: 'RSpec',
  prefilter: { lineStart: /Failures:|Pending:|Finished in | {2}\d+\) |An error occurred [wi]|While loading |rspec \./ },
  reader,
};
