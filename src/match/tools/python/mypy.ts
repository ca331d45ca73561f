import type { Log, Match, Matcher, Remark } from '../../matcher.js';
import { findingOf, firstOf, type Groups, groupsIn, onLine, remarkOf } from '../../reading/fields.js';
import { linesThrough, linesWhile, paragraph } from '../../reading/message-text.js';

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
  const isCaret = (line: string, at: number) =>
    at > 1 && /^ {4,}\^~*$/.test(line) && log.line(at - 1)?.startsWith('    ');
  return linesThrough(log, 1, isCaret, (line) => !line || DIAGNOSTIC.test(line), MAX_WRAPPED_LINES);
}

function readNotes(log: Log, from: number, owner: Remark): Remark[] {
  const lines = linesWhile(log, from, (next) => {
    const { severity, file, line, text = '' } = DIAGNOSTIC.exec(next)?.groups ?? {};
    if (severity !== 'note' || !line || text.startsWith('Revealed type')) return false;
    return (file === owner.file && Number(line) === owner.line) || CROSS_REFERENCE.test(text);
  });
  return groupsIn(lines, DIAGNOSTIC).map((note) => remarkOf(note, note.text));
}

function readMypy(groups: Groups, log: Log): Match {
  const { severity, line, text: first = '' } = groups;
  const isAside = !line || CROSS_REFERENCE.test(first) || first.endsWith(UNCHECKED);
  if (severity === 'note' && isAside) return { lines: 1, findings: [] };
  const pretty = prettyLines(log);
  const text = [first, ...pretty.slice(0, -2)].map((part) => part.trim()).join(' ');
  const source = pretty.at(-2);
  const finding = findingOf({ ...groups, ...CODE.exec(text)?.groups, message: text.replace(CODE, '').trim() });
  finding.source = source?.includes('...') ? undefined : source?.slice(4);
  const notes = readNotes(log, 1 + pretty.length, finding);
  return { lines: 1 + pretty.length + notes.length, findings: [{ ...finding, notes }] };
}

function readPyright(groups: Groups, log: Log): Match {
  const detail = linesWhile(log, 1, (next) => /^\s{4}/.test(next) && !PYRIGHT.test(next));
  const text = [groups.text, ...detail.map((next) => next.slice(2).replaceAll('\u00a0', ' '))].join('\n');
  const message = paragraph(text.replace(PYRIGHT_RULE, '').split('\n'));
  const code = PYRIGHT_RULE.exec(text)?.groups?.code;
  return { lines: 1 + detail.length, findings: [findingOf(groups, { message, code })] };
}

export const mypy: Matcher = {
  name: 'mypy',
  reads: 'mypy and Pyright',
  aliases: ['dmypy', 'pyright', 'basedpyright'],
  prefilter: { afterColon: /(?<=\.pyi?:)(?:\d[\d:]{0,30}(?: -)?)? (?:error|warning|note|information):/ },
  reader: () => firstOf(onLine(DIAGNOSTIC, readMypy), onLine(PYRIGHT, readPyright)),
};
