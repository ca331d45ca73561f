import type { Finding, Log, Match, Matcher, Place, Reader } from '../../matcher.js';
import type { Change } from '../../proposal.js';
import { firstOf, type Groups, onLine, placeOf, underline } from '../../reading/fields.js';
import { linesWhile } from '../../reading/message-text.js';
import { readRuffFix } from '../../reading/python/ruff-fix.js';

// a.py:3:7: text. A notebook names the cell before the line.
const CONCISE =
  /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<cell>cell \d+:)?(?<line>\d+)(?::(?<column>\d+))?:? (?<text>\S.*)$/;
//  --> a.py:3:7, below the text, since ruff 0.12.9
const ARROW = /^ *--> (?<file>(?:[A-Za-z]:)?[^:]+):(?<cell>cell \d+:)?(?<line>\d+):(?<column>\d+)$/;
//   3:7  F401 message, below `a.py:`, in ruff's grouped format
const ROW = /^ +(?<cell>cell \d+:)?(?<line>\d+):(?<column>\d+) +(?<text>\S.*)$/;
const GROUP = /^(?<file>\S.*\.(?:py[iwx]?|ipynb)):$/;
// F401 [*] message, [F401] message, error[F401]: message or invalid-syntax: message
const CODED = [
  /^(?<code>[A-Z]{1,5}\d{1,4}):? (?:\[\*\] )?(?<message>.+)$/,
  /^\[(?<code>[A-Z]{1,5}\d{3,4})\] (?<message>.+)$/,
  /^(?<severity>error|warning)\[(?<code>[\w-]+)\](?:\[\*\])?:? (?:\[\*\] )?(?<message>.+)$/,
  /^(?<code>unformatted|[a-z]+(?:-[a-z\d]+)+): (?:\[\*\] )?(?<message>.+)$/,
];
const PYTHON_FILE = /\.(?:py[iwx]?|ipynb)$/;
// Old versions of pyflakes print no column, which leaves only their words to tell them from grep.
const PYFLAKES_WORDS = /^undefined name '|' imported but unused$|^local variable '|^redefinition of unused '/;
// 3 | source, in ruff's excerpt
const EXCERPT = /^ *(?:(?<line>\d+) +)?\|(?: (?<text>.*))?$/;
const ADVICE = /^(?: *= )?help: (?<message>.+)$/;

const codedOf = (text: string): Groups | undefined => CODED.map((pattern) => pattern.exec(text)?.groups).find(Boolean);

/** Reads the source that ruff, or flake8 with --show-source, quotes below a finding. */
function readExcerpt(log: Log, place: Place): { lines: number; details: Partial<Finding> } {
  const excerpt = linesWhile(log, 1, (line) => EXCERPT.test(line) || ADVICE.test(line));
  if (excerpt.length === 0) {
    const quoted = /^\s*\^$/.test(log.line(2) ?? '') && !CONCISE.test(log.line(1) ?? '');
    return quoted ? { lines: 2, details: { source: log.line(1) } } : { lines: 0, details: {} };
  }
  const rows = excerpt.map((line) => EXCERPT.exec(line)?.groups);
  const index = rows.findIndex((row) => Number(row?.line) === place.line);
  const marks = index < 0 ? '' : (rows[index + 1]?.text ?? '');
  const range = /^ *\^/.test(marks) ? underline(marks) : undefined;
  const details = {
    source: range && rows[index]?.text,
    endColumn: range && place.column && place.column + range.endColumn - range.column,
    notes: excerpt.flatMap((line) => ADVICE.exec(line)?.groups?.message ?? []).map((message) => ({ message })),
  };
  return { lines: excerpt.length, details };
}

/** Ruff draws a file's new format in place of an excerpt, and a rule's fix under its help. */
function readFix(log: Log, code: string | undefined): { proposal?: Change[]; end: number } {
  const isFormat = code === 'unformatted';
  const help = 1 + linesWhile(log, 1, (line) => EXCERPT.test(line)).length;
  if (!isFormat && !log.line(help)?.startsWith('help: ')) return { end: 0 };
  const { changes, end } = readRuffFix(log, isFormat ? 1 : help + 1, isFormat || code === 'W292');
  // A fix without the star may change what the code does. Under `--unsafe-fixes` it has the star, and a note.
  const isSafe = isFormat || (log.line(-1)?.includes('[*]') && !/^note: .*unsafe/.test(log.line(end) ?? ''));
  return { proposal: isSafe && changes.length > 0 ? changes : undefined, end };
}

/** These tools fail the build for any finding. Only pycodestyle's W and mccabe's C codes call themselves less. */
function matchOf(where: Groups, { severity, code, message = '' }: Groups, log: Log): Match {
  // A line of a cell is no line of the notebook's file.
  const place = where.cell ? { file: where.file } : placeOf(where);
  const { lines, details } = readExcerpt(log, place);
  const mild = severity === 'warning' || /^(?:W|C9)\d/.test(code ?? '');
  const { proposal, end } = readFix(log, code);
  const finding: Finding = { ...place, ...details, severity: mild ? 'warning' : 'error', code, message };
  if (!where.cell) finding.proposal = proposal;
  return { lines: Math.max(1 + lines, end), findings: [finding] };
}

function readArrow(arrow: Groups, log: Log): Match | undefined {
  const coded = PYTHON_FILE.test(arrow.file ?? '') ? codedOf(log.line(-1) ?? '') : undefined;
  return coded && matchOf(arrow, coded, log);
}

function readConcise(groups: Groups, log: Log): Match | undefined {
  if (!groups.file || !groups.text) return undefined;
  const isPython = PYTHON_FILE.test(groups.file);
  const coded = codedOf(groups.text);
  if (coded) {
    const isScript = !/\.\w+$/.test(groups.file) && /^[EWFC]\d{3}$/.test(coded.code ?? '');
    const sure = groups.column ? isPython || isScript : isPython && groups.text.startsWith('[');
    return sure ? matchOf(groups, coded, log) : undefined;
  }
  const fromPyflakes = groups.column
    ? !/^(?:(?:fatal )?error|warning|note|info)\b|^- /i.test(groups.text)
    : PYFLAKES_WORDS.test(groups.text);
  if (!isPython || !fromPyflakes) return undefined;
  const { lines, findings } = matchOf(groups, { message: groups.text }, log);
  return { lines, findings: findings.map((finding) => ({ ...finding, tentative: true })) };
}

function reader(): Reader {
  let file: string | undefined;
  const readRow = onLine(ROW, ({ text = '', ...row }, log) => {
    const above = log.line(-1) ?? '';
    if (/^\S/.test(above)) file = GROUP.exec(above)?.groups?.file;
    const coded = codedOf(text) ?? (text.startsWith('SyntaxError: ') ? { message: text } : undefined);
    return file && coded ? matchOf({ ...row, file }, coded, log) : undefined;
  });
  return firstOf(readRow, onLine(ARROW, readArrow), onLine(CONCISE, readConcise));
}

export const flake8: Matcher = {
  name: 'flake8',
  reads: 'flake8, Ruff, pycodestyle and pyflakes',
  aliases: ['ruff', 'pycodestyle', 'pep8', 'pyflakes'],
  prefilter: {
    afterColon:
      /(?<=\.py[iwx]?:)\d|cell \d|\d+: [EWFC]\d{3} |\d+ {1,4}(?:[A-Z]{1,5}\d{1,4} |SyntaxError: |invalid-syntax: )/,
  },
  reader,
};
