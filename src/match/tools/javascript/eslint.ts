import type { Finding, Log, Matcher, Reader } from '../../matcher.js';
import { placeOf } from '../../reading/fields.js';
import { isBlank, paragraph } from '../../reading/message-text.js';

//   3:7  error  message  rule, below the file's name. Stylelint prints a sign for the severity.
const ROW = /^ +(?<line>\d+):(?<column>\d+) +(?<severity>error|warning|[✖×⚠‼]) {2}(?<text>.*)$/;
// a.js:3:7: message [Error/rule]
const UNIX = /^(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):(?<column>\d+): (?<text>.*)\]$/;
const UNIX_TAG = /^(?<severity>Error|Warning)(?:\/(?<code>\S+))?$/;
// a.js: line 3, col 7, Error - message (rule)
const COMPACT =
  /^(?<file>(?:[A-Za-z]:)?[^:]+): line (?<line>\d+), col (?<column>\d+), (?<severity>[Ee]rror|[Ww]arning) - (?<text>.*)$/;

const RULE = /^@?[a-z][\w/@.-]*$/i;
const PATH = /^(?:[A-Za-z]:)?[^\s:][^:]*$/;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const YAML = /(?:\.ya?ml|\.yamllint)$/;
const MAX_WRAPPED_LINES = 30;

/** Splits "message  rule". A fatal error has no rule. */
function splitRule(text: string, separator: string): { message: string; code?: string } {
  const start = text.lastIndexOf(separator);
  const code = text.slice(start + separator.length);
  return start > 0 && RULE.test(code) ? { message: text.slice(0, start).trim(), code } : { message: text.trim() };
}

function findingOf(groups: Partial<Record<string, string>>, words: { message: string; code?: string }): Finding {
  const { file, line, column } = placeOf(groups);
  // A remark on the whole file is at 0:0.
  return {
    file,
    line: line || undefined,
    column: column || undefined,
    severity: /^[eE✖×]/.test(groups.severity ?? '') ? 'error' : 'warning',
    ...words,
  };
}

function readOneLine(line: string): Finding | undefined {
  const compact = COMPACT.exec(line)?.groups;
  if (compact?.text) {
    const words = splitRule(compact.text.slice(0, -1), ' (');
    return findingOf(compact, compact.text.endsWith(')') && words.code ? words : { message: compact.text });
  }
  const unix = UNIX.exec(line)?.groups;
  if (!unix?.text) return undefined;
  const start = unix.text.lastIndexOf(' [');
  const tag = UNIX_TAG.exec(unix.text.slice(start + 2))?.groups;
  return tag && findingOf({ ...unix, ...tag }, { message: unix.text.slice(0, start), code: tag.code });
}

function headingAbove(log: Log): string | undefined {
  const above = log.line(-1)?.trimEnd() ?? '';
  if (!PATH.test(above)) return undefined;
  const isPath = /^(?:[A-Za-z]:|\.)?[\\/]/.test(above) || /\.\w+$/.test(above);
  return (isPath && isBlank(log.line(-2))) || (SCRIPT.test(above) && !above.includes(' -')) ? above : undefined;
}

/** The further lines of a message whose rule comes at the end of the last of them. */
function wrappedLines(log: Log): string[] {
  const lines: string[] = [];
  while (lines.length < MAX_WRAPPED_LINES) {
    const line = log.line(lines.length + 1);
    if (line === undefined || ROW.test(line) || line.startsWith('✖')) break;
    lines.push(line);
    if (/[/-]/.test(splitRule(line, '  ').code ?? '')) return lines;
  }
  return [];
}

function reader(): Reader {
  let file: string | undefined;
  return (line, log) => {
    const row = ROW.exec(line)?.groups;
    if (!row?.text) {
      const finding = readOneLine(line);
      return finding && { lines: 1, findings: [finding] };
    }
    file = headingAbove(log) ?? file;
    const text = row.text.trim();
    // yamllint has the same layout, with the rule in brackets.
    if (!file || (text.endsWith(')') && (YAML.test(file) || / {2}\([a-z-]+\)$/.test(text)))) return undefined;
    const wrapped = splitRule(text, '  ').code ? [] : wrappedLines(log);
    const { message, code } = splitRule([text, ...wrapped].join('\n'), '  ');
    const finding = findingOf({ ...row, file }, { message: paragraph(message.split('\n')), code });
    return { lines: 1 + wrapped.length, findings: [finding] };
  };
}

export const eslint: Matcher = {
  name: 'eslint',
  reads: 'The stylish, compact and unix formats',
  aliases: ['eslint-stylish', 'eslint-compact', 'eslint-unix', 'stylelint'],
  cues: {
    afterColon: /\d+ {2,}(?:error|warning|[✖×⚠‼]) {2}| line \d+, col |(?<=(?:[jt]sx?|vue|svelte|astro):)\d+:\d+: /,
  },
  reader,
};
