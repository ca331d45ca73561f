import type { Finding, Log, Match, Matcher } from '../../matcher.js';
import { findingOf, firstOf, type Groups, onLine, underline } from '../../reading/fields.js';
import { linesThrough, linesWhile, paragraph, repeatDetector } from '../../reading/message-text.js';

// src/Main.kt:4:13: error: unresolved reference: missing
const PLAIN = /^(?<file>\S.*?\.kts?):(?<line>\d+):(?<column>\d+): (?<severity>error|warning|info): (?<message>.*)/;
// `e: file:///app/Main.kt:4:13 Unresolved`, `e: /app/Main.kt: (4, 13): Unresolved`, `[ERROR] /app/Main.kt:[4,13] Unresolved`
const TAGGED =
  /^(?:(?<letter>[ew]): (?:\[ksp\] )?|\[(?<level>ERROR|WARNING)\] )(?<file>\S.*?\.kts?):(?: \(|\[)?(?<line>\d+)(?:(?:, ?|:)(?<column>\d+))?[)\]]?:? (?<message>.*)/;
// With -Xrender-internal-diagnostic-names: [UNRESOLVED_REFERENCE] Unresolved reference
const NAME = /^\[(?<code>[A-Z_]+)\] /;
const OTHER_OUTPUT = /^(?:$|[ewiv]: |\[[A-Z]+\] |> |:\w|FAILURE: | FAILED$|BUILD )/;
const CARETS = /^\s*\^+$/;
const MOST_DETAILS = 100;

function toFinding(groups: Groups, details: string[]): Finding {
  const { letter, level, severity = level ?? letter, message = '' } = groups;
  const finding = findingOf({ ...groups, ...NAME.exec(message)?.groups, severity });
  return { ...finding, message: paragraph([message.replace(NAME, ''), ...details]) };
}

/** The whole message, then the source and carets. */
function readPlain(groups: Groups, log: Log): Match {
  const isNext = (line: string) => PLAIN.test(line);
  const body = linesThrough(log, 1, (line) => CARETS.test(line), isNext, MOST_DETAILS + 1);
  const carets = underline(body.pop() ?? '');
  if (!carets) return { lines: 1, findings: [toFinding(groups, [])] };
  const source = body.pop();
  // Before Kotlin 2 there is one caret, whatever the length of the span.
  const width = carets.endColumn - carets.column;
  const endColumn = width > 0 ? Number(groups.column) + width : undefined;
  return { lines: body.length + 3, findings: [{ ...toFinding(groups, body), source, endColumn }] };
}

/** Nothing marks the further lines of a message, except that they are indented or follow a colon. */
function readTagged(groups: Groups, log: Log): Match {
  const announcesMore = groups.message?.trimEnd().endsWith(':');
  const details = linesWhile(log, 1, (line) => !OTHER_OUTPUT.test(line) && (announcesMore || line.startsWith('    ')));
  return { lines: 1 + details.length, findings: [toFinding(groups, details)] };
}

export const kotlin: Matcher = {
  name: 'kotlin',
  reads: 'The Kotlin compiler',
  aliases: ['kotlinc', 'ksp', 'gradle', 'maven', 'mvn'],
  prefilter: { afterColon: /(?<=\.kts?:)(?: \(|\[)?\d/ },
  reader() {
    // The build tool prints the compiler's errors again at its end.
    const isRepeat = repeatDetector();
    const readOnce = onLine(TAGGED, (tagged, log) => {
      const match = readTagged(tagged, log);
      const key = [tagged.line, tagged.column, tagged.file, tagged.message?.trim()].join();
      return tagged.level && isRepeat(key) ? { lines: match.lines, findings: [] } : match;
    });
    return firstOf(readOnce, onLine(PLAIN, readPlain));
  },
};
