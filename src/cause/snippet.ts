// Picks the lines that are shown with a cause.
import { type Kind, matches, SUMMARIES } from '../classify/classify.js';
import { CUT_MARK, cut } from '../text/cut.js';
import type { LogLine } from './log-line.js';

const MOST_LINES = 12;
const MOST_FRAMES = 2;
const MOST_UNRELATED = 2;
const LONGEST_LINE = 400;
/** What matters must be among the first lines: nobody reads on if those say nothing. */
const FIRST_LINES = 5;
/** A test's message may come after its stack or its source. */
const REACH = 60;
const REACH_OVER_OTHER_TEXT = 8;

const MESSAGES: Kind[] = ['fatal', 'diagnostic', 'error', 'mismatch', 'finding', 'trouble'];
const ENDS_A_TEST: Kind[] = ['failedTest', 'numbered', 'passed', 'progress', ...SUMMARIES];
const AFTERWORDS: Kind[] = ['blank', 'frame', 'boilerplate', ...SUMMARIES];
const SAYS_NOTHING: Kind[] = [...AFTERWORDS, 'source', 'passed', 'progress'];

/** A line with what it takes to understand it. */
export interface Snippet {
  shown: LogLine[];
  /** The one or two lines that sum it up. */
  gist: LogLine[];
}

/** Whether a line is, or may be, the heading of a failed test. */
export const isTestHeading = (line: LogLine): boolean => line.is('failedTest', 'numbered');

/** The line that says why a test failed: one with words of trouble, else the first that is indented below it. */
export function messageOfTest(heading: LogLine): LogLine | undefined {
  let indented: LogLine | undefined;
  let unrelated = 0;
  for (const line of heading.below(REACH)) {
    if (line.is(...MESSAGES)) return line;
    if (line.is(...ENDS_A_TEST)) break;
    if (!line.is('plain')) continue;
    const isInside = heading.is('failedTest') && line.indent > heading.indent;
    if (unrelated === 0 && (isInside || (heading.is('failedTest') && heading.text.endsWith(':')))) indented ??= line;
    if (!isInside && ++unrelated > REACH_OVER_OTHER_TEXT) break;
  }
  return indented;
}

/** The lines above that this one goes on from. */
function leadIn(line: LogLine): LogLine[] {
  // A test may print its message before it is known to have failed.
  if (isTestHeading(line)) return line.above(1).filter((one) => one.is(...MESSAGES) && !matches(one.text, 'logged'));
  // The lines above a failed check are likely to name its test.
  if (line.is('mismatch'))
    return line
      .above(2)
      .filter((one) => !one.is(...SAYS_NOTHING))
      .reverse();
  return line.above(1).filter((one) => {
    if (one.text.endsWith(':') && !one.is('frame')) return true;
    return !one.is(...SAYS_NOTHING) && (!one.is('plain') || one.indent < line.indent || line.is('trouble'));
  });
}

/** The lines below that go on from this one. */
function continuation(line: LogLine): LogLine[] {
  const taken: LogLine[] = [];
  let frames = 0;
  let unrelated = 0;
  for (const next of line.below(REACH)) {
    const isInDiff = /^\s*[-+@]/.test(next.text);
    if (next.is('boilerplate') || (next.is('passed', 'progress') && !isInDiff)) break;
    const belongs = !next.is('plain') || next.level === 'error' || next.indent > line.indent || isInDiff;
    if (!belongs && ++unrelated > MOST_UNRELATED) break;
    if (next.is('frame') ? ++frames <= MOST_FRAMES : !next.is('blank') || next.text.includes('^')) taken.push(next);
    if (next.is(...SUMMARIES) || taken.length === MOST_LINES) break;
  }
  return taken;
}

/** The snippet that starts at a line. `last` is the line that ends its series of errors, and may sum them up. */
export function snippetAt(line: LogLine, last: LogLine): Snippet {
  const opening = [...leadIn(line), line, ...continuation(line)];
  const message = isTestHeading(line) ? messageOfTest(line) : undefined;
  const key = message ?? (line.is('fatal', 'error', 'trouble') ? last : line);
  const shown = opening.slice(0, FIRST_LINES).includes(key)
    ? opening
    : [...opening.slice(0, FIRST_LINES - 2), key, ...continuation(key)];
  const next = message ?? (line.text.endsWith(':') ? opening.find(({ index }) => index > line.index) : undefined);
  return { shown: shown.slice(0, MOST_LINES), gist: next ? [line, next] : [line] };
}

/** What the command said last, before the lines of its wrappers. */
export function closingSnippet(lines: LogLine[]): Snippet | undefined {
  const last = lines.at(-1);
  const said = last ? [last, ...last.above(REACH)].filter(({ text }) => text !== '') : [];
  const own = said.filter((line) => !line.is(...AFTERWORDS) && line.level !== 'error');
  const shown = (own.length > 0 ? own : said).slice(0, FIRST_LINES).reverse();
  return shown.length > 0 ? { shown, gist: shown.slice(-1) } : undefined;
}

/** Lines as they were printed, with a mark where something was left out between them. */
export function textOf(lines: LogLine[]): string {
  return lines
    .flatMap((line, at) => {
      const skipped = line.above(REACH).filter(({ index }) => index > (lines[at - 1] ?? line).index);
      const text = cut(line.output.printed.trimEnd(), LONGEST_LINE);
      return skipped.some((one) => !one.is('blank')) ? [CUT_MARK, text] : text;
    })
    .join('\n');
}
