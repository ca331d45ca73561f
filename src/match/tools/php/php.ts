import { isListed } from '../../../classify/quotation.js';
import type { Finding, Log, Match, Matcher, Reader, Remark } from '../../matcher.js';
import { groupsIn, placeOf, remarkOf, severityOf } from '../../reading/fields.js';
import { before, linesWhile, paragraph, repeatDetector } from '../../reading/message-text.js';
import { ownFirst, phpunitReader } from './phpunit.js';

// PHP Warning:  text (the log, perhaps after a date or progress), or Warning: text (the display)
const HEAD =
  /(?:^|PHP )(?<level>(?:Recoverable f|Catchable f|F)atal error|Parse error|Warning|Notice|Deprecated|Strict Standards): +(?=\S)/;
// What follows the last " in ": a.php on line 3, or a.php:3
const PLACE = /^(?<file>.+?)(?: on line |:)(?<line>\d+)$/;
// #0 a.php(3): run()
const FRAME = /^#\d+ (?<file>.+?)\((?<line>\d+)\): (?<call>.*)$/;
const MAX_EXCEPTION_SCAN = 400;

type Fault = Omit<Finding, 'severity'>;

/** Splits "text in a.php on line 3". */
function locate(text: string): Remark | undefined {
  // Both the text and the path may hold " in ", but the path is usually absolute.
  const absolute = [...text.matchAll(/ in (?=\/|[A-Za-z]:\\)/g)].at(-1)?.index;
  const at = absolute ?? text.lastIndexOf(' in ');
  const place = at < 0 ? undefined : PLACE.exec(text.slice(at + ' in '.length))?.groups;
  if (!place) return undefined;
  const evaluated = /^(?<file>.+?)\((?<line>\d+)\) : eval\(\)'d code/.exec(place.file ?? '')?.groups;
  const inFile = !/^(?:Unknown|Command line code|Standard input code)$/.test(place.file ?? '');
  return { ...(inFile ? placeOf(evaluated ?? place) : {}), message: text.slice(0, at).replace(/ and defined$/, '') };
}

/** The lines of an uncaught exception below its first, down to "thrown in". */
function exceptionLines(log: Log): string[] {
  const lines = linesWhile(log, 1, (line) => !HEAD.test(line), MAX_EXCEPTION_SCAN);
  const last = lines.findIndex((line) => line.startsWith('  thrown in '));
  return last >= 0 ? lines.slice(0, last + 1) : before(lines, (line) => !/^(?:Stack trace:|#\d)/.test(line));
}

/** A chain is printed from the first cause to the exception that escaped, each after "Next ". */
function exceptionOf(lines: string[]): Fault | undefined {
  const start = lines.findLastIndex((line, index) => line.startsWith('Next ') && lines[index - 1] === '');
  const last = lines.slice(Math.max(0, start));
  const text = before(last, (line) => line === 'Stack trace:').join('\n');
  const thrown = locate(text.replace(/^Next /, 'Uncaught ')) ?? locate(last.at(-1) ?? '');
  const callers = groupsIn(last, FRAME).map((frame) => remarkOf(frame, `calls ${frame.call}`));
  if (!thrown) return undefined;
  const message = thrown.message === '  thrown' ? text : thrown.message;
  const trace = ownFirst([{ ...thrown, message: 'thrown here' }, ...callers]);
  return { message: paragraph(message.split('\n')), trace };
}

function reader(): Reader {
  // With both log_errors and display_errors on, everything is printed twice.
  const isRepeat = repeatDetector();
  const readPhpunit = phpunitReader();
  return (line, log): Match | undefined => {
    const head = HEAD.exec(line);
    if (!head) return readPhpunit(line, log);
    if (isListed(line)) return undefined;
    const text = line.slice(head.index + head[0].length);
    const uncaught = text.startsWith('Uncaught ');
    const rest = uncaught ? exceptionLines(log) : [];
    const remark: Fault | false | undefined = uncaught
      ? exceptionOf([text, ...rest])
      : / on line \d+$/.test(text) && locate(text);
    if (!remark) return undefined;
    const severity = severityOf(head.groups?.level);
    const { file = '', line: number } = remark.trace?.[0] ?? remark;
    const sure = severity === 'error' && (head[0].startsWith('PHP') || /\.(?:php|phtml|inc)$/.test(file));
    const finding: Finding = { ...remark, severity, tentative: !sure };
    const repeated = isRepeat(`${file}:${number} ${remark.message}`);
    return { lines: 1 + rest.length, findings: repeated ? [] : [finding] };
  };
}

export const php: Matcher = {
  name: 'php',
  readsTests: true,
  reads: 'Errors, warnings and PHPUnit',
  aliases: ['phpunit', 'php-lint'],
  prefilter: {
    lineStart: /There w(?:as|ere) \d|\d+ tests? triggered |\d+\) | ✘ /,
    afterColon: /(?<=(?:atal error|Parse error|Warning|Notice|Deprecated|Standards):) /,
  },
  reader,
};
