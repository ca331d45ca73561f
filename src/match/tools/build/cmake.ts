import type { Finding, Log, Matcher, Remark } from '../../matcher.js';
import { groupsIn, onLine, placeOf, remarkOf, severityOf } from '../../reading/fields.js';
import { linesWhile, MAX_FRAMES, MAX_MESSAGE_LINES } from '../../reading/message-text.js';

// CMake Warning (dev) at cmake/deps.cmake:12 (find_package):
//   The message, indented, in paragraphs.
// Call Stack (most recent call first):
//   CMakeLists.txt:4 (include)
const HEADING =
  /^CMake (?<severity>(?:Internal |Deprecation )?(?:Error|Warning))(?: \([\w -]+\))?(?<rest>(?::| at | in ).*)/;
const AT = /^ (?:at|in) (?<file>.+?)(?::(?<line>\d+))?(?: \((?<word>\w+)\))?:$/;
const CALL = /^ {2}(?<file>.+?):(?<line>\d+) \((?<word>\w+)\)$/;
// CMake Error: Error in cmake code at
// /src/CMakeLists.txt:4:
// Parse error.  Function missing ending ")".
const PARSE_PLACE = /^(?<file>.+?):(?<line>\d+):(?:\d+)?$/;
const POLICY = /^Policy (?<code>CMP\d+) /;

function readCalls(log: Log, from: number): { trace: Remark[]; end: number } {
  const at = log.line(from) === '' ? from + 1 : from;
  if (!log.line(at)?.startsWith('Call Stack (most recent call first)')) return { trace: [], end: from };
  const calls = linesWhile(log, at + 1, (line) => line.startsWith('  '));
  const frames = groupsIn(calls.slice(0, MAX_FRAMES), CALL);
  const trace = frames.map((call) => ({ ...remarkOf(call, `called from ${call.word}()`), word: call.word }));
  return { trace, end: at + 1 + calls.length };
}

const read = onLine(HEADING, ({ severity: word, rest = '' }, log) => {
  const severity = severityOf(word);
  const unparsed = rest.endsWith(' in cmake code at') ? PARSE_PLACE.exec(log.line(1) ?? '')?.groups : undefined;
  if (unparsed) return { lines: 3, findings: [{ ...placeOf(unparsed), severity, message: log.line(2) ?? '' }] };

  // The message is in indented paragraphs. Two blank lines end them.
  const body = linesWhile(log, 1, (line, at) => (line || log.line(at + 1))?.startsWith('  '));
  const { trace, end } = readCalls(log, 1 + body.length);
  const text = body.slice(0, MAX_MESSAGE_LINES).map((next) => next.slice(2));
  const message = [rest.startsWith(':') ? rest.slice(1) : '', ...text].join('\n').trim();
  // A script that failed is named once more, without a line.
  const isRepeat = message.startsWith('Error processing file');
  const code = POLICY.exec(message)?.groups?.code;
  const at = AT.exec(rest)?.groups ?? {};
  // Paths start at the source folder, which `cmake -S` may have put anywhere.
  const finding: Finding = { ...placeOf(at), word: at.word, severity, message, code, trace };
  return { lines: end, findings: isRepeat ? [] : [finding] };
});

export const cmake: Matcher = {
  name: 'cmake',
  reads: 'Configure errors and warnings',
  prefilter: { lineStart: / {0,8}CMake [DEIW]/ },
  reader: () => read,
};
