import type { Finding, Log, Match, Matcher, Remark } from '../../matcher.js';
import { linesWhile, placeOf, severityOf } from '../../reading/fields.js';
import { paragraph } from '../../reading/message-text.js';

// a.py:3:7:3:9: error: message  [code], where each number is optional
const DIAGNOSTIC =
  /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.pyi?)(?::(?<line>\d+)(?::(?<column>\d+)(?::(?<endLine>\d+):(?<endColumn>\d+))?)?)?: (?<severity>error|warning|note):(?: (?<text>.*))?$/;
const CODE = / \[(?<code>[a-z][a-z-]*)\]$/;
// Notes that point away from their error, and so may be sorted far from it
const CROSS_REFERENCE = /(?:defined|imported|declared) here|^\.\.\. from here|^See https:|^\(Using --follow-imports/;
//   /src/a.py:3:7 - error: message (reportRule), from pyright
const PYRIGHT =
  /^ *(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.pyi?):(?<line>\d+):(?<column>\d+) - (?<severity>error|warning|information): (?<text>.*)$/;
const PYRIGHT_RULE = / \((?<code>report\w+)\)$/;
// A run that passes says this about its own settings.
const UNCHECKED = '[annotation-unchecked]';
const MAX_WRAPPED_LINES = 12;

/** With --pretty the message is wrapped, and the source and a caret follow. */
function prettyLines(log: Log): string[] {
  const lines: string[] = [];
  while (lines.length < MAX_WRAPPED_LINES) {
    const line = log.line(lines.length + 1);
    if (!line || DIAGNOSTIC.test(line)) break;
    lines.push(line);
    if (/^ {4,}\^~*$/.test(line) && lines.at(-2)?.startsWith('    ')) return lines;
  }
  return [];
}

function readNotes(log: Log, from: number, owner: Remark): Remark[] {
  const notes: Remark[] = [];
  for (;;) {
    const note = DIAGNOSTIC.exec(log.line(from + notes.length) ?? '')?.groups;
    if (note?.severity !== 'note' || !note.line) return notes;
    const remark = { ...placeOf(note), message: note.text ?? '' };
    const samePlace = remark.file === owner.file && remark.line === owner.line;
    if (remark.message.startsWith('Revealed type') || !(samePlace || CROSS_REFERENCE.test(remark.message)))
      return notes;
    notes.push(remark);
  }
}

function readMypy(line: string, log: Log): Match | undefined {
  const groups = DIAGNOSTIC.exec(line)?.groups;
  if (!groups) return undefined;
  if (groups.severity === 'note' && (!groups.line || CROSS_REFERENCE.test(groups.text ?? ''))) {
    return { lines: 1, findings: [] };
  }
  if (groups.severity === 'note' && groups.text?.endsWith(UNCHECKED)) return { lines: 1, findings: [] };
  const pretty = prettyLines(log);
  const text = [groups.text ?? '', ...pretty.slice(0, -2)].map((part) => part.trim()).join(' ');
  const source = pretty.at(-2);
  const finding: Finding = {
    ...placeOf(groups),
    source: source?.includes('...') ? undefined : source?.slice(4),
    severity: severityOf(groups.severity),
    message: text.replace(CODE, '').trim(),
    code: CODE.exec(text)?.groups?.code,
  };
  const notes = readNotes(log, 1 + pretty.length, finding);
  return { lines: 1 + pretty.length + notes.length, findings: [{ ...finding, notes }] };
}

function readPyright(line: string, log: Log): Match | undefined {
  const groups = PYRIGHT.exec(line)?.groups;
  if (!groups) return undefined;
  const detail = linesWhile(log, 1, (next) => /^\s{4}/.test(next) && !PYRIGHT.test(next));
  const text = [groups.text, ...detail.map((next) => next.slice(2).replaceAll('\u00a0', ' '))].join('\n');
  const message = paragraph(text.replace(PYRIGHT_RULE, '').split('\n'));
  const code = PYRIGHT_RULE.exec(text)?.groups?.code;
  const finding = { ...placeOf(groups), severity: severityOf(groups.severity), message, code };
  return { lines: 1 + detail.length, findings: [finding] };
}

export const mypy: Matcher = {
  name: 'mypy',
  reads: 'mypy and Pyright',
  aliases: ['dmypy', 'pyright', 'basedpyright'],
  prefilter: { afterColon: /(?<=\.pyi?:)(?:\d[\d:]{0,30}(?: -)?)? (?:error|warning|note|information):/ },
  reader: () => (line, log) => readMypy(line, log) ?? readPyright(line, log),
};
