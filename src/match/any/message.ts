// The text that goes with a place: on its own line, below it or above it.
import { matches, speaksOfTrouble } from '../../classify/classify.js';
import { isOnlyLabel, severityIn, withoutLabel } from '../../classify/severity.js';
import { indentOf, isBlank } from '../reading/message-text.js';
import { hasGutter, isDrawing, pointedRemark, quotesSource } from './excerpt.js';
import type { Mention } from './output.js';
import { ownWords } from './own-words.js';

const MOST_LINES = 6;
const REACH = 14;
// The place completes what was said above:      --> a.c:1      at a.c:1      ╭─[a.c:1]      Location: a.c:1
const LOOKS_UP = /-+>|[╭┌,][─-]|^\W*(?:at|in|on|from|loc(?:ation)?|source)\b/i;
const ONLY_A_KIND = /^(?:parse|syntax|compile|compilation|runtime) error$/i;
// These leave it to the lines below to say what is wrong:      Error found:      not ok 2 adds
const isHeadline = ([first = '', ...rest]: string[]): boolean =>
  first.startsWith('not ok ') ||
  (severityIn([first]) !== undefined && isOnlyLabel(first) && rest.every((text) => /^in /.test(text)));

/** The lines around a place that may hold its message: those from `from` up to `to` belong to no other. */
export interface LineRange {
  lines: readonly string[];
  at: number;
  from: number;
  to: number;
}

export interface MessageLines {
  /** With their labels. */
  texts: string[];
  /** The first line below those that were used. */
  end: number;
}

type IsProse = (text: string) => boolean;

const hasWords = (text: string): boolean => /\p{L}\P{L}*\p{L}/u.test(withoutLabel(text));

/** Of the two lines above a place, those that are not empty and belong to no other. */
const linesAbove = ({ lines, at, from }: LineRange): string[] =>
  lines.slice(Math.max(from, at - 2), at).filter(Boolean);

function proseTest({ source = [], place }: Mention): IsProse {
  return (text) =>
    !isDrawing(text) &&
    !hasGutter(text) &&
    !matches(text, 'frame') &&
    !/^\s*location:$/i.test(text) &&
    !quotesSource(text, source, place.line ?? 0);
}

/** The indented lines that carry a message on. */
function continuation({ lines, at, to }: LineRange, isProse: IsProse): MessageLines {
  const depth = indentOf(lines[at] ?? '');
  let end = at + 1;
  while (end < to && end - at < MOST_LINES && indentOf(lines[end] ?? '') > depth && isProse(lines[end] ?? '')) end++;
  return { texts: lines.slice(at + 1, end), end };
}

/** The rest of a short paragraph, below a line that only opens it. */
function restOfParagraph({ lines, at, to }: LineRange, isProse: IsProse): MessageLines {
  let end = at + 1;
  while (end < to && end - at <= MOST_LINES && isProse(lines[end] ?? '') && !severityIn([lines[end] ?? ''])) end++;
  if (!isBlank(lines[end]) || lines.slice(at + 1, end).some((text) => /^\W*\d/.test(text))) end = at + 1;
  return { texts: lines.slice(at + 1, end), end };
}

/** Whether line `start` is a paragraph of its own below an excerpt, of a place that has no message above it. */
function followsExcerpt(range: LineRange, start: number): boolean {
  const { lines, at } = range;
  const previous = linesAbove(range);
  return lines.slice(at + 1, start).some(hasGutter) && isBlank(lines[start + 1]) && !previous.some(speaksOfTrouble);
}

function below(range: LineRange, isProse: IsProse): MessageLines | undefined {
  const { lines, at, to } = range;
  for (let start = at + 1; start < Math.min(to, at + REACH); start++) {
    const text = lines[start] ?? '';
    const remark = pointedRemark(text);
    if (remark) return { texts: [remark], end: start + 1 };
    if (!isProse(text)) continue;
    const isApart = isBlank(lines[start - 1]) && start > at + 2 && !speaksOfTrouble(text);
    if (isApart && !followsExcerpt(range, start)) return undefined;
    const { texts, end } = continuation({ ...range, at: start }, isProse);
    return { texts: [text, ...texts], end };
  }
  return undefined;
}

/** From the nearest line with a severity, else from the nearest that speaks of trouble, else the nearest of all. */
function above({ lines, at, from }: LineRange, isProse: IsProse): MessageLines | undefined {
  const prose = lines.slice(Math.max(from, at - REACH), at).filter(isProse);
  let start = prose.findLastIndex((text) => (severityIn([text]) ?? 'notice') !== 'notice');
  if (start < 0) start = prose.findLastIndex((text) => severityIn([text]) !== undefined);
  if (start < 0) start = prose.findLastIndex(speaksOfTrouble);
  return prose.length > 0 ? { texts: prose.slice(start).slice(0, MOST_LINES), end: at + 1 } : undefined;
}

/** For a place with words of its own, which may be only the start or the end of the message. */
function withOwnWords(own: string[], { before, after }: Mention, range: LineRange, isProse: IsProse): MessageLines {
  const isTitle = before !== '' && (/^\W*$/.test(after) || (/\(\W?$/.test(before) && isOnlyLabel(own[0] ?? '')));
  const goesOn = own.at(-1)?.endsWith(':') || (isTitle && ONLY_A_KIND.test(own.join(' ')));
  let more = goesOn ? below(range, isProse) : continuation(range, isProse);
  if (isTitle && more?.texts.length === 0) more = restOfParagraph(range, isProse);
  // A sentence that only says where follows the error that it is about.
  const previous = linesAbove(range).at(-1) ?? '';
  const isSequel = /\p{L} (?:in|at) \W?$/u.test(before) && !severityIn(own) && severityIn([previous]) === 'error';
  return { texts: [...(isSequel ? [previous] : []), ...own, ...(more?.texts ?? [])], end: more?.end ?? range.at + 1 };
}

function looksUp({ before, after }: Mention, range: LineRange): boolean {
  const { lines, at } = range;
  if (pointedRemark(lines[at + 1] ?? '')) return false;
  const previous = linesAbove(range).at(-1) ?? '';
  const isAnnounced = previous.endsWith(':') || (previous === lines[at - 1] && severityIn([previous]) !== undefined);
  return LOOKS_UP.test(before) || (isAnnounced && !after.startsWith(':'));
}

export function messageAt(mention: Mention, range: LineRange, isFrame: boolean): MessageLines {
  const isProse = proseTest(mention);
  const own = isFrame ? [] : ownWords(mention);
  if (own.some(hasWords)) return withOwnWords(own, mention, range, isProse);
  const isUp = isFrame || (own.length === 0 && looksUp(mention, range));
  const [first, second] = isUp ? [above, below] : [below, above];
  const found = first(range, isProse);
  const isWhole = found && !(isUp && isHeadline(found.texts));
  const more = isWhole ? undefined : second(range, isProse);
  return {
    texts: [...own, ...(found?.texts ?? []), ...(more?.texts ?? [])],
    end: (more ?? found)?.end ?? range.at + 1,
  };
}

/** The message of a stack that ends with its innermost frame. */
export const messageBelow = (mention: Mention, range: LineRange): MessageLines | undefined =>
  below(range, proseTest(mention));
