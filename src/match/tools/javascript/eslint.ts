import { fromLayouts } from '../../layouts/from-layouts.js';
import type { Log, Reader } from '../../matcher.js';
import { findingOf, onLine } from '../../reading/fields.js';
import { isBlank, linesThrough, paragraph } from '../../reading/message-text.js';

//   3:7  error  message  rule, below the file's name. Stylelint prints a sign for the severity.
const ROW = /^ +(?<line>\d+):(?<column>\d+) +(?<severity>error|warning|[✖×⚠‼]) {2}(?<text>.+)$/;

const RULE = /^@?[a-z][\w/@.-]*$/i;
const PATH = /^(?:[A-Za-z]:)?[^\s:][^:]*$/;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const YAML = /(?:\.ya?ml|\.yamllint)$/;
const MAX_WRAPPED_LINES = 30;

/** Splits "message  rule". A fatal error has no rule. */
function splitRule(text: string): { message: string; code?: string } {
  const start = text.lastIndexOf('  ');
  const code = text.slice(start + 2);
  return start > 0 && RULE.test(code) ? { message: text.slice(0, start).trim(), code } : { message: text.trim() };
}

function headingAbove(log: Log): string | undefined {
  const above = log.line(-1)?.trimEnd() ?? '';
  if (!PATH.test(above)) return undefined;
  const isPath = /^(?:[A-Za-z]:|\.)?[\\/]/.test(above) || /\.\w+$/.test(above);
  return (isPath && isBlank(log.line(-2))) || (SCRIPT.test(above) && !above.includes(' -')) ? above : undefined;
}

/** The further lines of a message whose rule comes at the end of the last of them. */
function wrappedLines(log: Log): string[] {
  const endsInRule = (line: string) => /[/-]/.test(splitRule(line).code ?? '');
  return linesThrough(log, 1, endsInRule, (line) => ROW.test(line) || line.startsWith('✖'), MAX_WRAPPED_LINES);
}

function reader(): Reader {
  let file: string | undefined;
  return onLine(ROW, (row, log) => {
    file = headingAbove(log) ?? file;
    const text = row.text?.trim() ?? '';
    // yamllint has the same layout, with the rule in brackets.
    if (!file || (text.endsWith(')') && (YAML.test(file) || / {2}\([a-z-]+\)$/.test(text)))) return undefined;
    const wrapped = splitRule(text).code ? [] : wrappedLines(log);
    const { message, code } = splitRule([text, ...wrapped].join('\n'));
    const finding = findingOf(row, { file, code, message: paragraph(message.split('\n')) });
    return { lines: 1 + wrapped.length, findings: [finding] };
  });
}

export const eslint = fromLayouts({
  name: 'eslint',
  reads: 'The stylish, compact and unix formats',
  aliases: ['eslint-stylish', 'eslint-compact', 'eslint-unix', 'stylelint'],
  prefilter: { afterColon: /\d+ {2,}(?:error|warning|[✖×⚠‼]) {2}| line \d+, col |\d+: .*\]\s*$/ },
  layouts: [
    {
      sample: 'a.js: line 3, col 7, Error - Missing semicolon. (semi)',
      line: /{file}: line {line}, col {column}, {severity} - {message}(?: \({code}\))?/,
    },
    {
      sample: 'a.js:3:7: Missing semicolon. [Error/semi]',
      line: /{file.[cm]?[jt]sx?|vue|svelte|astro}:{line}:{column}: {message} \[{severity}(?:\/(?<code>[^\s\]]+))?\]/,
    },
  ],
  otherwise: reader,
});
