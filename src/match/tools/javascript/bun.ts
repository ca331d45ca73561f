import { fromLayout } from '../../layouts/from-layouts.js';
import type { Log, Match } from '../../matcher.js';
import { framesOf, isFrame } from '../../reading/javascript/v8-stack.js';
import { linesWhile, ofTest, paragraph, stackBelow } from '../../reading/message-text.js';

// 2 | import "./absent";
//            ^
// error: Could not resolve: "./absent"
const QUOTED = /^ *\d+ \| (?<source>.*)/;
const CARET = /^ +\^$/;
const HEAD = /^(?:error: |(?<warning>warn): |(?=\w+: ))(?<message>.+)/;
// (fail) cart > adds [1.25ms]
const FAILED = /^(?:\(fail\)|✗) (?<title>.+?)(?: \[[\d.]+m?s\])?$/;
// The bundler's one frame is indented less than those of a stack.
const BUNDLER_FRAME = /^ {3,4}at /;
const AFTER_CRASH = /^(?:Bun v\d|-{20,}$)/;
const MAX_TEXT_LINES = 100;

function read(line: string, log: Log): Match | undefined {
  const source = CARET.test(log.line(-1) ?? '') ? QUOTED.exec(log.line(-2) ?? '')?.groups?.source : undefined;
  const head = source === undefined ? undefined : HEAD.exec(line)?.groups;
  const thrown = head && stackBelow(log, isFrame, (next) => CARET.test(next) || FAILED.test(next), MAX_TEXT_LINES);
  if (!thrown) return undefined;
  const { text, stack, lines } = thrown;
  // Under Actions the error follows again as a command, with less to say.
  const end = lines + linesWhile(log, lines, (next) => next === '' || next.startsWith('::error ')).length;
  const next = log.line(end) ?? '';
  const title = FAILED.exec(next)?.groups?.title;
  // `console.error` prints an error in the same way, and the program goes on.
  const isFatal = title || AFTER_CRASH.test(next) || BUNDLER_FRAME.test(log.line(lines - 1) ?? '');
  if (!isFatal) return { lines: end, findings: [] };
  const failure = ofTest(title, paragraph([head?.message ?? '', ...text]));
  return {
    lines: end,
    findings: [{ severity: head?.warning ? 'warning' : 'error', ...failure, trace: framesOf(stack) }],
  };
}

export const bun = fromLayout({
  name: 'bun',
  readsTests: true,
  reads: "Bun's bundler, crashes and failed tests",
  prefilter: { lineStart: /error: |warn: |E[A-Z]{3,12}: /, afterColon: /(?<=Error:) / },
  sample: "error: Cannot find module './gone' from '/app/a.test.ts'",
  line: /error: (?<message>Cannot find (?:module|package) ['"][^'"]+['"]) from ['"]{file}['"]/,
  severity: 'error',
  otherwise: () => read,
});
