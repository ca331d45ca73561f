import { BEFORE_PATH, WORDED } from '../classify/places.js';
import type { Finding, Remark } from '../match/matcher.js';
import { placeOf } from '../match/reading/fields.js';
import { MAX_FRAMES, paragraph, titled } from '../match/reading/message-text.js';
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
import { readFrames, readProgramOutput } from './frames.js';

// XML has no way to write an escape character, so tools spell it: `#x1B[31m`, `&amp#27;[31m`, `[NON-XML-CHAR-0x1B][31m`
const SPELLED_COLOUR = /(?:#x1B|&(?:amp)?#27;|\[NON-XML-CHAR-0x1B\]|\uFFFD)\[[\d;]*m/g;
const SAYS_NOTHING = /^(?:failed|failure|error|)$/i;
const COMPARED = 200;
const NEVER = /(?!)/;
const PATH = String.raw`(?<![^\s"'(])(?<file>(?:[A-Za-z]:)?[^\s"'(),:]{1,300}\.[A-Za-z]\w*)`;
// bats: `(in test file t.bats, line 3)`    Perl: `at t/a.t line 3.`    Pester: `a.ps1: line 3`    Boost: `a.cpp\n- line : 3`
const PATH_THEN_LINE = new RegExp(String.raw`${PATH}["']?[\s,:(-]{1,4}(?:(?:at|on) )?${WORDED}`, 'gi');
// Pester 3: `at line: 3 in C:\a.ps1`
const LINE_THEN_PATH = new RegExp(BEFORE_PATH.source + PATH, 'gi');
// Dart: `test/a_test.dart 3:5  main`
const PATH_THEN_NUMBERS = new RegExp(String.raw`^${PATH} (?<line>\d+):(?<column>\d+) `, 'gm');
// at com.acme.Cart.total(Cart.java:5)      at total (cart.js:5:9)      at Shop.Cart.Total() in Cart.cs:line 5
const CALL = String.raw`at (?:async |new )?[^\s(]{1,300} ?\([^()]{0,300}(?::\d+\)|Native Method\)|Unknown Source\)|\) in )`;
// These are also ordinary words, so they count only after another frame: `at cart.js:5:9`, `Caused by: `
const SEQUEL = String.raw`at \S{1,300}:\d+:\d+|Caused by: `;
const GAP = String.raw`(?:^|\\n(?:\\t)? *|(?<!\s)\s+)`;
const BEFORE_FRAME = new RegExp(String.raw`${GAP}(?=${CALL})|(?<=^|[)\d]|more)${GAP}(?=${SEQUEL})`, 'g');
// In a browser's stack, a file has the address that Karma or webpack served it from: `sum@http://host:9876/base/a.js?9f2e:5:9`
const SERVED =
  /(?:^[^\s@]*@)?(?:https?:\/\/[^/\s]+\/(?:base\/|_karma_webpack_\/webpack:\/)|webpack:\/\/[^/\s]*\/)(?<path>[^\s?:]+)(?:\?\w*)?(?=:\d)/;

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

export const cleaned = (text: string): string =>
  clean(text.replace(SPELLED_COLOUR, ''))
    .replace(/^\s*\n/, '')
    .trimEnd();

/** Some producers put a whole stack on one line, or trim its frames. This gives each an indented line again. */
function unfolded(text: string): string {
  const lines = text.split('\n');
  const unfold = (line: string): string => line.replace(BEFORE_FRAME, '\n    ').replace(/^\n/, '');
  return lines.map((line) => (lines.length === 1 || /^\s*at /.test(line) ? unfold(line) : line)).join('\n');
}

/** Places that are spelled in words, innermost first. They count after the frames. */
function wordedPlaces(text: string): Remark[] {
  const places = [PATH_THEN_LINE, LINE_THEN_PATH, PATH_THEN_NUMBERS]
    .flatMap((pattern) => [...text.matchAll(pattern)])
    .map(({ groups = {} }) => ({ ...placeOf(groups), message: 'called from here' }));
  return (text.includes('(most recent call last)') ? places.reverse() : places).slice(0, MAX_FRAMES);
}

const hasPlace = ({ file, trace }: Finding): boolean => Boolean(file || trace?.length);

function readText(text: string, test: TestCase, otherwise: (lines: string[]) => Finding): Finding[] {
  const lines = text.split('\n');
  const known = LANGUAGES.filter(({ sign }) => sign.test(text)).flatMap(({ read }) => read(lines, test));
  return known.some(hasPlace) ? known.filter(hasPlace) : [otherwise(lines)];
}

function readDetails(lines: string[]): Finding {
  const reading = readFrames(lines.map((line) => line.replace(SERVED, '$<path>')));
  const frames = reading.trace ?? [];
  const isNew = ({ file, line }: Remark): boolean => !frames.some((one) => one.file === file && one.line === line);
  return { ...reading, trace: [...frames, ...wordedPlaces(lines.join('\n')).filter(isNew)] };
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
export function readingsOf({ message, details, file, line }: Failure, test: TestCase): Finding[] {
  const [summary, body] = [unfolded(cleaned(message)), unfolded(cleaned(details))];
  let readings = readText(body || summary, test, readDetails);
  // Some runners put the place, or the whole stack, in the summary alone.
  const inSummary = body && !readings.some(hasPlace) ? readText(summary, test, readDetails)[0] : undefined;
  if (inSummary) readings = readings.map((reading) => ({ ...inSummary, message: reading.message }));
  const saysMore = body !== '' && body !== summary;
  const output = saysMore || line || readings.some(hasPlace) ? '' : cleaned(test.output ?? '');
  if (output) readings = readText(output, test, readProgramOutput);
  const isAdded = addsTo(output || body || summary, summary);
  const stated = line && (file ?? test.file) ? { file: file ?? test.file, line, column: undefined } : {};
  const told = readings.map((reading) => ({ ...(isAdded ? withSummary(reading, summary) : reading), ...stated }));
  // A place is dropped if the source shows that it only logged.
  return [...told, { severity: 'error', message: told.at(-1)?.message ?? summary }];
}
