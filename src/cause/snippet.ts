// Picks the lines that are shown with a cause.
import { type Kind, matches, SUMMARIES } from '../classify/classify.js';
import { givesNoReason } from '../classify/summaries.js';
import { CUT_MARK, cut } from '../text/cut.js';
import type { LogLine } from './log-line.js';

const MOST_LINES = 12;
const MOST_FRAMES = 2;
const MOST_UNRELATED = 4;
const LONGEST_LINE = 400;
/** What matters must be among the first lines: nobody reads on if those say nothing. */
const FIRST_LINES = 5;
/** A test's message may come after its stack or its source. */
const REACH = 60;
const REACH_OVER_OTHER_TEXT = 8;

const SHORTEST_WRAPPED = 50;
/** No sentence ends with one of these. */
const OPEN_END = /(?:\w,| (?:an?|the|and|or|but|of|to|in|on|for|with|by|from|that|is|are|was|be|has|not))$/;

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

export const isVague = (line: LogLine): boolean => line.is('error', 'trouble') && givesNoReason(line.text);

/** Whether a line with no word of trouble is the last that a tool printed before a wrapper reported its failure. */
export function isLastWords(line: LogLine): boolean {
  const next = line.is('plain') ? line.next : undefined;
  return (
    next !== undefined && (isVague(next) || next.is('wrapper')) && next.classification.rule !== 'wrapper.listTitle'
  );
}

/** The line that says why a test failed: one with words of trouble, else the first that is indented below it. */
export function messageOfTest(heading: LogLine): LogLine | undefined {
  let fallback: LogLine | undefined;
  let unrelated = 0;
  for (const line of heading.below(REACH)) {
    if (line.is(...MESSAGES) && !isVague(line)) return line;
    if (isVague(line)) fallback ??= line;
    if (line.is(...ENDS_A_TEST)) break;
    if (!line.is('plain')) continue;
    const isInside = heading.is('failedTest') && line.indent > heading.indent;
    if (unrelated === 0 && (isInside || (heading.is('failedTest') && heading.text.endsWith(':')))) fallback ??= line;
    if (!isInside && ++unrelated > REACH_OVER_OTHER_TEXT) break;
  }
  return fallback;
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
  // A tool's last line may be the end of a longer message.
  if (isLastWords(line)) return closingSnippet(line)?.shown.slice(0, -1) ?? [];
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
  const key = message ?? (line.is('fatal', 'error', 'trouble') || isVague(last) ? last : line);
  const start = Math.max(0, opening.indexOf(line) - 2);
  const shown = opening.slice(0, FIRST_LINES).includes(key)
    ? opening
    : [...opening.slice(start, start + FIRST_LINES - 2), key, ...continuation(key)];
  // A heading, or a file's name, says nothing without the line below it.
  const next = message ?? (/:$|^\S+$/.test(line.text) ? opening.find(({ index }) => index > line.index) : undefined);
  // A plain line may be no reason at all, so the line that reports the failure goes with it.
  const second = next ?? (line.is('plain') && isVague(last) && !line.next?.is('wrapper') ? last : undefined);
  return { shown: shown.slice(0, MOST_LINES), gist: second ? [line, second] : [line] };
}

/** What the command said last, before the lines of its wrappers. */
export function closingSnippet(last: LogLine | undefined): Snippet | undefined {
  const said = last ? [last, ...last.above(REACH)].filter(({ text }) => text !== '') : [];
  const own = said.filter((line) => !line.is(...AFTERWORDS, 'passed') && line.level !== 'error');
  const shown = (own.length > 0 ? own : said).slice(0, FIRST_LINES).reverse();
  const [top] = shown;
  if (!top) return undefined;
  // The end of an indented list needs its heading.
  const heading = own.find(({ indent }) => indent < top.indent);
  if (heading?.text.endsWith(':') && heading.index < top.index) shown[0] = heading;
  return { shown, gist: shown.slice(-1) };
}

/** Whether all the lines start or end with the same word, as those of routine work do. */
export function isRoutine({ shown }: Snippet): boolean {
  const share = (at: number): boolean => new Set(shown.map(({ text }) => text.trim().split(' ').at(at))).size === 1;
  return shown.length === FIRST_LINES && (share(0) || share(-1));
}

/** The text of a line, and the rest of its sentence if the tool wrapped that. */
export function unwrapped(line: LogLine): string {
  const parts = [line.text.trim()];
  for (const next of line.below(FIRST_LINES)) {
    const before = parts.at(-1) ?? '';
    const hangs = next.indent > line.indent && /^\s*[a-z]+ [a-z]/.test(next.text) && !/[.:]$/.test(before);
    const goesOn = before.length >= SHORTEST_WRAPPED && (hangs || OPEN_END.test(before));
    if (!goesOn || !next.is('plain', 'trouble')) break;
    parts.push(next.text.trim());
  }
  return parts.join(' ');
}

/** Lines as they were printed, with a mark where something was left out between them. */
export function printedText(lines: LogLine[]): string {
  return lines
    .flatMap((line, at) => {
      const skipped = line.above(REACH).filter(({ index }) => index > (lines[at - 1] ?? line).index);
      const text = cut(line.output.printed.trimEnd(), LONGEST_LINE);
      return skipped.some((one) => !one.is('blank')) ? [CUT_MARK, text] : text;
    })
    .join('\n');
}
