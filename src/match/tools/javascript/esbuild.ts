import type { Log, Match, Matcher, Place, Remark } from '../../matcher.js';
import { findingOf, firstOf, type Groups, onLine, placeOf, underline } from '../../reading/fields.js';
import { linesWhile, paragraph } from '../../reading/message-text.js';

// ✘ [ERROR] message [rule]
const HEAD = /^[✘X▲] \[(?<severity>ERROR|WARNING)\] (?<text>.*)$/;
const RULE = / \[(?<code>[a-z][a-z-]*|plugin [\w:@/-]+)\]$/;
//     src/a.js:3:10:
const PLACE = /^ {4}(?<file>\S.*):(?<line>\d+):(?<column>\d+):$/;
//       3 │ source, then the underline after ╵
const EXCERPT = /^ +(?:\d+ )?[│╵](?: |$)/;
//  > src/a.js:3:10: error: message (before 0.14), or src/a.js:3:10: ERROR: message (thrown by the API)
const ONE_LINE =
  /^(?: > )?(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):(?<column>\d+): (?<severity>ERROR|error|warning): (?<message>.+)$/;

const afterGutter = (line: string | undefined): string | undefined =>
  line !== undefined && EXCERPT.test(line) ? line.replace(EXCERPT, '') : undefined;

/** esbuild counts columns from 0. */
function locate(groups: Groups, quoted?: string, marks?: string): Place {
  const column = Number(groups.column) + 1;
  const range = underline(afterGutter(marks) ?? '');
  const endColumn = range && column + range.endColumn - range.column;
  return { ...placeOf(groups), column, endColumn, source: afterGutter(quoted) };
}

function readReport(head: Groups, log: Log): Match {
  const body = linesWhile(log, 1, (line) => line === '' || line.startsWith('  '));
  const text = head.text ?? '';
  const finding = findingOf(head, { message: text.replace(RULE, ''), code: RULE.exec(text)?.groups?.code });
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

function readOneLine(groups: Groups, log: Log, line: string): Match | undefined {
  if (!line.startsWith(' > ') && groups.severity !== 'ERROR') return undefined;
  return { lines: 1, findings: [findingOf(groups, locate(groups, log.line(1), log.line(2)))] };
}

export const esbuild: Matcher = {
  name: 'esbuild',
  reads: 'esbuild',
  aliases: ['tsup'],
  prefilter: { lineStart: /[✘X▲] \[[EW]| > \S/, afterColon: /(?<=(?:[jt]sx?|css):)\d+:\d+: ERROR/ },
  reader: () => firstOf(onLine(HEAD, readReport), onLine(ONE_LINE, readOneLine)),
};
