import { fromLayout } from '../layouts/from-layouts.js';
import type { Log, Match } from '../matcher.js';
import { findingOf, firstOf, type Groups, groupsIn, onLine } from '../reading/fields.js';
import { linesWhile } from '../reading/message-text.js';
import { attachCorrection } from '../reading/shellcheck-fix.js';

// In run.sh line 5:
const HEADING = /^In (?<file>.+) line (?<line>\d+):$/;
//    ^---^ SC2086 (info): Double quote to prevent globbing. Before version 0.8 only a colour told the severity.
const COMMENT = /^(?<margin> *)(?<marks>\^-*\^?) (?<code>SC\d+)(?: \((?<severity>\w+)\))?: (?<message>.+)/;
// bash's `run.sh: line 3: tool: command not found` and dash's `run.sh: 3: tool: not found`
const SHELL =
  /^(?<file>[^\s:][^:]*): (?:eval: )?(?<bash>line )?(?<line>\d+): (?:(?<severity>warning): )?(?<message>.+)/;
const SCRIPT = /(?:\.(?:sh|bash|ksh|bats|env|command)|(?:^|\/)\.?[^./]+)$/;
const DASH_FAULT =
  /not found$|^Syntax error: |^Bad substitution|parameter not set|Permission denied$|^cannot (?:open|create) |can't cd to |Illegal (?:option|number)|unexpected operator$|bad variable name$|^arithmetic expression: |: cannot open /;
// The line of a syntax error quoted back, and the news that a job was told to stop.
const NOT_A_FAULT = /^`.*'$|^ *\d+ (?:Terminated|Hangup|Done)/;
const TAB_STOP = 8;

/** The column of the character that is drawn in a cell of the screen. */
function columnAt(source: string, cell: number): number {
  if (!source.includes('\t')) return cell;
  let width = 0;
  let column = 0;
  while (width < cell) width += source[column++] === '\t' ? TAB_STOP - (width % TAB_STOP) : 1;
  return column;
}

function readComments(heading: Groups, log: Log): Match | undefined {
  const comments = linesWhile(log, 2, (next) => COMMENT.test(next));
  if (comments.length === 0) return undefined;
  const source = log.line(1) ?? '';
  const findings = groupsIn(comments, COMMENT).map(({ margin = '', marks = '', severity = 'warning', ...comment }) => {
    const column = columnAt(source, margin.length + 1);
    const endColumn = marks.endsWith('-^') ? columnAt(source, margin.length + marks.length) : undefined;
    return findingOf({ ...heading, ...comment, severity }, { column, endColumn, source });
  });
  const lines = 2 + comments.length;
  return { lines: lines + attachCorrection(findings, log, lines), findings };
}

function readShellError(groups: Groups): Match | undefined {
  const { file = '', bash, message = '' } = groups;
  if (!SCRIPT.test(file) || !(bash || DASH_FAULT.test(message))) return undefined;
  return { lines: 1, findings: NOT_A_FAULT.test(message) ? [] : [findingOf(groups, { tentative: true })] };
}

export const shellcheck = fromLayout({
  name: 'shellcheck',
  reads: "ShellCheck, and the shell's own errors",
  aliases: ['shell', 'sh', 'bash', 'dash'],
  prefilter: {
    lineStart: /In (?!file included|function|member)[^\n]{1,300} line \d+:/,
    afterColon: / (?:line )?\d+: |\d+: [ewn].*\[SC\d/,
  },
  sample: 'a.sh:3:7: note: Double quote to prevent globbing. [SC2086]',
  line: /{file}:{line}:{column}: (?<severity>error|warning|note): {message} \[(?<code>SC\d+)\]/,
  otherwise: () => firstOf(onLine(HEADING, readComments), onLine(SHELL, readShellError)),
});
