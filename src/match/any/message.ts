// The text that goes with a place: on its own line, below it or above it.
import { indentOf, isBlank } from '../reading/message-text.js';
import { hasGutter, isDrawing, pointedRemark, quotesSource } from './excerpt.js';
import { isOnlyLabel, severityIn, speaksOfTrouble, withoutLabel } from './grade.js';
import { ownWords } from './own-words.js';
import type { Mention } from './page.js';

const MOST_LINES = 6;
const REACH = 14;
// The place completes what was said above:      --> a.c:1      at a.c:1      ╭─[a.c:1]      Location: a.c:1
const LOOKS_UP = /-+>|[╭┌,][─-]|^\W*(?:at|in|on|from|loc(?:ation)?|source)\b/i;
// at f (native)      at a.B.c(Native Method)      [1] f()
const FRAME = /^\s+(?:at \S.*\)$|\[\d+\] )/;
const ONLY_A_KIND = /^(?:parse|syntax|compile|compilation|runtime) error$/i;
const STACK_TITLE = /^\W*(?:stack|back|call)? ?(?:trace|traceback|stack)\b[^:]*:?$|^\s*location:$/i;
// These leave it to the lines below to say what is wrong:      Error found:      not ok 2 adds
const isHeadline = ([first = '', ...rest]: string[]): boolean =>
  first.startsWith('not ok ') ||
  (severityIn([first]) !== undefined && isOnlyLabel(first) && rest.every((text) => /^in /.test(text)));

/** The lines around a place that may hold its message: those from `from` up to `to` belong to no other. */
export interface Surroundings {
  lines: readonly string[];
  at: number;
  from: number;
  to: number;
}

export interface Told {
  /** With their labels. */
  texts: string[];
  /** The first line below those that were used. */
  end: number;
}

type IsProse = (text: string) => boolean;

const says = (text: string): boolean => /\p{L}\P{L}*\p{L}/u.test(withoutLabel(text));

/** Of the two lines above a place, those that are not empty and belong to no other. */
const linesOverhead = ({ lines, at, from }: Surroundings): string[] =>
  lines.slice(Math.max(from, at - 2), at).filter(Boolean);

function proseTest({ source = [], place }: Mention): IsProse {
  return (text) =>
    !isDrawing(text) &&
    !hasGutter(text) &&
    !STACK_TITLE.test(text) &&
    !FRAME.test(text) &&
    !quotesSource(text, source, place.line ?? 0);
}

/** The indented lines that carry a message on. */
function continuation({ lines, at, to }: Surroundings, isProse: IsProse): Told {
  const depth = indentOf(lines[at] ?? '');
  let end = at + 1;
  while (end < to && end - at < MOST_LINES && indentOf(lines[end] ?? '') > depth && isProse(lines[end] ?? '')) end++;
  return { texts: lines.slice(at + 1, end), end };
}

/** The rest of a short paragraph, below a line that only opens it. */
function restOfParagraph({ lines, at, to }: Surroundings, isProse: IsProse): Told {
  let end = at + 1;
  while (end < to && end - at <= MOST_LINES && isProse(lines[end] ?? '') && !severityIn([lines[end] ?? ''])) end++;
  if (!isBlank(lines[end]) || lines.slice(at + 1, end).some((text) => /^\W*\d/.test(text))) end = at + 1;
  return { texts: lines.slice(at + 1, end), end };
}

/** Whether line `start` is a paragraph of its own below an excerpt, of a place that has no message above it. */
function followsExcerpt(around: Surroundings, start: number): boolean {
  const { lines, at } = around;
  const overhead = linesOverhead(around);
  return lines.slice(at + 1, start).some(hasGutter) && isBlank(lines[start + 1]) && !overhead.some(speaksOfTrouble);
}

function below(around: Surroundings, isProse: IsProse): Told | undefined {
  const { lines, at, to } = around;
  for (let start = at + 1; start < Math.min(to, at + REACH); start++) {
    const text = lines[start] ?? '';
    const remark = pointedRemark(text);
    if (remark) return { texts: [remark], end: start + 1 };
    if (!isProse(text)) continue;
    const isApart = isBlank(lines[start - 1]) && start > at + 2 && !speaksOfTrouble(text);
    if (isApart && !followsExcerpt(around, start)) return undefined;
    const { texts, end } = continuation({ ...around, at: start }, isProse);
    return { texts: [text, ...texts], end };
  }
  return undefined;
}

/** From the nearest line with a severity, else from the nearest that speaks of trouble, else the nearest of all. */
function above({ lines, at, from }: Surroundings, isProse: IsProse): Told | undefined {
  const prose = lines.slice(Math.max(from, at - REACH), at).filter(isProse);
  let start = prose.findLastIndex((text) => (severityIn([text]) ?? 'notice') !== 'notice');
  if (start < 0) start = prose.findLastIndex((text) => severityIn([text]) !== undefined);
  if (start < 0) start = prose.findLastIndex(speaksOfTrouble);
  return prose.length > 0 ? { texts: prose.slice(start).slice(0, MOST_LINES), end: at + 1 } : undefined;
}

/** For a place with words of its own, which may be only the start or the end of the message. */
function withOwnWords(own: string[], { before, after }: Mention, around: Surroundings, isProse: IsProse): Told {
  const isTitle = before !== '' && (/^\W*$/.test(after) || (/\(\W?$/.test(before) && isOnlyLabel(own[0] ?? '')));
  const goesOn = own.at(-1)?.endsWith(':') || (isTitle && ONLY_A_KIND.test(own.join(' ')));
  let more = goesOn ? below(around, isProse) : continuation(around, isProse);
  if (isTitle && more?.texts.length === 0) more = restOfParagraph(around, isProse);
  // A sentence that only says where follows the error that it is about.
  const overhead = linesOverhead(around).at(-1) ?? '';
  const isSequel = /\p{L} (?:in|at) \W?$/u.test(before) && !severityIn(own) && severityIn([overhead]) === 'error';
  return { texts: [...(isSequel ? [overhead] : []), ...own, ...(more?.texts ?? [])], end: more?.end ?? around.at + 1 };
}

function looksUp({ before, after }: Mention, around: Surroundings): boolean {
  const { lines, at } = around;
  if (pointedRemark(lines[at + 1] ?? '')) return false;
  const overhead = linesOverhead(around).at(-1) ?? '';
  const isAnnounced = overhead.endsWith(':') || (overhead === lines[at - 1] && severityIn([overhead]) !== undefined);
  return LOOKS_UP.test(before) || (isAnnounced && !after.startsWith(':'));
}

export function toldAt(mention: Mention, around: Surroundings, isFrame: boolean): Told {
  const isProse = proseTest(mention);
  const own = isFrame ? [] : ownWords(mention);
  if (own.some(says)) return withOwnWords(own, mention, around, isProse);
  const isUp = isFrame || (own.length === 0 && looksUp(mention, around));
  const [first, second] = isUp ? [above, below] : [below, above];
  const told = first(around, isProse);
  const isWhole = told ? !(isUp && isHeadline(told.texts)) : FRAME.test(around.lines[around.at - 1] ?? '');
  const more = isWhole ? undefined : second(around, isProse);
  return { texts: [...own, ...(told?.texts ?? []), ...(more?.texts ?? [])], end: (more ?? told)?.end ?? around.at + 1 };
}

/** The message of a stack that ends with its innermost frame. */
export const toldBelow = (mention: Mention, around: Surroundings): Told | undefined =>
  below(around, proseTest(mention));
