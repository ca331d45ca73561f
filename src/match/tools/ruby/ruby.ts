import type { Log, Match, Matcher, Remark } from '../../matcher.js';
import { findingOf, firstOf, onLine, remarkOf } from '../../reading/fields.js';
import { before, isBlank, linesWhile, MAX_FRAMES, paragraph, stackBelow } from '../../reading/message-text.js';
import { framesOf, isFrame, RUBY_FILE, readSyntaxError, unparsedIn } from '../../reading/ruby/ruby-backtrace.js';
import { readMinitest } from './minitest.js';
import { rubocopReader } from './rubocop.js';

// a.rb:3:in `run': text
const RAISED = /^(?<frame>(?:<internal:|[A-Za-z]:)?[^\s:#][^:]*:\d+:in [`'][^']*'): (?<text>.*)$/;
const CLASS = / \((?<name>[A-Z][\w:]*)\)$/;
// a.rb:3: warning: text
const WARNING = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+): warning: (?<message>.+)$/;
// These rescue what a test raises and report it in their own form, so a stack through them was only printed.
const TEST_RUNNER = /\/lib\/(?:rspec\/core\/example|minitest\/test|test\/unit\/testcase)\.rb$/;
const MAX_MESSAGE_SCAN = 50;

const isCaller = (line: string): boolean => /^\t(?:from | \.\.\. \d+ levels)/.test(line);

/** The lines between an exception's first line and its callers. With no callers, only Ruby's own hints are known. */
function furtherLines(log: Log, from: number): string[] {
  const lines = linesWhile(log, from, (line) => !RAISED.test(line), MAX_MESSAGE_SCAN);
  if (lines.some(isCaller)) return before(lines, isCaller);
  const excerpt = lines[0] === '' && /^\s*\^+$/.test(lines[2] ?? '') ? 3 : 0;
  return lines.slice(0, lines[excerpt]?.startsWith('Did you mean?') ? excerpt + 1 : excerpt);
}

function readException(log: Log, from: number): { end: number; message: string; trace: Remark[] } | undefined {
  const { frame, text = '' } = RAISED.exec(log.line(from) ?? '')?.groups ?? {};
  const name = CLASS.exec(text)?.groups?.name;
  if (!frame || !(name || text === 'unhandled exception')) return undefined;
  const further = furtherLines(log, from + 1);
  const callers = linesWhile(log, from + 1 + further.length, isCaller);
  const end = from + 1 + further.length + callers.length;
  const trace = framesOf([frame, ...callers]);
  const syntax = name === 'SyntaxError' && readSyntaxError(text, { line: (offset) => further[offset - 1] });
  if (syntax) return { end, message: syntax.remark.message, trace: [syntax.remark, ...trace] };
  const carets = further.findIndex((line) => /^\s*\^+$/.test(line));
  const prose = further.filter((line, index) => !isBlank(line) && (carets < 0 || index < carets - 1 || index > carets));
  return { end, message: paragraph([name ? `${name}: ${text.replace(CLASS, '')}` : text, ...prose]), trace };
}

function readCrash(_: string, log: Log): Match | undefined {
  const crash = readException(log, 0);
  if (!crash) return undefined;
  const { message, trace } = crash;
  const notes: Remark[] = [];
  let { end } = crash;
  // Causes follow with nothing to mark them, but their stacks start in the same file.
  for (let cause = readException(log, end); cause && notes.length < MAX_FRAMES; cause = readException(log, end)) {
    if (cause.trace.at(-1)?.file !== trace.at(-1)?.file || cause.message === message) break;
    notes.push({ ...cause.trace[0], message: `caused by ${cause.message}` });
    end = cause.end;
  }
  if (trace.some(({ file = '' }) => TEST_RUNNER.test(file))) return { lines: end, findings: [] };
  return { lines: end, findings: [{ severity: 'error', message, trace, notes }] };
}

/** Rake prints the exception, then its frames with nothing before them. */
function readRake(line: string, log: Log): Match | undefined {
  if (!/^(?:rake|rails) aborted!$/.test(line)) return undefined;
  const thrown = stackBelow(log, isFrame, (next) => next.endsWith(' aborted!'));
  if (!thrown) return undefined;
  const { text, stack, lines } = thrown;
  if (text[0]?.startsWith('Command failed with status')) return { lines, findings: [] };
  const trace = [...unparsedIn(text), ...framesOf(stack)];
  return { lines, findings: [{ severity: 'error', message: paragraph(text), trace }] };
}

function readUnparsed(line: string, log: Log): Match | undefined {
  const found = readSyntaxError(line, log) ?? readSyntaxError(line.slice(line.indexOf(': ') + 2), log);
  return found && { lines: found.lines, findings: [{ ...found.remark, severity: 'error' }] };
}

const readWarning = onLine(WARNING, (warning, log) => {
  if (!RUBY_FILE.test(warning.file ?? '')) return undefined;
  const next = WARNING.exec(log.line(1) ?? '')?.groups;
  const isRelated = /^(?:previous definition of|The called method) /.test(next?.message ?? '');
  const notes = next && isRelated ? [remarkOf(next)] : [];
  // A warning inside a gem is not the project's problem.
  return { lines: 1 + notes.length, findings: [findingOf(warning, { severity: 'warning', notes, tentative: true })] };
});

export const ruby: Matcher = {
  name: 'ruby',
  readsTests: true,
  reads: 'Exceptions, syntax errors, minitest and RuboCop',
  aliases: ['rb', 'rake', 'minitest', 'test-unit', 'rubocop'],
  prefilter: {
    lineStart:
      /ra(?:ke|ils) aborted!|== \S|[CRWEFI]:[ \d]{3}|(?: {1,3}\d+\) )?(?:Failure|Error):(?!.)|(?:Failure|Error): test/,
    afterColon: /in [`']| [CRWEFI]: |(?<=(?:\.rb|\.rake|\.ru|spec|\.erb|file):)\d+: |\d+: syntax err/,
  },
  reader: () => firstOf(readCrash, rubocopReader(), readWarning, readUnparsed, readMinitest, readRake),
};
