// The text that goes with a place: on its own line, below it or above it.
import { indentOf, isBlank } from '../reading/message-text.js';
import { hasGutter, isDrawing, pointedRemark, quotesSource } from './excerpt.js';
import { isOnlyLabel, severityIn, speaksOfTrouble, withoutClosingLabel, withoutLabel } from './grade.js';
import type { Mention } from './page.js';

const MOST_LINES = 6;
const REACH = 14;
// What joins a place to the words before it:      … at      … in file "      --> [      Location:
const JOINT =
  /(?:(?:^|[\s(])(?:at|in|on|near|of|from|for|file|location|source|path)\b:?|[^\p{L}\d.!?)\]>}✖✘×✗⚠⚡]|-+>)+$/iu;
const CLOSING_QUOTE = /^["'`’](?=[\s,.])/;
// What is left of the position, and the marks that part it from the message:      (3,9):      " -
const AFTER_A_PLACE = /^["'’”]?(?: ?\((?:C )?\d+[,+-]\d+\))?[\s:,;.)\]|│>─╮–—-]*/;
// The place completes what was said above:      --> a.c:1      at a.c:1      ╭─[a.c:1]      Location: a.c:1
const LOOKS_UP = /-+>|[╭┌,][─-]|^\W*(?:at|in|on|from|location|source)\b/i;
// at f (native)      at a.B.c(Native Method)      [1] f()
const FRAME = /^\s+(?:at \S.*\)$|\[\d+\] )/;
const STACK_TITLE = /^\W*(?:stack|back|call)? ?(?:trace|traceback|stack)\b[^:]*:?$/i;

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

const says = (text: string): boolean => /\p{L}.*\p{L}/u.test(withoutLabel(text));

/** The words before and after a place, without what joins them to it. */
export function ownWords({ before, after }: Mention): string[] {
  const near = before.slice(-200);
  const bare = near.replace(JOINT, '');
  const lead = (bare + (CLOSING_QUOTE.exec(near.slice(bare.length))?.[0] ?? '')).trim();
  const rest = after
    .replace(AFTER_A_PLACE, '')
    .replace(/ [─━]{3,}$/, '')
    .trim();
  return [lead, rest].filter((text) => /[\p{L}✖✘×✗⚠⚡]/u.test(text));
}

function proseTest({ source = [], place }: Mention): (text: string) => boolean {
  return (text) =>
    !isDrawing(text) &&
    !hasGutter(text) &&
    !STACK_TITLE.test(text) &&
    !FRAME.test(text) &&
    !quotesSource(text, source, place.line ?? 0);
}

/** The indented lines that carry a message on. */
function continuation({ lines, at, to }: Surroundings, isProse: (text: string) => boolean): Told {
  const depth = indentOf(lines[at] ?? '');
  let end = at + 1;
  while (end < to && end - at < MOST_LINES && indentOf(lines[end] ?? '') > depth && isProse(lines[end] ?? '')) end++;
  return { texts: lines.slice(at + 1, end), end };
}

/** The rest of a short paragraph, below a line that only opens it. */
function restOfParagraph({ lines, at, to }: Surroundings, isProse: (text: string) => boolean): Told {
  let end = at + 1;
  while (end < to && end - at <= MOST_LINES && isProse(lines[end] ?? '') && !severityIn([lines[end] ?? ''])) end++;
  if (!isBlank(lines[end]) || lines.slice(at + 1, end).some((text) => /^\W*\d/.test(text))) end = at + 1;
  return { texts: lines.slice(at + 1, end), end };
}

function below(around: Surroundings, isProse: (text: string) => boolean): Told | undefined {
  const { lines, at, to } = around;
  for (let start = at + 1; start < Math.min(to, at + REACH); start++) {
    const text = lines[start] ?? '';
    const remark = pointedRemark(text);
    if (remark) return { texts: [remark], end: start + 1 };
    if (!isProse(text)) continue;
    if (isBlank(lines[start - 1]) && start > at + 2 && !speaksOfTrouble(text)) return undefined;
    const { texts, end } = continuation({ ...around, at: start }, isProse);
    return { texts: [text, ...texts], end };
  }
  return undefined;
}

/** From the nearest line with a severity, else from the nearest that speaks of trouble, else the nearest of all. */
function above({ lines, at, from }: Surroundings, isProse: (text: string) => boolean): Told | undefined {
  const prose = lines.slice(Math.max(from, at - REACH), at).filter(isProse);
  let start = prose.findLastIndex((text) => (severityIn([text]) ?? 'notice') !== 'notice');
  if (start < 0) start = prose.findLastIndex((text) => severityIn([text]) !== undefined);
  if (start < 0) start = prose.findLastIndex(speaksOfTrouble);
  return prose.length > 0 ? { texts: prose.slice(start).slice(0, MOST_LINES), end: at + 1 } : undefined;
}

export function toldAt(mention: Mention, around: Surroundings, isFrame: boolean): Told {
  const isProse = proseTest(mention);
  const own = isFrame ? [] : ownWords(mention);
  const join = (told: Told | undefined): Told => ({
    texts: [...own, ...(told?.texts ?? [])],
    end: told?.end ?? around.at + 1,
  });
  if (own.some(says)) {
    if (own.at(-1)?.endsWith(':')) return join(below(around, isProse));
    const more = continuation(around, isProse);
    const isTitle = mention.before !== '' && (/^\W*$/.test(mention.after) || isOnlyLabel(own[0] ?? ''));
    return join(more.texts.length === 0 && isTitle ? restOfParagraph(around, isProse) : more);
  }
  const overhead = around.lines.slice(Math.max(around.from, around.at - 2), around.at).findLast(Boolean) ?? '';
  const isAnnounced = overhead.endsWith(':') || (overhead === around.lines[around.at - 1] && severityIn([overhead]));
  const looksUp =
    own.length === 0 &&
    !pointedRemark(around.lines[around.at + 1] ?? '') &&
    (isFrame || LOOKS_UP.test(mention.before) || (isAnnounced && !mention.after.startsWith(':')));
  const [first, second] = looksUp ? [above, below] : [below, above];
  const told = first(around, isProse);
  // `Error found:` leaves it to the lines below to say which.
  const isHeadline = looksUp && !isFrame && told !== undefined && isOnlyLabel(told.texts.join(' '));
  const more = told && !isHeadline ? undefined : second(around, isProse);
  return join({ texts: [...(told?.texts ?? []), ...(more?.texts ?? [])], end: (more ?? told)?.end ?? around.at + 1 });
}

/** The texts as one message, without what only names the tool or the severity. */
export function messageOf(texts: string[]): string {
  const [first = '', ...rest] = texts;
  const lead = rest.length === 0 ? [first] : isOnlyLabel(first) ? [] : [withoutClosingLabel(first)];
  return [...lead, ...rest].map(withoutLabel).filter(Boolean).join('\n');
}

/** The message of a stack that ends with its innermost frame. */
export const toldBelow = (mention: Mention, around: Surroundings): Told | undefined =>
  below(around, proseTest(mention));
