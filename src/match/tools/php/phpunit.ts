import type { Severity } from '../../../problem/problem.js';
import type { Finding, Log, Match, Reader, Remark } from '../../matcher.js';
import { groupsIn, remarkOf } from '../../reading/fields.js';
import { before, linesWhile, MAX_FRAMES, ofTest, paragraph } from '../../reading/message-text.js';

// There were 2 failures:, or 1 test triggered 2 PHP warnings:
const LIST = /^(?:There w(?:as|ere)|\d+ tests? triggered) (?<count>\d+) (?<kind>[A-Za-z ]+):$/;
// 1) CartTest::testAdd, or 1) /src/a.php:3
const ENTRY = /^\d+\) (?<title>.+)$/;
const FRAME = /^(?<file>(?:[A-Za-z]:|phar:)?[^\s:][^:]*\.(?:phpt?|inc|phtml)):(?<line>\d+)$/;
const END = /^(?:--$|(?:FAILURES|ERRORS|WARNINGS)!|OK[, ]|Tests: \d)/;
// --testdox sets the details of " ✘ Adds" behind a bar.
const TESTDOX_MARGIN = /^ +[│┐├╵┴] ?/;

/** Composer installs dependencies inside the project, so their frames go last. */
export function ownFirst(frames: Remark[]): Remark[] {
  const isVendored = ({ file }: Remark) => /(?:^|[\\/])vendor[\\/]/.test(file ?? '');
  return [...frames.filter((frame) => !isVendored(frame)), ...frames.filter(isVendored)].slice(0, MAX_FRAMES);
}

/** Undefined for skipped and incomplete tests. */
function severityOfList(kind: string): Severity | undefined {
  if (/error|failure/.test(kind)) return 'error';
  if (/warning|risky|deprecation/.test(kind)) return 'warning';
  return kind.includes('notice') ? 'notice' : undefined;
}

function failureOf(title: string, body: string[], severity: Severity): Finding {
  const lines = [title, ...body].map((line) => line.trim());
  const trace = groupsIn(lines, FRAME).map((frame) => remarkOf(frame, 'called from here'));
  const text = paragraph(before(body, (line) => FRAME.test(line) || line === 'Triggered by:'));
  const failure = ofTest(FRAME.test(title) ? undefined : title, text);
  return { severity, ...failure, trace: ownFirst(trace), tentative: severity !== 'error' };
}

function readTestdox(line: string, log: Log): Match | undefined {
  if (!line.startsWith(' ✘ ')) return undefined;
  const body = linesWhile(log, 1, (next) => TESTDOX_MARGIN.test(next)).map((next) => next.replace(TESTDOX_MARGIN, ''));
  if (body.length === 0) return undefined;
  return { lines: 1 + body.length, findings: [failureOf(line.slice(3), body, 'error')] };
}

function readEntry(log: Log, from: number, severity: Severity | undefined): Match | undefined {
  const title = ENTRY.exec(log.line(from) ?? '')?.groups?.title;
  // JUnit has the same list, with names like add(com.acme.CartTest).
  if (!title || /^[^:]+\([\w.$]+\)$/.test(title)) return undefined;
  const body = linesWhile(log, from + 1, (next) => !ENTRY.test(next) && !END.test(next) && !LIST.test(next));
  const finding = severity && failureOf(title, body, severity);
  const isPhp = finding && (finding.trace?.length || /::|^[\w\\]+$/.test(title));
  return { lines: 1 + body.length, findings: isPhp ? [finding] : [] };
}

export function phpunitReader(): Reader {
  // A list is read from its heading. What lies beyond a matcher's reach is picked up at the next entry.
  let awaited = 0;
  let severity: Severity | undefined;
  return (line, log) => {
    const list = LIST.exec(line)?.groups;
    if (list) {
      awaited = log.line(1) === '' ? Number(list.count) : 0;
      severity = severityOfList(list.kind ?? '');
    }
    const start = list ? 2 : 0;
    const match: Match = { lines: start, findings: [] };
    for (; awaited > 0; awaited--) {
      const entry = readEntry(log, match.lines, severity);
      if (!entry) break;
      match.lines += entry.lines;
      match.findings.push(...entry.findings);
    }
    return match.lines > start ? match : readTestdox(line, log);
  };
}
