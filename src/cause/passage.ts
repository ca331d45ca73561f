import { indentOf } from '../match/reading/message-text.js';
import { CUT_MARK, cut } from '../text/cut.js';
import { type Clues, isHeading, type Kind } from './clues.js';

const MOST_LINES = 12;
const MOST_FRAMES = 2;
const MOST_UNRELATED = 2;
const LONGEST_LINE = 400;
/** What matters must be among the first lines: nobody reads on if those say nothing. */
const AT_A_GLANCE = 4;
/** A test's message may come after its stack or its source. */
const REACH = 60;
const REACH_OVER_OTHER_TEXT = 8;

const MESSAGES = new Set<Kind>(['decisive', 'diagnostic', 'tagged', 'mismatch', 'finding', 'complaint']);
const ENDS_A_TEST = new Set<Kind>(['test', 'numbered', 'progress', 'repeat']);
const AFTERWORDS = new Set<Kind>(['blank', 'frame', 'boilerplate', 'repeat']);
const SAYS_NOTHING = new Set<Kind>(['blank', 'frame', 'source', 'boilerplate', 'progress', 'repeat']);

/** A line with what it takes to understand it. Both lists are of indexes of lines. */
export interface Passage {
  shown: number[];
  /** The one or two that sum it up. */
  gist: number[];
}

/** The line that says why the test at a heading failed: one with words of trouble, else the first that is set in. */
export function messageOfTest(clues: Clues, heading: number): number | undefined {
  const own = clues.at(heading);
  let setIn: number | undefined;
  let unexplained = 0;
  for (const index of clues.near(heading, REACH)) {
    const { kind, text } = clues.at(index);
    if (MESSAGES.has(kind)) return index;
    if (ENDS_A_TEST.has(kind)) break;
    if (kind !== 'plain') continue;
    const followsOn = own.kind === 'test' && (indentOf(text) > indentOf(own.text) || own.text.endsWith(':'));
    if (followsOn && unexplained === 0) setIn ??= index;
    if (indentOf(text) <= indentOf(own.text) || own.kind === 'numbered') unexplained++;
    if (unexplained > REACH_OVER_OTHER_TEXT) break;
  }
  return setIn;
}

/** The lines above that this one goes on from. */
function leadIn(clues: Clues, index: number): number[] {
  const own = clues.at(index);
  // A test may print its message before it is known to have failed.
  if (isHeading(own)) {
    return clues.near(index, -1).filter((above) => MESSAGES.has(clues.at(above).kind) && !clues.at(above).logged);
  }
  // They are likely to name its test.
  if (own.kind === 'mismatch') {
    return clues
      .near(index, -2)
      .filter((above) => !SAYS_NOTHING.has(clues.at(above).kind))
      .reverse();
  }
  return clues.near(index, -1).filter((above) => {
    const { kind, text } = clues.at(above);
    if (text.endsWith(':') && kind !== 'frame') return true;
    if (SAYS_NOTHING.has(kind)) return false;
    return kind !== 'plain' || indentOf(text) < indentOf(own.text) || own.kind === 'complaint';
  });
}

/** The lines below that go on from one. */
function sequel(clues: Clues, index: number): number[] {
  const indent = indentOf(clues.at(index).text);
  const taken: number[] = [];
  let frames = 0;
  let unrelated = 0;
  for (const below of clues.near(index, REACH)) {
    const { kind, text, level } = clues.at(below);
    const isInDiff = /^\s*[-+@]/.test(text);
    if (kind === 'boilerplate' || (kind === 'progress' && !isInDiff)) break;
    const belongs = kind !== 'plain' || level === 'error' || indentOf(text) > indent || isInDiff;
    if (!belongs && ++unrelated > MOST_UNRELATED) break;
    if (kind === 'frame' ? ++frames <= MOST_FRAMES : kind !== 'blank' || text.includes('^')) taken.push(below);
    if (kind === 'repeat' || taken.length === MOST_LINES) break;
  }
  return taken;
}

/** The passage that starts at a line. `last` is the line that ends its run of errors, and may sum them up. */
export function passageAt(clues: Clues, index: number, last: number): Passage {
  const own = clues.at(index);
  const opening = [...leadIn(clues, index), index, ...sequel(clues, index)];
  const message = isHeading(own) ? messageOfTest(clues, index) : undefined;
  const sumsUp = ['decisive', 'tagged', 'complaint'].includes(own.kind);
  const key = message ?? (sumsUp ? last : index);
  const shown = opening.slice(0, AT_A_GLANCE + 1).includes(key)
    ? opening
    : [...opening.slice(0, AT_A_GLANCE - 1), key, ...sequel(clues, key)];
  const next = message ?? (own.text.endsWith(':') ? opening.find((one) => one > index) : undefined);
  return { shown: shown.slice(0, MOST_LINES), gist: next === undefined ? [index] : [index, next] };
}

/** With no word of trouble near the end, a command's last words are the best that there is. */
export function lastWords(clues: Clues): Passage | undefined {
  const last = clues.lines.length - 1;
  const said = [last, ...clues.near(last, -REACH)].filter((index) => clues.at(index).text !== '');
  const own = said.filter((index) => !AFTERWORDS.has(clues.at(index).kind) && clues.at(index).level !== 'error');
  const shown = (own.length > 0 ? own : said).slice(0, AT_A_GLANCE + 1).reverse();
  return shown.length > 0 ? { shown, gist: shown.slice(-1) } : undefined;
}

/** Lines as they were printed, with a mark where something was left out between them. */
export function textOf(clues: Clues, indexes: number[]): string {
  return indexes
    .flatMap((index, at) => {
      const skipped = clues.near(index, -REACH).filter((above) => above > (indexes[at - 1] ?? index));
      const line = cut(clues.lines[index]?.printed.trimEnd() ?? '', LONGEST_LINE);
      return skipped.some((one) => clues.at(one).kind !== 'blank') ? [CUT_MARK, line] : line;
    })
    .join('\n');
}
