// The words that share a line with a place.
import { isOnlyLabel, withoutLabel } from '../../classify/severity.js';
import type { Mention } from './output.js';

const LONGEST_LEAD = 200;
// What joins a place to the words before it:      … at      … in file "      --> [      Location:
const JOINT =
  /(?:(?:^|[\s(])(?:at|in|on|near|of|from|for|(?:test )?file|loc(?:ation)?|source|path)\b|[^\p{L}\d.!?)\]>}✖✘×✗⚠⚡]|->)+$/iu;
const CLOSING_QUOTE = /^["'`’](?=[\s,.])/;
// What is left of the position, and the marks that part it from the message:      (3,9):      " -
const AFTER_A_PLACE = /^["'’”]?(?: ?\((?:C )?\d+[,+-]\d+\))?[\s:,;.)\]|│>─╮–—^-]*/;
// The right edge of a table or a banner
const BORDER = / (?:[─━]{3,200}|[|│])$/;
const WORD_OR_SIGN = /[\p{L}✖✘×✗⚠⚡]/u;

/** The words before and after a place, without what joins them to it. */
export function ownWords({ before, after }: Mention): string[] {
  const near = before.slice(-LONGEST_LEAD);
  const bare = near.replace(JOINT, '');
  const lead = bare + (CLOSING_QUOTE.exec(near.slice(bare.length))?.[0] ?? '');
  const rest = after.replace(AFTER_A_PLACE, '').replace(BORDER, '');
  return [lead, rest].map((text) => text.trim()).filter((text) => WORD_OR_SIGN.test(text));
}

/** The texts as one message, without what only names the tool, the severity or the rule. */
export function joinMessage(texts: string[], code?: string): string {
  const [first = '', ...rest] = texts;
  const kept = rest.length > 0 && isOnlyLabel(first) ? rest : texts;
  const message = kept.map(withoutLabel).filter(Boolean).join('\n');
  return code && message.startsWith(code) ? message.slice(code.length).replace(/^:?\s+/, '') || message : message;
}
