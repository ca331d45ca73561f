import { isListed } from '../../classify/quotation.js';
import type { Finding, Log, Match, Matcher, Remark } from '../matcher.js';
import { firstOf, type Groups, onLine, placeOf } from '../reading/fields.js';
import { indentOf, linesThrough, linesWhile, MAX_FRAMES, paragraph } from '../reading/message-text.js';
import { replay } from '../reading/replay.js';

// text at a.pl line 3. | line 3, near "source" | line 3, <$in> line 9.
const LINE_NUMBER = / line (?<line>\d+)(?=\.$|, | \(#\d+\)$|$| during global destruction)/;
const PERL_FILE = /\.(?:pl|pm|t|PL|cgi|psgi|plx)$/;
// Lines that say how Perl got to the error above them
const CALLER =
  /^(?:\t.* called|\t(?:eval \{\.\.\.\}|\.\.\.propagated)|Compilation failed in require|BEGIN (?:failed|not safe).*)$/;
const ABORTED =
  /aborted due to compilation errors|had compilation errors|has too many errors|^BEGIN |^Compilation failed/;
// Perl prints no severity. These are its commonest warnings, and the words that a script's own tend to use.
const WARNING =
  /^(?:Use of uninitialized|Argument ".*" isn't numeric|Useless |Name ".*" used only once|"(?:my|our|state)" (?:variable|subroutine) |(?:Constant s|S)ubroutine \S+ redefined|Odd number of|Reference found where|Scalar value |Possible |Wide character|Deep recursion|Unquoted string|Found = in|Exiting \w+ via|Prototype mismatch|Ambiguous |Variable ".*" (?:will not stay|is not)|(?:Redundant|Missing) argument in|Invalid conversion|Illegal \w+ digit .* ignored|Unrecognized escape|Unsuccessful \w+ on|Negative repeat|Statement unlikely|substr outside|splice\(\) offset|\w+(?:\(\))? on (?:closed|unopened)|\w+ \(\.\.\.\) interpreted|\w+ found where operator expected|[Ww]arning\b|WARN)|\bdeprecated\b| is experimental/;
const FATAL = /^(?:Can't |Undefined subroutine|syntax error|Global symbol|Illegal division|Not an? |Died$)/;
// #   Failed test 'adds'
const FAILED_TEST = /^ *# +Failed (?<todo>\(TODO\) )?test\b/;
// A test's name or note may quote a message.
const TAP = /^\s*(?:#|(?:not )?ok \d)/;
const LOAD_FAILED = /^ +Tried to (?:use|require) '/;
const MAX_SCAN = 12;

interface Message extends Remark {
  file: string;
  /** What follows the line number. */
  tail: string;
}

function parseMessage(line: string | undefined): Message | undefined {
  const number = LINE_NUMBER.exec(line ?? '');
  const at = line?.lastIndexOf(' at ', number?.index) ?? -1;
  if (!line || !number?.groups || at < 0) return undefined;
  const file = line.slice(at + ' at '.length, number.index);
  const tail = line.slice(number.index + number[0].length);
  return { ...placeOf(number.groups), file, message: line.slice(0, at), tail };
}

const frameOf = ({ file, line, message }: Message): Remark => ({ file, line, message: message.trim() });

/** Whether the script went on to say more, which it cannot do after `die`. */
function survived(parsed: Message, log: Log): boolean {
  if (parseMessage(log.line(1))?.file !== parsed.file || FATAL.test(parsed.message)) return false;
  for (let offset = 1; offset <= MAX_SCAN; offset++) {
    const line = log.line(offset) ?? '';
    if (ABORTED.test(line) || (offset === 1 && (line.startsWith('\t') || line === log.line(0)))) return false;
    if (!line.includes(parsed.file)) break;
  }
  return true;
}

/** The rest of the source that `near "...` quotes. */
function nearLines(tail: string, log: Log): string[] {
  if (!tail.startsWith(', near "') || (tail.endsWith('"') && tail !== ', near "')) return [];
  const isNext = (line: string) => parseMessage(line) !== undefined;
  return linesThrough(log, 1, (line) => line.endsWith('"'), isNext, MAX_SCAN);
}

function readDiagnostic(line: string, log: Log): Match | undefined {
  const parsed = parseMessage(line);
  if (!parsed?.tail || TAP.test(line) || isListed(line)) return undefined;
  const isPerl = PERL_FILE.test(parsed.file);
  if (!isPerl && /\.\w+$/.test(parsed.file)) return undefined;
  if (CALLER.test(parsed.message)) return { lines: 1, findings: [] };
  const near = nearLines(parsed.tail, log);
  const hints = linesWhile(log, 1 + near.length, (next) => /^(?:\t| {2})\(.*\)$/.test(next));
  const start = 1 + near.length + hints.length;
  const callers = linesWhile(log, start, (next) => CALLER.test(parseMessage(next)?.message ?? ''));
  // A message that ends in a line break leaves the place on a line of its own.
  const text = parsed.message.trim() || (log.line(-1) ?? '');
  const context = /^, (?:near|at|within) /.test(parsed.tail) ? parsed.tail : '';
  const isWarning = !FATAL.test(text) && (WARNING.test(text) || survived(parsed, log));
  const message = paragraph([text + context, ...near, ...hints.map((hint) => hint.trim())]);
  const frames = callers.slice(0, MAX_FRAMES).flatMap((next) => parseMessage(next) ?? []);
  const severity = isWarning ? 'warning' : 'error';
  const finding: Finding = { ...frameOf(parsed), severity, message, trace: frames.map(frameOf) };
  return { lines: start + callers.length, findings: [{ ...finding, tentative: isWarning || !isPerl }] };
}

/** A subtest fails after its own tests have, and their count stands indented just above. */
function followsSubtest(line: string, log: Log): boolean {
  const above = [-1, -2, -3].map((offset) => log.line(offset) ?? '').find((next) => /^ *#/.test(next)) ?? '';
  return above.includes('# Looks like you failed') && indentOf(above) > indentOf(line);
}

/** `use_ok` and `require_ok` quote why a module did not load, and that is where the fault lies. */
function loadErrorsIn([first = '', ...quoted]: string[], test: Remark): Finding[] {
  if (!LOAD_FAILED.test(first)) return [];
  const lines = quoted.map((next) => next.replace(/^ (?: +Error: +)?/, ''));
  const isOther = ({ file = '', line }: Remark) => PERL_FILE.test(file) && (file !== test.file || line !== test.line);
  return replay(lines, readDiagnostic)
    .filter(isOther)
    .map((error) => ({
      ...error,
      severity: 'error',
      tentative: false,
      trace: [...(error.trace ?? []).filter(isOther), test],
    }));
}

function readFailedTest(head: Groups, log: Log, line: string): Match {
  const isDetail = (next: string) =>
    next.startsWith(`${' '.repeat(indentOf(line))}#`) &&
    !FAILED_TEST.test(next) &&
    !/# (?:Looks like|Subtest|Tests were)/.test(next);
  const lines = [line, ...linesWhile(log, 1, isDetail)];
  const text = lines.map((next) => next.slice(next.indexOf('#') + 1));
  const index = text.findIndex((next) => parseMessage(next));
  const parsed = parseMessage(text[index]);
  if (!parsed || head.todo || followsSubtest(line, log)) return { lines: lines.length, findings: [] };
  const title = paragraph([...text.slice(0, index), parsed.message]);
  const details = text.slice(index + 1);
  const causes = loadErrorsIn(details, frameOf({ ...parsed, message: title }));
  if (causes.length > 0) return { lines: lines.length, findings: causes };
  const message = `${title}\n${paragraph(details)}`.trimEnd();
  return { lines: lines.length, findings: [{ file: parsed.file, line: parsed.line, severity: 'error', message }] };
}

export const perl: Matcher = {
  name: 'perl',
  readsTests: true,
  reads: "Errors, warnings and Test::More. A failed `use_ok` or `require_ok` goes to the module's error.",
  aliases: ['prove', 'test-more'],
  // Perl's messages have neither a colon nor a fixed start.
  prefilter: { lineStart: / {0,16}# +Failed /, anywhere: / line \d+[., ]/ },
  reader: () => firstOf(onLine(FAILED_TEST, readFailedTest), readDiagnostic),
};
