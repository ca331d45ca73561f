import { matches, SUMMARIES } from '../../../classify/classify.js';
import type { Finding, Log, Match, Matcher, Remark } from '../../matcher.js';
import { firstOf, type Groups, onLine, placeOf } from '../../reading/fields.js';
import {
  before,
  isBlank,
  linesThrough,
  linesWhile,
  MAX_FRAMES,
  MAX_MESSAGE_LINES,
  ofTest,
  paragraph,
} from '../../reading/message-text.js';
import {
  CHAIN_LINK,
  frameOf,
  readGroupMembers,
  readTraceback,
  TRACEBACK,
} from '../../reading/python/python-traceback.js';
import { checkedAgainstHandler, isOnlyLogged } from './python-logged.js';

// a.py:3: DeprecationWarning: text, indented in pytest's summary
const WARNING = /^ *(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+): (?<code>(?:[A-Z]\w*)?Warning): (?<message>.*)$/;
// Sorry: IndentationError: text (a.py, line 3), from compileall
const SORRY = /^(?:\*\*\* )?Sorry: (?<message>\w+Error: .*) \((?<file>[^(]+), line (?<line>\d+)\)$/;
// FAIL: test_add (tests.Calc.test_add), between two rules
const UNITTEST = /^(?:FAIL|ERROR): (?<name>.+)$/;
const FATAL = /^Fatal Python error: (?<message>.*)/;
const RULE = /^(?:={70}|-{70})$/;
// An exception with no text, and those whose text Python itself writes
const ONE_LINE = /^(?:[\w.]+$|(?:Syntax|Indentation|Tab|Name|Key|Index|ZeroDivision)Error|\w+: \[Errno )/;
const MAX_CHAIN_GAP = 50;

/** The offset of the traceback that this one led to, if any. The lines between are the rest of its message. */
function nextInChain(log: Log, from: number): number | undefined {
  const isLink = (line: string, at: number) =>
    CHAIN_LINK.test(line.trimStart()) && TRACEBACK.test(log.line(at + 2) ?? '');
  const isOther = (line: string) => TRACEBACK.test(line) || line.startsWith('  File "');
  const gap = linesThrough(log, from, isLink, isOther, MAX_CHAIN_GAP);
  return gap.length > 0 ? from + gap.length + 1 : undefined;
}

/** Reads a chain of tracebacks as one problem: the last exception, with its causes as notes. */
export function readException(log: Log, from: number): { end: number; finding?: Finding } {
  const causes: Remark[] = [];
  for (let start = from; ; ) {
    const { exception, frames, end: boxStart } = readTraceback(log, start);
    const { end, members } = readGroupMembers(log, boxStart);
    const next = exception ? nextInChain(log, end) : undefined;
    if (next === undefined) {
      if (!exception) return { end };
      const message = paragraph([exception, ...members.map((member) => member.message.replace(/^/gm, '  '))]);
      const placed = members.filter(({ file }) => file);
      // A task group wraps even a single failure, and the group's own frames then only show who waited for it.
      const [inner, others] = members.length === 1 ? [placed, []] : [[], placed];
      const notes = [...others, ...causes.reverse()].slice(0, MAX_FRAMES);
      return { end, finding: { severity: 'error', message, trace: [...inner, ...frames], notes } };
    }
    const rest = linesWhile(log, end, (line) => !CHAIN_LINK.test(line.trimStart()));
    causes.push({ ...frames[0], message: paragraph([`after ${exception}`, ...rest]) });
    start = next;
  }
}

/**
 * Nothing marks the end of a message. So it goes on until a line that another program may have printed, unless the
 * source spells it out to its closing quote. Text below a blank line counts only if the program's output ends with it.
 */
function restOfMessage({ message, trace }: Finding, log: Log, from: number): string[] {
  const text = message.slice(message.indexOf(': ') + 2);
  const source = trace?.[0]?.source ?? '';
  if (ONE_LINE.test(message) || ['")', "')"].some((end) => source.endsWith(text + end))) return [];
  const isText = (next: string) =>
    !TRACEBACK.test(next) && !matches(next, ...SUMMARIES, 'diagnostic', 'failedTest', 'passed', 'progress', 'logged');
  const rest = linesWhile(log, from, isText, MAX_MESSAGE_LINES);
  const next = log.line(from + rest.length);
  return next === undefined || matches(next, 'wrapper') ? rest : before(rest, isBlank);
}

function readCrash(line: string, output: Log): Match | undefined {
  if (!TRACEBACK.test(line) && !/^(?:\*\*\* )? {2}File "/.test(line)) return undefined;
  // compileall puts stars before the first line.
  const log: Log = { line: (offset) => (offset === 0 ? line.replace(/^\*\*\* /, '') : output.line(offset)) };
  const { end, finding } = readException(log, 0);
  // The heading may end a line that the program had begun.
  const heading = TRACEBACK.test(line) ? 0 : log.line(-1)?.endsWith('(most recent call last):') ? -1 : undefined;
  // Without a heading, only a syntax error is a problem: the rest is a stack that a program chose to print.
  if (!finding || !(heading !== undefined || /^(?:Syntax|Indentation|Tab)Error/.test(finding.message))) {
    return { lines: Math.max(1, finding ? end - 1 : end), findings: [] };
  }
  const rest = restOfMessage(finding, log, end);
  // Unless a colon promises them, the further lines may be another tool's, so the matchers still get them.
  const lines = end + (finding.message.endsWith(':') ? before(rest, isBlank).length : 0);
  finding.message = paragraph([finding.message, ...rest]);
  if (log.line(-1)?.startsWith('Exception ignored ')) {
    return { lines, findings: [{ ...finding, severity: 'warning', tentative: true }] };
  }
  const { trace = [], message } = finding;
  if (heading !== undefined && isOnlyLogged(log, heading, lines)) return { lines, findings: [] };
  return { lines, findings: [{ ...finding, trace: checkedAgainstHandler(trace, message) }] };
}

function readUnittest({ name }: Groups, log: Log): Match | undefined {
  const rule = [1, 2].find((offset) => RULE.test(log.line(offset) ?? ''));
  if (!rule || !RULE.test(log.line(-1) ?? '')) return undefined;
  const body = linesWhile(log, rule + 1, (line) => !RULE.test(line));
  const start = body.findIndex((line) => TRACEBACK.test(line));
  const { end, finding } = readException({ line: (offset) => body[offset] }, Math.max(0, start));
  const text = paragraph(finding ? [finding.message, ...body.slice(end)] : body);
  return { lines: rule + 1 + body.length, findings: [{ ...finding, severity: 'error', ...ofTest(name, text) }] };
}

/** Reads `File "a.py", line 3, in run` and the failed example below it. */
function readDoctest(line: string, log: Log): Match | undefined {
  const place = log.line(1) === 'Failed example:' ? frameOf(line, undefined) : undefined;
  if (!place) return undefined;
  const body = linesWhile(log, 1, (next) =>
    /^(?: {4}|Failed example:|Expected|Got|Exception raised:|Differences)/.test(next),
  );
  const raised = body.indexOf('Exception raised:');
  const { finding } = raised < 0 ? {} : readException({ line: (offset) => body[offset] }, raised + 1);
  const message = paragraph(finding ? [...body.slice(0, raised), finding.message] : body);
  return { lines: 1 + body.length, findings: [{ ...place, severity: 'error', message }] };
}

/** Reads the dump of faulthandler, which lists each thread with its innermost frame first. */
function readFatalError({ message = '' }: Groups, log: Log): Match {
  const dump = linesWhile(log, 1, (next) => /^(?:$| {2}|Current thread |Thread 0x|Stack \(|Python runtime)/.test(next));
  const current = dump.findIndex((next) => next.startsWith('Current thread '));
  const trace = dump.slice(current + 1).flatMap((next) => frameOf(next, undefined) ?? []);
  return { lines: 1 + dump.length, findings: [{ severity: 'error', message, trace: trace.slice(0, MAX_FRAMES) }] };
}

function readWarning(warning: Groups, log: Log, line: string): Match | undefined {
  if (!warning.file || (warning.code === 'Warning' && !warning.file.endsWith('.py'))) return undefined;
  // The dots of a test run's progress may stand before the path.
  warning.file = warning.file.replace(/^[.EFsx]{3,}(?=\/)/, '');
  const below = log.line(1) ?? '';
  const quoted = below.startsWith(line.startsWith('  ') ? '    ' : '  ') && !/^ +File "|Warning: /.test(below);
  const message = warning.message?.trim() || below.trim();
  // A warning inside a dependency is not the project's problem.
  const finding: Finding = { ...placeOf(warning), severity: 'warning', code: warning.code, message, tentative: true };
  return { lines: quoted ? 2 : 1, findings: [finding] };
}

const read = firstOf(
  readCrash,
  onLine(FATAL, readFatalError),
  onLine(UNITTEST, readUnittest),
  onLine(SORRY),
  readDoctest,
  onLine(WARNING, readWarning),
);

export const python: Matcher = {
  name: 'python',
  readsTests: true,
  reads: 'Tracebacks, syntax errors, warnings, unittest and doctest',
  aliases: ['python3', 'py', 'traceback', 'unittest', 'doctest'],
  prefilter: {
    lineStart:
      / {0,16}Traceback \(| {2}(?:File "|\+ Exception G)|\*\*\* (?: {2}File|Sorry)|File "|Sorry: |FAIL: |ERROR: |Fatal Python/,
    afterColon: /\d+: \w*Warning: /,
  },
  reader: () => read,
};
