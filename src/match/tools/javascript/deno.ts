import type { Matcher } from '../../matcher.js';
import { onLine } from '../../reading/fields.js';
import { framesOf, isFrame } from '../../reading/javascript/v8-stack.js';
import { ofTest, paragraph, stackBelow } from '../../reading/message-text.js';

// error: Uncaught (in promise) Error: no luck      TS2322 [ERROR]: Type 'number' is not assignable…
const HEAD = /^(?:error: )?(?<code>TS\d+) \[(?<warning>WARN)?\w*\]: (?<checked>.+)|^error: (?<thrown>.+)/;
// adds => ./cart_test.ts:2:6
const TEST = /^(?<title>\S.*) => \S.*:\d+:\d+$/;
const POINTER = /^[ \t|]*[\^~]+$/;
const GUTTER = /^ *\d* \|/;
// A logger prints `error: ` and a stack too, but neither quotes the source nor uses these words.
const OWN_WORDS = /^(?:Uncaught |Module not found |Relative import path |Import "|The module's source code )/;
const MAX_TEXT_LINES = 100;

const read = onLine(HEAD, ({ code, warning, checked, thrown: first = checked ?? '' }, log) => {
  const thrown = stackBelow(log, isFrame, (next) => HEAD.test(next), MAX_TEXT_LINES);
  const trace = framesOf(thrown?.stack ?? []);
  if (!thrown || !trace.some(({ file }) => file?.startsWith('file:'))) return undefined;
  const title = TEST.exec(log.line(-1) ?? '')?.groups?.title;
  const quotes = POINTER.test(thrown.text.at(-1) ?? '');
  if (!(code || title || quotes || OWN_WORDS.test(first))) return undefined;
  const text = thrown.text.slice(0, quotes ? -2 : undefined).filter((next) => !GUTTER.test(next));
  const failure = ofTest(title, paragraph([first, ...text]));
  const severity = warning ? 'warning' : 'error';
  return { lines: thrown.lines, findings: [{ severity, code, ...failure, trace }] };
});

export const deno: Matcher = {
  name: 'deno',
  readsTests: true,
  reads: "Deno's type errors, crashes and failed tests",
  prefilter: { lineStart: /error: |TS\d+ \[/ },
  reader: () => read,
};
