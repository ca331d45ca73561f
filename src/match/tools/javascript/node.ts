import type { Log, Match, Matcher, Reader, Remark } from '../../matcher.js';
import { onLine, placeOf, underline } from '../../reading/fields.js';
import { framesOf, hasSource, importerOf, isFrame } from '../../reading/javascript/v8-stack.js';
import { before, isBlank, linesThrough, linesWhile, paragraph } from '../../reading/message-text.js';
import { readFinalError } from './final-error.js';
import { nodeTestReader } from './node-test.js';

// /src/a.js:3, above the line that threw and a caret
const THROW_SITE = /^(?<file>[^\s#].*):(?<line>\d+)$/;
const CARETS = /^[ \t]*\^*$/;
const LAST_LINE = /^(?:Node\.js v\d|\(Use `node --trace-uncaught)/;
// Errors printed without the line that threw: a rejection before Node 15, and a file that mocha cannot load
const ANNOUNCED = /^(?:\(node:\d+\) UnhandledPromiseRejectionWarning| ?Exception during run): (?<text>.*)$/;
const MAX_MESSAGE_SCAN = 300;

/** Reads an error's text and stack. It declines unless a frame or Node's closing line shows that this is one. */
function readError(log: Log, from: number): { end: number; message: string; frames: Remark[] } | undefined {
  const endsText = (line: string) => isFrame(line) || LAST_LINE.test(line);
  const isNextError = (line: string, at: number) => ANNOUNCED.test(line) || isThrowSite(log, at);
  const text = linesThrough(log, from, endsText, isNextError, MAX_MESSAGE_SCAN);
  if (!text.pop()) return undefined;
  // The indented rest holds the error's properties and its cause.
  const stack = linesWhile(log, from + text.length, (next) => next.startsWith('  '));
  return { end: from + text.length + stack.length, message: paragraph(text), frames: framesOf(stack) };
}

function isThrowSite(log: Log, offset: number): boolean {
  const carets = log.line(offset + 2);
  if (carets === undefined || !CARETS.test(carets) || !THROW_SITE.test(log.line(offset) ?? '')) return false;
  // There is nothing to point at when the input ends too soon, or in a very long line.
  return !isBlank(carets) || [3, 4].some((below) => /^\w*Error\b/.test(log.line(offset + below) ?? ''));
}

/** The offset of the carets. Node's TypeScript parser quotes the lines before the faulty one too. */
function caretsBelow(log: Log): number | undefined {
  if (isThrowSite(log, 0)) return 2;
  if (!/\.[cm]?ts:\d+$/.test(log.line(0) ?? '')) return undefined;
  return [3, 4, 5].find((offset) => /^\s*\^+$/.test(log.line(offset) ?? ''));
}

function readCrash(log: Log): Match | undefined {
  const carets = caretsBelow(log);
  if (!carets) return undefined;
  const error = readError(log, carets + 1);
  if (!error?.message) return undefined;
  const { end, frames } = error;
  const typeScriptError = error.message.indexOf('SyntaxError [ERR_');
  const message = error.message.slice(Math.max(0, typeScriptError));
  const place = { ...placeOf(THROW_SITE.exec(log.line(0) ?? '')?.groups), source: log.line(carets - 1) };
  const site = hasSource(place.file ?? '')
    ? [{ ...place, ...underline(log.line(carets) ?? ''), message: 'thrown here' }]
    : [];
  // The stack of a syntax error shows who loaded the file. Any other error may have been thrown again, far from its stack.
  const trace = message.startsWith('SyntaxError') ? [...site, ...frames] : [...frames, ...site];
  const [first] = trace;
  const distinct = trace.filter((one) => one === first || one.line !== first?.line || one.file !== first?.file);
  return { lines: end, findings: [{ severity: 'error', message, trace: [...distinct, ...importerOf(message)] }] };
}

const readAnnounced = onLine(ANNOUNCED, ({ text }, log) => {
  if (!text) return undefined;
  const shifted = { line: (offset: number) => (offset === 0 ? text : log.line(offset)) };
  const crash = readCrash(shifted);
  const error = crash ? undefined : readError(shifted, 0);
  if (!error || text.startsWith('Unhandled promise rejection.')) return crash;
  const message = before(error.message.split('\n'), (next) => next.startsWith('(')).join('\n');
  const trace = [...error.frames, ...importerOf(message)];
  return { lines: Math.max(1, error.end), findings: [{ severity: 'error', message, trace }] };
});

/** The test runner's TAP reporter turns the output of a test file into comments. */
const uncommented = (log: Log): Log => ({ line: (offset) => /^# ?(.*)$/.exec(log.line(offset) ?? '')?.[1] });

function reader(): Reader {
  let crashed = false;
  const readTest = nodeTestReader(() => crashed);
  return (line, log) => {
    const crash = readCrash(line.startsWith('# ') ? uncommented(log) : log) ?? readAnnounced(line, log);
    if (crash) crashed = true;
    return crash ?? readTest(line, log) ?? readFinalError(line, log);
  };
}

export const node: Matcher = {
  name: 'node',
  readsTests: true,
  reads: "Uncaught exceptions, Node's test runner, and an error that a script prints last",
  aliases: ['nodejs', 'node-test', 'javascript', 'js'],
  prefilter: {
    lineStart: / {0,40}(?:not ok \d|✖ )|\(node:\d+\) Unh| ?Exception during run| {4}at /,
    afterColon: /\d+(?!.)/,
  },
  reader,
};
