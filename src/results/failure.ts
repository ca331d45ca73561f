import type { Finding } from '../match/matcher.js';
import { paragraph, titled } from '../match/reading/message-text.js';
import { replay } from '../match/reading/replay.js';
import { readTestFailure } from '../match/tools/c/c-tests.js';
import { sanitizer } from '../match/tools/c/sanitizer.js';
import { goTest } from '../match/tools/go/go-test.js';
import { readStack } from '../match/tools/jvm/jvm-stack.js';
import { readReport } from '../match/tools/python/pytest-report.js';
import { panicReader } from '../match/tools/rust/rust-panic.js';
import { clean } from '../output/clean.js';
import { squeezed } from '../text/squeezed.js';
import type { Failure, TestCase } from './format.js';
import { readFrames, readOutput } from './frames.js';

// XML has no way to write an escape character, so tools spell it: `#x1B[31m`, `&amp#27;[31m`, `[NON-XML-CHAR-0x1B][31m`
const SPELLED_COLOUR = /(?:#x1B|&(?:amp)?#27;|\[NON-XML-CHAR-0x1B\]|\uFFFD)\[[\d;]*m/g;
const SAYS_NOTHING = /^(?:failed|failure|error|)$/i;
const COMPARED = 200;
const NEVER = /(?!)/;

interface Language {
  /** Tells its stacks from others. */
  sign: RegExp;
  read(lines: string[], test: TestCase): Finding[];
}

const LANGUAGES: Language[] = [
  {
    // 	at com.acme.Price.each(Price.java:5)
    sign: /\.(?:java|kt|scala|groovy):\d+\)$/m,
    read(lines) {
      const from = /^\s+at /.test(lines[0] ?? '') ? -1 : 0;
      const { message, trace } = readStack({ line: (offset) => lines[offset] }, from, lines[from] ?? '', NEVER);
      return [{ severity: 'error', message, trace }];
    },
  },
  {
    // E   assert 3 == 4
    sign: /^(?:E {3}|Traceback \(most recent call last\):$)/m,
    read: (lines) => [readReport(undefined, lines)],
  },
  {
    //     cart_test.go:14: total = 1
    sign: /\.go:\d/,
    read(lines, { name, group }) {
      const heading = lines.some((line) => line.includes('--- FAIL: ')) ? [] : [`--- FAIL: ${name}`];
      return replay([...heading, ...lines], goTest.reader()).map((finding) => ({ ...finding, within: group }));
    },
  },
  { sign: /\d: (?:Failure$|FAILED:$|ERROR: )|:FAIL\b/m, read: (lines) => replay(lines, readTestFailure) },
  { sign: /Sanitizer: |: runtime error: /, read: (lines) => replay(lines, sanitizer.reader()) },
  { sign: / panicked at /, read: (lines) => replay(lines, panicReader()) },
];

const cleaned = (text: string): string =>
  clean(text.replace(SPELLED_COLOUR, ''))
    .replace(/^\s*\n/, '')
    .trimEnd();

const hasPlace = ({ file, trace }: Finding): boolean => Boolean(file || trace?.length);

function readText(text: string, test: TestCase, otherwise: (lines: string[]) => Finding): Finding[] {
  const lines = text.split('\n');
  const known = LANGUAGES.filter(({ sign }) => sign.test(text)).flatMap(({ read }) => read(lines, test));
  return known.some(hasPlace) ? known.filter(hasPlace) : [otherwise(lines)];
}

/** Whether a failure's summary says something that its details do not. Mostly it is their first line. */
function addsTo(details: string, summary: string): boolean {
  return !SAYS_NOTHING.test(summary) && !squeezed(details).includes(squeezed(summary.slice(0, COMPARED)));
}

function withSummary(reading: Finding, summary: string): Finding {
  // pytest's summary is its explanation again, under words of its own.
  const [first = ''] = reading.message.split('\n', 1);
  if (first !== '' && summary.includes(first)) return reading;
  return { ...reading, message: titled(paragraph(summary.split('\n')), reading.message) };
}

/** Ways to read a failure, the best first. There is always one. Its message does not name the test yet. */
export function readingsOf({ message, details }: Failure, test: TestCase): Finding[] {
  const [summary, body] = [cleaned(message), cleaned(details)];
  let readings = readText(body || summary, test, readFrames);
  const output = body || readings.some(hasPlace) ? '' : cleaned(test.output ?? '');
  if (output) readings = readText(output, test, readOutput);
  const isAdded = addsTo(body || output || summary, summary);
  const told = readings.map((reading) => (isAdded ? withSummary(reading, summary) : reading));
  // A place is dropped if the source shows that it only logged.
  return [...told, { severity: 'error', message: told.at(-1)?.message ?? summary }];
}
