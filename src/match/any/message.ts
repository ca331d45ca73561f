// The text that goes with a place: on its own line, below it or above it.
import { indentOf, isBlank } from '../reading/message-text.js';
import { hasGutter, isDrawing, pointedRemark, quotesSource } from './excerpt.js';
import { severityIn, speaksOfTrouble, withoutLabel } from './grade.js';
import type { Mention } from './page.js';

const MOST_LINES = 6;
const REACH = 14;
// What joins a place to the words before it:      … at      … in file "      --> [      Location:
const JOINT =
  /(?:(?:^|[\s(])(?:at|in|on|near|of|from|for|file|location|source|path)\b:?|[^\p{L}\d.!?)\]>}✖✘×✗⚠]|-+>)+$/iu;
// The place completes what was said above:      --> a.c:1      at a.c:1      ╭─[a.c:1]      Location: a.c:1
const LOOKS_UP = /-+>|[╭┌,][─-]|^\W*(?:at|in|on|from|location|source)\b/i;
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
  const lead = before.slice(-200).replace(JOINT, '').trim();
  const rest = after.replace(/^["'’”]?[\s:,;.)\]|│>─╮–—-]*(?=\S|$)/, '').trim();
  return [lead, rest].filter((text) => /[\p{L}✖✘×✗⚠]/u.test(text));
}

function proseTest({ source = [], place }: Mention): (text: string) => boolean {
  return (text) =>
    !isDrawing(text) && !hasGutter(text) && !STACK_TITLE.test(text) && !quotesSource(text, source, place.line ?? 0);
}

/** The indented lines that carry a message on. */
function continuation({ lines, at, to }: Surroundings, isProse: (text: string) => boolean): Told {
  const depth = indentOf(lines[at] ?? '');
  let end = at + 1;
  while (end < to && end - at < MOST_LINES && indentOf(lines[end] ?? '') > depth && isProse(lines[end] ?? '')) end++;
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
  let start = prose.findLastIndex((text) => severityIn([text]) !== undefined);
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
  if (own.some(says)) return join(own.at(-1)?.endsWith(':') ? below(around, isProse) : continuation(around, isProse));
  const overhead = around.at > around.from ? (around.lines[around.at - 1] ?? '') : '';
  const looksUp =
    own.length === 0 &&
    (isFrame ||
      LOOKS_UP.test(mention.before) ||
      (severityIn([overhead]) !== undefined && !mention.after.startsWith(':')));
  const [first, second] = looksUp ? [above, below] : [below, above];
  return join(first(around, isProse) ?? second(around, isProse));
}

/** The message of a stack that ends with its innermost frame. */
export const toldBelow = (mention: Mention, around: Surroundings): Told | undefined =>
  below(around, proseTest(mention));
