import type { Finding, Log, Match, Matcher, Place, Remark } from '../../matcher.js';
import { linesWhile, placeOf, severityOf, underline } from '../../reading/fields.js';
import { paragraph } from '../../reading/message-text.js';

// ✘ [ERROR] message [rule]
const HEAD = /^[✘X▲] \[(?<severity>ERROR|WARNING)\] (?<text>.*)$/;
const RULE = / \[(?<code>[a-z][a-z-]*|plugin [\w:@/-]+)\]$/;
//     src/a.js:3:10:
const PLACE = /^ {4}(?<file>\S.*):(?<line>\d+):(?<column>\d+):$/;
//       3 │ source, then the underline after ╵
const EXCERPT = /^ +(?:\d+ )?[│╵](?: |$)/;
//  > src/a.js:3:10: error: message (before 0.14), or src/a.js:3:10: ERROR: message (thrown by the API)
const ONE_LINE =
  /^(?: > )?(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):(?<column>\d+): (?<severity>ERROR|error|warning): (?<text>.*)$/;

const afterGutter = (line: string | undefined): string | undefined =>
  line !== undefined && EXCERPT.test(line) ? line.replace(EXCERPT, '') : undefined;

/** esbuild counts columns from 0. */
function locate(groups: Partial<Record<string, string>>, quoted?: string, marks?: string): Place {
  const column = Number(groups.column) + 1;
  const range = underline(afterGutter(marks) ?? '');
  const endColumn = range && column + range.endColumn - range.column;
  return { ...placeOf(groups), column, endColumn, source: afterGutter(quoted) };
}

function readReport(head: Partial<Record<string, string>>, log: Log): Match {
  const body = linesWhile(log, 1, (line) => line === '' || line.startsWith('  '));
  const text = head.text ?? '';
  const finding: Finding = {
    severity: severityOf(head.severity),
    message: text.replace(RULE, ''),
    code: RULE.exec(text)?.groups?.code,
  };
  const notes: Remark[] = [];
  // Each place belongs to the prose above it.
  let current: Remark = finding;
  for (const [index, line] of body.entries()) {
    const place = PLACE.exec(line)?.groups;
    if (place) {
      if (!current.file) Object.assign(current, locate(place, body[index + 1], body[index + 2]));
    } else if (line !== '' && !EXCERPT.test(line)) {
      if (current !== finding && body[index - 1] !== '') current.message += `\n${line.trim()}`;
      else {
        current = { message: line.trim() };
        notes.push(current);
      }
    }
  }
  for (const note of notes) note.message = paragraph(note.message.split('\n'));
  return { lines: 1 + body.length, findings: [{ ...finding, notes }] };
}

function read(line: string, log: Log): Match | undefined {
  const head = HEAD.exec(line)?.groups;
  if (head) return readReport(head, log);
  const groups = ONE_LINE.exec(line)?.groups;
  if (!groups?.text || !(line.startsWith(' > ') || groups.severity === 'ERROR')) return undefined;
  const place = locate(groups, log.line(1), log.line(2));
  return { lines: 1, findings: [{ ...place, severity: severityOf(groups.severity), message: groups.text }] };
}

export const esbuild: Matcher = {
  name: 'esbuild',
  reads: 'esbuild',
  aliases: ['tsup'],
  prefilter: { lineStart: /[✘X▲] \[[EW]| > \S/, afterColon: /(?<=(?:[jt]sx?|css):)\d+:\d+: ERROR/ },
  reader: () => read,
};
