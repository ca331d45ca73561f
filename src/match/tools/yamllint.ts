import type { Finding, Log, Match, Matcher } from '../matcher.js';
import { linesWhile, placeOf, severityOf } from '../reading/fields.js';

//   1:8       error    too many spaces after colon  (colons)
const ROW = /^ {2}(?<line>\d+):(?<column>\d+) +(?<severity>error|warning) +(?<message>\S.*)/;
// app.yml:1:8: [error] too many spaces after colon (colons)
const PARSABLE = /^(?<file>\S.*?):(?<line>\d+):(?<column>\d+): \[(?<severity>error|warning)\] (?<message>.+)/;
const RULE = / \((?<code>[a-z-]+)\)$/;

function toFinding(groups: Partial<Record<string, string>>): Finding {
  const { severity, message = '' } = groups;
  const rule = RULE.exec(message);
  const text = message.slice(0, rule?.index).trimEnd();
  return { ...placeOf(groups), severity: severityOf(severity), code: rule?.groups?.code, message: text };
}

// ESLint draws the same table, with no brackets around the rule.
const isRow = (line: string): boolean => ROW.test(line) && (RULE.test(line) || line.includes(' syntax error: '));

function readTable(log: Log): Match | undefined {
  const file = log.line(-1) ?? '';
  const rows = /^\S/.test(file) ? linesWhile(log, 0, isRow) : [];
  if (rows.length === 0) return undefined;
  return { lines: rows.length, findings: rows.map((row) => toFinding({ ...ROW.exec(row)?.groups, file })) };
}

export const yamllint: Matcher = {
  name: 'yamllint',
  reads: 'yamllint',
  aliases: ['yaml'],
  cues: { afterColon: /\d+(?:: \[| {1,9})(?:error|warning)[\] ]/ },
  reader: () => (line, log) => {
    const groups = PARSABLE.exec(line)?.groups;
    return groups ? { lines: 1, findings: [toFinding(groups)] } : readTable(log);
  },
};
