import type { Finding, Log, Match, Matcher } from '../../matcher.js';
import { linesWhile, placeOf, severityOf, underline } from '../../reading/fields.js';
import { paragraph, repeatDetector } from '../../reading/message-text.js';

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

type Groups = Partial<Record<string, string>>;

function toFinding(groups: Groups, details: string[]): Finding {
  const { letter, level, severity, message = '' } = groups;
  return {
    ...placeOf(groups),
    severity: severityOf(severity ?? level ?? (letter === 'e' ? 'error' : 'warning')),
    code: NAME.exec(message)?.groups?.code,
    message: paragraph([message.replace(NAME, ''), ...details]),
  };
}

/** The whole message, then the source and carets. */
function readPlain(groups: Groups, log: Log): Match {
  const body: string[] = [];
  for (let line = log.line(1); line !== undefined && !PLAIN.test(line); line = log.line(1 + body.length)) {
    if (CARETS.test(line)) {
      const source = body.pop();
      const { column = 0, endColumn = 0 } = underline(line) ?? {};
      // Before Kotlin 2 there is one caret, whatever the length of the span.
      const end = endColumn > column ? Number(groups.column) + endColumn - column : undefined;
      return { lines: body.length + 3, findings: [{ ...toFinding(groups, body), source, endColumn: end }] };
    }
    if (body.push(line) > MOST_DETAILS) break;
  }
  return { lines: 1, findings: [toFinding(groups, [])] };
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
    return (line, log) => {
      const tagged = TAGGED.exec(line)?.groups;
      if (tagged) {
        const match = readTagged(tagged, log);
        const repeats =
          tagged.level && isRepeat([tagged.line, tagged.column, tagged.file, tagged.message?.trim()].join());
        return repeats ? { lines: match.lines, findings: [] } : match;
      }
      const plain = PLAIN.exec(line)?.groups;
      return plain && readPlain(plain, log);
    };
  },
};
