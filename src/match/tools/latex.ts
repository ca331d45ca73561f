import type { Log, Match, Matcher, Reader } from '../matcher.js';
import { findingOf, firstOf, type Groups, onLine } from '../reading/fields.js';
import { before, linesWhile, paragraph } from '../reading/message-text.js';

// ! Undefined control sequence.      or, with -file-line-error, ./doc.tex:5: Undefined control sequence.
const ERROR = /^(?:! |(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.(?:tex|sty|cls|bbl|dtx)):\d+: )(?<message>\S.*)/;
// l.5 \nope
const CONTEXT = /^l\.(?<line>\d+) /;
// (babel)       the rest of the message
const CONTINUED = /^\(\w+\) +/;
const WARNING = /^(?:LaTeX|(?:Package|Class) \w+) Warning: (?<message>.+) on input line (?<line>\d+)\.$/;
// Every first pass has these, and the next one mends them.
const UNSETTLED = /^(?:Reference|Citation|Hyper reference) /;
const BRACKET = /\("?(?<file>[^\s()"]+\.[a-z]\w{1,6}(?![^\s()"]))?|\)/g;
// These quote the document, whose brackets need not pair.
const QUOTES = /^(?:l\.\d+ | {2}|\[\]|\\|<)/;
const MOST_TO_CONTEXT = 20;

/** TeX prints `(name` as it opens a file and `)` as it closes it, and nothing else tells whose line it means. */
class OpenFiles {
  private brackets: (string | undefined)[] = [];
  private readTo?: string;

  /** The innermost file that is open at the current line. */
  at(log: Log): string | undefined {
    let offset = -1;
    const stops = (line?: string): boolean =>
      line === undefined || line === this.readTo || /^This is \w*TeX/.test(line);
    while (!stops(log.line(offset))) offset--;
    if (this.readTo === undefined || log.line(offset) !== this.readTo) this.brackets = [];
    while (++offset < 0) this.follow(log.line(offset) ?? '');
    this.readTo = log.line(0);
    return this.brackets.findLast(Boolean);
  }

  private follow(line: string): void {
    if (QUOTES.test(line)) return;
    for (const { 0: bracket, groups } of line.matchAll(BRACKET)) {
      if (bracket === ')') this.brackets.pop();
      else this.brackets.push(groups?.file);
    }
  }
}

function readError(head: Groups, log: Log, open: OpenFiles): Match | undefined {
  const lines = linesWhile(log, 1, (line) => !CONTEXT.test(line), MOST_TO_CONTEXT - 1);
  const context = CONTEXT.exec(log.line(1 + lines.length) ?? '')?.groups;
  if (!context) return undefined;
  const continued = before(lines, (line) => !CONTINUED.test(line)).map((line) => line.replace(CONTINUED, ''));
  const message = paragraph([head.message ?? '', ...continued]);
  return { lines: lines.length + 3, findings: [findingOf({ ...context, file: head.file ?? open.at(log), message })] };
}

function reader(): Reader {
  const open = new OpenFiles();
  const readWarning = onLine(WARNING, (warning, log) => {
    if (UNSETTLED.test(warning.message ?? '')) return undefined;
    return { lines: 1, findings: [findingOf(warning, { file: open.at(log), severity: 'warning', tentative: true })] };
  });
  const readInOpenFile = onLine(ERROR, (head, log) => readError(head, log, open));
  return firstOf(readWarning, readInOpenFile);
}

export const latex: Matcher = {
  name: 'latex',
  reads: "TeX's errors, and LaTeX's warnings other than those of undefined references",
  aliases: ['tex', 'pdflatex', 'xelatex', 'lualatex', 'latexmk'],
  prefilter: { lineStart: /! \S|LaTeX W|(?:Package|Class) \w+ W/, afterColon: /(?<=\.(?:tex|sty|cls|bbl|dtx):)\d+: / },
  reader,
};
