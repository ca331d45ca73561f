import type { Finding, Log, Match, Matcher } from '../../matcher.js';
import { findingOf, firstOf, type Groups, onLine } from '../../reading/fields.js';
import { findAbove, linesWhile, paragraph, repeatDetector } from '../../reading/message-text.js';

// src/Cart.java:6: warning: [rawtypes] found raw type: List
const PLAIN =
  /^(?<margin>\[(?<level>ERROR|WARNING)\] | *)(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.java):(?<line>\d+): (?:(?<severity>error|warning|[Nn]ote)(?::| -) )?(?<message>\S.*)/;
// [ERROR] /app/src/Cart.java:[10,20] cannot find symbol
const MAVEN =
  /^(?:\[(?<level>ERROR|WARN(?:ING)?)\] )?(?<file>\/?(?:[A-Za-z]:)?[^\s:[][^:]*\.java):\[(?<line>\d+)(?:,(?<column>-?\d+))?\](?: |$)(?:(?<severity>error|warning): )?(?<message>.*)/;
// [WARN] /app/src/Cart.java:3:5: Missing a Javadoc comment. [MissingJavadocMethod]
const CHECKSTYLE = /^\[(?<level>ERROR|WARN)\] (?<file>\S.*?\.java):(?<line>\d+)(?::(?<column>\d+))?: (?<message>.+)/;
const CHECKSTYLE_RULE = / \[(?<code>\w+)\]$/;
// 1. ERROR in /app/src/Cart.java (at line 9)
const ECLIPSE = /^\d+\. (?<severity>ERROR|WARNING|INFO) in (?<file>.+\.java) \(at line (?<line>\d+)\)$/;
const USAGE =
  /^(?:error|javac): (?<message>(?:invalid (?:flag|(?:source|target) release): |release version \d+ not supp|file not found: .*\.java$|Source option \d+ is no longer|module not found: ).*)/;
const LINT = /^\[(?<code>[\w-]+)\] /;
const LEVEL = /^\[(?<level>ERROR|WARNING)\]/;
const MOST_UNDER_A_LEVEL = 50;
const ECLIPSE_MARKS = /^\s+\^+$/;
const CARET = /^\s*\^$/;

function toFinding(groups: Groups, details: string[] = []): Finding {
  const { message = '' } = groups;
  const finding = findingOf({ ...groups, severity: groups.severity ?? groups.level, ...LINT.exec(message)?.groups });
  return { ...finding, message: paragraph([message.replace(LINT, ''), ...details]) };
}

/** The message, then the source and a caret, then the rest of the message. */
function readPlain(groups: Groups, log: Log): Match | undefined {
  const { margin = '' } = groups;
  const at = (offset: number): string => {
    const line = log.line(offset) ?? '';
    return line.startsWith(margin) ? line.slice(margin.length) : line;
  };
  let caret = 2;
  while (caret < 6 && !CARET.test(at(caret)) && !PLAIN.test(at(caret))) caret++;
  if (!CARET.test(at(caret)) || PLAIN.test(at(1))) {
    return groups.severity ? { lines: 1, findings: [toFinding(groups)] } : undefined;
  }
  const details = Array.from({ length: caret - 2 }, (_, index) => at(1 + index));
  let lines = caret + 1;
  for (; /^ {2,}[^\s[]/.test(at(lines)) && !PLAIN.test(at(lines)); lines++) details.push(at(lines));
  return { lines, findings: [{ ...toFinding(groups, details), source: at(caret - 1), column: at(caret).length }] };
}

/** An old compiler plugin logs all of javac's output as one message, so only its first line has a level. */
const levelAbove = (log: Log): string | undefined =>
  LEVEL.exec(findAbove(log, (line) => line.startsWith('['), MOST_UNDER_A_LEVEL) ?? '')?.groups?.level;

/** ecj puts the source and its marks between the place and the message. */
function readMavenEclipse(groups: Groups, log: Log): Match | undefined {
  const marks = [2, 3, 4, 5, 6, 7, 8].find((offset) => ECLIPSE_MARKS.test(log.line(offset) ?? ''));
  const message = marks && log.line(marks + 1)?.replace(LEVEL, '');
  return marks && message ? { lines: marks + 2, findings: [toFinding({ ...groups, message })] } : undefined;
}

function readMaven(printed: Groups, log: Log): Match | undefined {
  const groups = { ...printed, level: printed.level ?? levelAbove(log) };
  if (!printed.message?.trim()) return readMavenEclipse(groups, log);
  const isDetail = (line: string): boolean => /^(?:\[(?:ERROR|WARNING)\] )? {2,}\S/.test(line) && !MAVEN.test(line);
  const details = linesWhile(log, 1, isDetail).map((line) => line.replace(/^\[\w+\] /, ''));
  return { lines: 1 + details.length, findings: [toFinding(groups, details)] };
}

const readCheckstyle = onLine(CHECKSTYLE, ({ message = '', ...groups }) => {
  const code = CHECKSTYLE_RULE.exec(message)?.groups?.code;
  const finding = toFinding({ ...groups, message: message.replace(CHECKSTYLE_RULE, '') });
  return code ? { lines: 1, findings: [{ ...finding, code }] } : undefined;
});

/** The source without its indentation, so the carets tell no column, and then the message. */
function readEclipse(groups: Groups, log: Log): Match {
  const body = linesWhile(log, 1, (line) => !line.startsWith('----------') && !ECLIPSE.test(line));
  const marks = body.findIndex((line) => /^\s/.test(line) && /^[\s^]+$/.test(line));
  const [message, ...details] = body.slice(marks + 1);
  return { lines: 1 + body.length, findings: [toFinding({ ...groups, message }, details)] };
}

export const javac: Matcher = {
  name: 'javac',
  reads: "javac and ecj, also behind Ant's, Maven's and Gradle's prefixes",
  aliases: ['java', 'javadoc', 'maven', 'mvn', 'gradle', 'ant', 'ecj', 'checkstyle', 'errorprone'],
  prefilter: {
    lineStart: /error: |javac: |\d+\. [EWI][A-Z]+ in /,
    afterColon: /(?<=\.java:)(?:\d+:|\[\d)/,
  },
  reader() {
    // The build tool prints the compiler's errors again at its end.
    const isRepeat = repeatDetector();
    return firstOf(readCheckstyle, onLine(ECLIPSE, readEclipse), onLine(USAGE), (line, log) => {
      const maven = MAVEN.exec(line)?.groups;
      const groups = maven ?? PLAIN.exec(line)?.groups;
      const match = groups && (maven ? readMaven(groups, log) : readPlain(groups, log));
      if (!match) return undefined;
      const repeats = isRepeat([groups.line, groups.column, groups.file, groups.message].join());
      return repeats && (maven || groups.margin) ? { lines: match.lines, findings: [] } : match;
    });
  },
};
