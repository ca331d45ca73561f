import type { Severity } from '../../../problem/problem.js';
import type { Finding, Log, Match, Matcher } from '../../matcher.js';
import { linesWhile, placeOf } from '../../reading/fields.js';
import { isBlank } from '../../reading/message-text.js';

// a.js: line 7, col 16, Missing semicolon. (W033), where the code needs --verbose
const ONE_LINE =
  /^(?<file>(?:[A-Za-z]:)?[^:]+): line (?<line>\d+), col (?<column>\d+), (?<message>.+?)(?: \((?<code>[EWI]\d{3})\))?$/;

// Grunt's rows look like any compiler's excerpt, so they are read only below the task's own heading.
const GRUNT_TASK = /^Running "jshint:.*" \(jshint\) task$/;
const GRUNT_FILE = /^ {3}(?<file>\S.*)$/;
const GRUNT_SOURCE = /^ *(?<line>\d+) \|(?<source>.*)$/;
const GRUNT_MESSAGE = /^ {9}(?<indent> *)\^ (?<message>.+)$/;

const SEVERITIES: Partial<Record<string, Severity>> = { W: 'warning', I: 'notice' };

function readOneLine(line: string): Match | undefined {
  const groups = ONE_LINE.exec(line)?.groups;
  if (!groups?.message) return undefined;
  const { message, code } = groups;
  // With no code to say otherwise, JSHint counts every report as an error and fails on it.
  const severity = SEVERITIES[code?.charAt(0) ?? ''] ?? 'error';
  return { lines: 1, findings: [{ ...placeOf(groups), severity, message, code, tentative: true }] };
}

function readGruntTask(line: string, log: Log): Match | undefined {
  if (!GRUNT_TASK.test(line)) return undefined;
  const body = linesWhile(log, 1, (next) => isBlank(next) || /^(?: |>> )/.test(next));
  const findings: Finding[] = [];
  let file: string | undefined;
  let lines = 1;
  for (const [index, row] of body.entries()) {
    const quoted = GRUNT_SOURCE.exec(row)?.groups;
    if (!quoted) file = GRUNT_FILE.exec(row)?.groups?.file ?? file;
    const { indent = '', message } = GRUNT_MESSAGE.exec(body[index + 1] ?? '')?.groups ?? {};
    if (!file || !quoted || !message) continue;
    const place = { ...placeOf(quoted), file, column: indent.length + 1, source: quoted.source };
    findings.push({ ...place, severity: 'error', message });
    lines = index + 3;
  }
  return { lines, findings };
}

export const jshint: Matcher = {
  name: 'jshint',
  reads: "JSHint's default reporter and Grunt's. A report is an error unless `jshint --verbose` gives it another code.",
  aliases: ['grunt-contrib-jshint'],
  cues: { lineStart: /Running "jshint:/, afterColon: / line \d+, col / },
  reader: () => (line, log) => readOneLine(line) ?? readGruntTask(line, log),
};
