import { detached } from '../../../text/cut.js';
import type { Finding, Log, Match, Matcher, Remark } from '../../matcher.js';
import { ClosingLine } from '../../reading/closing-line.js';
import { type Groups, groupsIn, placeOf, remarkOf } from '../../reading/fields.js';
import {
  before,
  capturedOutput,
  findAbove,
  linesSince,
  linesWhile,
  ofTest,
  paragraph,
} from '../../reading/message-text.js';
import { readCrash } from './go-crash.js';
import { onlyLogs } from './go-logging.js';

//     cart_test.go:14: total = 1
const ENTRY = /^(?<indent>[ \t]+)(?:Test\S*: )?(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.go):(?<line>\d+):(?: (?<text>.*))?$/;
// `--- FAIL: TestTotal (0.00s)`, `=== RUN   TestTotal`, or gotestsum's `=== FAIL: cart TestTotal (0.00s)`
const HEADING =
  /^(?<indent>[ \t]*)(?:--- (?<result>[A-Z]+):|=== (?<summary>FAIL|SKIP): (?<folder>\S+)|=== (?:RUN|CONT|NAME|PAUSE)) +(?<test>\S+)/;
// FAIL	example.com/shop/cart	0.027s
const PACKAGE_END = /^(?:FAIL|ok +)\t(?<path>[^\t]+)/;
// 	Error Trace:	/app/cart_test.go:10, and its callers below it
const TESTIFY_FRAME = /^\s*(?:Error Trace:\s+)?(?<file>\S.*\.go):(?<line>\d+)$/;
const INDENT = 4;
const MOST_TESTS = 200;
const MOST_ENTRIES = 20;
const MOST_LOOKED_BACK = 300;
const LONGEST_KEPT = 4096;

/** Testify repeats the place and the test's name around its message. */
function withoutTestifyFrame(lines: string[]): string[] {
  const start = lines.findIndex((line) => /^\s*Error:\s/.test(line));
  if (start < 0 || !TESTIFY_FRAME.test(lines[start - 1] ?? '')) return lines;
  return lines
    .slice(start)
    .filter((line) => !/^\tTest: +\t/.test(line))
    .map((line) => line.replace(/^\t(?:Error:|Messages:)? *\t/, ''));
}

function readEntry(groups: Groups, log: Log): { lines: number; entry: Omit<Finding, 'severity'> } {
  const { indent = '', text = '' } = groups;
  const deeper = (line: string): boolean => line.startsWith(`${indent}    `) || line.startsWith(`${indent}\t`);
  const more = linesWhile(log, 1, (line) => deeper(line) && !HEADING.test(line));
  const lines = withoutTestifyFrame(more.map((line) => line.slice(indent.length).replace(/^ {4}/, '')));
  const [, ...callers] = groupsIn(more, TESTIFY_FRAME).map((frame) => remarkOf(frame, 'called from here'));
  return {
    lines: 1 + more.length,
    entry: { ...placeOf(groups), message: paragraph([text, ...lines]), trace: callers },
  };
}

/** The nearest heading above, unless an earlier entry or the end of a package comes first. */
function headingAbove(log: Log): Groups | 'as before' | undefined {
  const line = findAbove(log, (above) => PACKAGE_END.test(above) || ENTRY.test(above) || HEADING.test(above));
  return line === undefined || ENTRY.test(line) ? 'as before' : HEADING.exec(line)?.groups;
}

/**
 * The lines above that a heading gives to this test. Without -v these are only what it logged: what it printed comes
 * before any heading, mixed with the output of tests that passed.
 */
function printedBy(test: string, log: Log): string[] {
  const isStart = (line: string): boolean => PACKAGE_END.test(line);
  let owner: string | undefined;
  return linesSince(log, isStart, MOST_LOOKED_BACK).filter((line) => {
    const heading = HEADING.exec(line)?.groups;
    if (heading) owner = heading.test;
    return !heading && owner === test;
  });
}

/** Under -v a test's lines come before its result, so they are kept until it is known to have failed. */
class TestRun {
  private readonly kept = new Map<string, Remark[]>();
  private readonly packagePath = new ClosingLine((line) => PACKAGE_END.exec(line)?.groups?.path);
  private readonly failedAtDepth = new Map<number, string>();
  private heading?: Groups;

  read(line: string, log: Log): Match | undefined {
    const entry = ENTRY.exec(line)?.groups;
    if (entry) return this.onEntry(entry, log);
    const heading = HEADING.exec(line)?.groups;
    if (heading?.result === 'FAIL') return this.onFailure(heading, log);
    if (PACKAGE_END.test(line)) {
      this.kept.clear();
      this.packagePath.forget();
      this.heading = undefined;
    }
    return readCrash(line, log);
  }

  private onEntry(groups: Groups, log: Log): Match | undefined {
    const above = headingAbove(log);
    if (above !== 'as before') this.heading = above;
    if (!this.heading) return undefined;
    const { result, summary, folder, test = '', indent = '' } = this.heading;
    const { lines, entry } = readEntry(groups, log);
    if (!result && !summary) this.keep(test, entry);
    if ((result ?? summary) !== 'FAIL') return { lines, findings: [] };
    // A test's line may follow its subtests, one step deeper than its own heading.
    const depth = groups.indent?.length ?? 0;
    const name = depth > indent.length ? test : (this.failedAtDepth.get(depth - INDENT) ?? test);
    return { lines, findings: this.failures(name, [entry], log, folder) };
  }

  private onFailure({ test = '', indent = '' }: Groups, log: Log): Match {
    this.failedAtDepth.set(indent.length, test);
    const entries = this.kept.get(test);
    this.kept.delete(test);
    if (entries) return { lines: 1, findings: this.failures(test, entries, log) };
    const next = log.line(1) ?? '';
    const isToldBelow =
      next.startsWith('panic: ') || (next.startsWith(indent) && /^\s/.test(next.slice(indent.length)));
    if (isToldBelow) return { lines: 1, findings: [] };
    // An example prints what it got and what it wants.
    const output = next === 'got:' ? linesWhile(log, 1, (line) => !/^(?:FAIL|--- |=== )/.test(line)) : [];
    const message = paragraph([`${test} failed`, ...output]);
    return { lines: 1 + output.length, findings: [{ severity: 'error', message }] };
  }

  private keep(test: string, entry: Remark): void {
    const entries = this.kept.get(test) ?? [];
    // A piece of a string keeps the whole window of log alive; a copy does not.
    entries.push(structuredClone({ ...entry, message: entry.message.slice(0, LONGEST_KEPT) }));
    if (entries.length > MOST_ENTRIES) entries.shift();
    if (entries.length === 1) this.kept.set(detached(test), entries);
    if (this.kept.size > MOST_TESTS) this.kept.delete(this.kept.keys().next().value ?? '');
  }

  private failures(test: string, entries: Remark[], log: Log, within = this.packagePath.ahead(log)): Finding[] {
    // The race detector has made its own report, at the right place.
    const own = entries.filter(({ message }) => !message.startsWith('race detected during execution'));
    const failure = { within, severity: 'error', unlessSource: onlyLogs } as const;
    const printed = printedBy(test, log);
    return own.map((entry) => {
      const output = capturedOutput(before(printed, (line) => line.includes(`${entry.file}:${entry.line}:`)));
      return { ...entry, ...failure, ...ofTest(test, entry.message, ': '), output };
    });
  }
}

export const goTest: Matcher = {
  name: 'go-test',
  readsTests: true,
  reads: 'Test failures, panics and races',
  aliases: ['gotest', 'testify', 'gotestsum', 'go-panic', 'go-race'],
  prefilter: {
    lineStart: /[ \t]{0,40}--- FAIL: |FAIL\t|ok {2}\t|panic: |fatal error: |SIG[A-Z]+: |WARNING: DATA RACE/,
    afterColon: /(?<=\.go:)\d+:/,
  },
  reader() {
    const run = new TestRun();
    return (line, log) => run.read(line, log);
  },
};
