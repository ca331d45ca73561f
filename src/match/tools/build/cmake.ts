import type { Finding, Log, Matcher, Reader, Remark } from '../../matcher.js';
import { MESSAGE_LINES, REMARKS } from '../../reading/c/c-family.js';
import { linesWhile, placeOf, severityOf } from '../../reading/fields.js';

// CMake Warning (dev) at cmake/deps.cmake:12 (find_package):
//   The message, indented, in paragraphs.
// Call Stack (most recent call first):
//   CMakeLists.txt:4 (include)
const HEADING =
  /^CMake (?<severity>(?:Internal |Deprecation )?(?:Error|Warning))(?: \([\w -]+\))?(?<rest>(?::| at | in ).*)/;
const AT = /^ (?:at|in) (?<file>.+?)(?::(?<line>\d+))?(?: \((?<command>\w+)\))?:$/;
const CALL = /^ {2}(?<file>.+?):(?<line>\d+) \((?<command>\w+)\)$/;
// CMake Error: Error in cmake code at
// /src/CMakeLists.txt:4:
// Parse error.  Function missing ending ")".
const PARSE_PLACE = /^(?<file>.+?):(?<line>\d+):(?:\d+)?$/;
const POLICY = /^Policy (?<code>CMP\d+) /;

/** The indented paragraphs from line 1 on. Two blank lines end them. */
function paragraphs(log: Log): string[] {
  const lines: string[] = [];
  for (;;) {
    const line = log.line(1 + lines.length);
    const goesOn = line === '' ? log.line(2 + lines.length)?.startsWith('  ') : line?.startsWith('  ');
    if (line === undefined || !goesOn) return lines;
    lines.push(line);
  }
}

function readCalls(log: Log, from: number): { trace: Remark[]; end: number } {
  const at = log.line(from) === '' ? from + 1 : from;
  if (!log.line(at)?.startsWith('Call Stack (most recent call first)')) return { trace: [], end: from };
  const calls = linesWhile(log, at + 1, (line) => line.startsWith('  '));
  const trace = calls.slice(0, REMARKS).flatMap((call) => {
    const groups = CALL.exec(call)?.groups;
    return groups ? [{ ...placeOf(groups), word: groups.command, message: `called from ${groups.command}()` }] : [];
  });
  return { trace, end: at + 1 + calls.length };
}

const read: Reader = (line, log) => {
  const { severity: word, rest } = HEADING.exec(line)?.groups ?? {};
  if (!rest) return undefined;
  const severity = severityOf(word);
  const unparsed = rest.endsWith(' in cmake code at') ? PARSE_PLACE.exec(log.line(1) ?? '')?.groups : undefined;
  if (unparsed) return { lines: 3, findings: [{ ...placeOf(unparsed), severity, message: log.line(2) ?? '' }] };

  const body = paragraphs(log);
  const { trace, end } = readCalls(log, 1 + body.length);
  const text = [
    rest.startsWith(':') ? rest.slice(1) : '',
    ...body.slice(0, MESSAGE_LINES).map((next) => next.slice(2)),
  ];
  const message = text.join('\n').trim();
  // A script that failed is named once more, without a line.
  const isRepeat = message.startsWith('Error processing file');
  const code = POLICY.exec(message)?.groups?.code;
  const at = AT.exec(rest)?.groups ?? {};
  // Paths start at the source folder, which `cmake -S` may have put anywhere.
  const finding: Finding = { ...placeOf(at), word: at.command, severity, message, code, trace };
  return { lines: end, findings: isRepeat ? [] : [finding] };
};

export const cmake: Matcher = {
  name: 'cmake',
  reads: 'Configure errors and warnings',
  aliases: [],
  prefilter: { lineStart: / {0,8}CMake [DEIW]/ },
  reader: () => read,
};
