import type { Finding, Log, Match, Matcher, Reader } from '../matcher.js';
import { placeOf } from '../reading/fields.js';
import { paragraph } from '../reading/message-text.js';

// ! Undefined control sequence.      or, with -file-line-error, ./doc.tex:5: Undefined control sequence.
const ERROR = /^(?:! |(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.(?:tex|sty|cls|bbl|dtx)):\d+: )(?<message>\S.*)/;
// l.5 \nope
const CONTEXT = /^l\.(?<line>\d+) /;
// (babel)       the rest of the message
const CONTINUED = /^\(\w+\) +(?<text>.*)/;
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

function readError(line: string, log: Log, open: OpenFiles): Match | undefined {
  const head = ERROR.exec(line)?.groups;
  if (!head) return undefined;
  const text = [head.message ?? ''];
  for (let at = 1; at <= MOST_TO_CONTEXT; at++) {
    const next = log.line(at) ?? '';
    const context = CONTEXT.exec(next)?.groups;
    if (context) {
      const place = placeOf({ ...context, file: head.file ?? open.at(log) });
      return { lines: at + 2, findings: [{ ...place, severity: 'error', message: paragraph(text) }] };
    }
    if (at === text.length) text.push(...(CONTINUED.exec(next)?.slice(1) ?? []));
  }
  return undefined;
}

function reader(): Reader {
  const open = new OpenFiles();
  return (line, log) => {
    const warning = WARNING.exec(line)?.groups;
    if (!warning?.message) return readError(line, log, open);
    if (UNSETTLED.test(warning.message)) return undefined;
    const place = placeOf({ ...warning, file: open.at(log) });
    const finding: Finding = { ...place, severity: 'warning', message: warning.message, tentative: true };
    return { lines: 1, findings: [finding] };
  };
}

export const latex: Matcher = {
  name: 'latex',
  reads: "TeX's errors, and LaTeX's warnings other than those of undefined references",
  aliases: ['tex', 'pdflatex', 'xelatex', 'lualatex', 'latexmk'],
  prefilter: { lineStart: /! \S|LaTeX W|(?:Package|Class) \w+ W/, afterColon: /(?<=\.(?:tex|sty|cls|bbl|dtx):)\d+: / },
  reader,
};
