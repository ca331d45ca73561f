import { fromLayout } from '../../layouts/from-layouts.js';
import type { Finding, Log, Match } from '../../matcher.js';
import { findingOf, type Groups, onLine } from '../../reading/fields.js';
import { isBlank, linesWhile } from '../../reading/message-text.js';

// Grunt's rows look like any compiler's excerpt, so they are read only below the task's own heading.
const GRUNT_TASK = /^Running "jshint:.*" \(jshint\) task$/;
const GRUNT_FILE = /^ {3}(?<file>\S.*)$/;
const GRUNT_SOURCE = /^ *(?<line>\d+) \|(?<source>.*)$/;
const GRUNT_MESSAGE = /^ {9}(?<indent> *)\^ (?<message>.+)$/;

function readGruntTask(_: Groups, log: Log): Match {
  const body = linesWhile(log, 1, (next) => isBlank(next) || /^(?: |>> )/.test(next));
  const findings: Finding[] = [];
  let file: string | undefined;
  let lines = 1;
  for (const [index, row] of body.entries()) {
    const quoted = GRUNT_SOURCE.exec(row)?.groups;
    if (!quoted) file = GRUNT_FILE.exec(row)?.groups?.file ?? file;
    const { indent = '', message } = GRUNT_MESSAGE.exec(body[index + 1] ?? '')?.groups ?? {};
    if (!file || !quoted || !message) continue;
    findings.push(findingOf(quoted, { file, column: indent.length + 1, source: quoted.source, message }));
    lines = index + 3;
  }
  return { lines, findings };
}

export const jshint = fromLayout({
  name: 'jshint',
  reads: "JSHint's default reporter and Grunt's. A report is an error unless `jshint --verbose` gives it another code.",
  aliases: ['grunt-contrib-jshint'],
  prefilter: { lineStart: /Running "jshint:/, afterColon: / line \d+, col / },
  sample: 'a.js: line 3, col 7, Missing semicolon. (W033)',
  line: /{file}: line {line}, col {column}, {message}(?: \((?<code>(?<severity>[EWI])\d{3})\))?/,
  severity: 'error',
  tentative: true,
  otherwise: () => onLine(GRUNT_TASK, readGruntTask),
});
