import type { Severity } from '../../../problem/problem.js';
import type { Finding, Log, Match, Matcher } from '../../matcher.js';
import { linesWhile, placeOf } from '../../reading/fields.js';
import { paragraph } from '../../reading/message-text.js';

// a.py:3:0: C0114: message (symbol)
const TEXT =
  /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+):(?:(?<column>-?\d+):)? (?<code>[CRWEFI]\d{4}): (?<text>.*)$/;
// a.py:3: [C0114(symbol), function] message, or a.py(3): [C0114(symbol)function] message
const BRACKETED =
  /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*?)(?::(?=\d+:)|\()(?<line>\d+)\)?: \[(?<code>[CRWEFI]\d{4})[^\]]*\] (?<text>.*)$/;
const SYMBOL = / \([a-z][a-z\d-]*\)$/;
const SEVERITIES: Partial<Record<string, Severity>> = { F: 'error', E: 'error', W: 'warning' };
const MAX_FURTHER_LINES = 200;

/** A message that quotes code, as duplicate-code does, goes on until the line that ends in its symbol. */
function furtherLines(log: Log): string[] {
  let count = 0;
  const lines = linesWhile(log, 1, (line) => count++ < MAX_FURTHER_LINES && !TEXT.test(line));
  return lines.slice(0, lines.findIndex((line) => SYMBOL.test(line)) + 1);
}

function read(line: string, log: Log): Match | undefined {
  const plain = TEXT.exec(line)?.groups;
  const groups = plain ?? BRACKETED.exec(line)?.groups;
  if (!groups?.code || !groups.text) return undefined;
  const further = plain && !SYMBOL.test(line) ? furtherLines(log) : [];
  const text = [groups.text, ...further].join('\n');
  const finding: Finding = {
    ...placeOf(groups),
    column: groups.column ? Math.max(0, Number(groups.column)) + 1 : undefined,
    severity: SEVERITIES[groups.code.charAt(0)] ?? 'notice',
    message: paragraph((plain ? text.replace(SYMBOL, '') : text).split('\n')),
    code: groups.code,
  };
  return { lines: 1 + further.length, findings: [finding] };
}

export const pylint: Matcher = {
  name: 'pylint',
  reads: 'Pylint',
  aliases: [],
  cues: { afterColon: / (?:[CRWEFI]\d{4}: |\[[CRWEFI]\d{4}[(,\]])/ },
  reader: () => read,
};
