// What the text of a file says for or against its being the one that a tool means.

import type { Place } from '../match/matcher.js';
import { squeezed } from '../text/squeezed.js';

const TAB_WIDTH = 8;
const MOST_NAMES = 8;
// 'total'   `total`   ‘total’   "total"
const QUOTED_NAME = /['"`‘“]([A-Za-z_$][\w$]{1,80})(?=['"`’”(])/g;
/** Messages quote these, and any line of source may have them. */
const COMMON =
  /^(?:string|number|bool(?:ean)?|u?int\d*|float|double|char|long|str|void|null|nil|none|undefined|any|unknown|never|object|true|false|const|let|var|if|in|of|as|is|for|new|this|self|return|function|import|export|class|type)$/i;

/** A file and a tool's output may be in different encodings, which agree only on ASCII. */
function mayDifferInEncoding(text: string, quote: string): boolean {
  const [start, quotedStart] = [text, quote].map((line) => /^\p{ASCII}*(?=\P{ASCII})/u.exec(line)?.[0]);
  return start !== undefined && start === quotedStart;
}

/** Whether the file has the quoted line where the tool says. Undefined if that cannot be known. */
export function hasQuote(lines: readonly string[] | undefined, { line, source, word }: Place): boolean | undefined {
  if (!line || !lines) return undefined;
  const text = lines[line - 1] ?? '';
  if (word) return text.toLowerCase().includes(word.toLowerCase());
  // Tools shorten a long line with dots at either end.
  const quote = text === source ? source.trim() : squeezed(source ?? '').replace(/^(?:\.\.\.|…)|(?:\.\.\.|…)$/g, '');
  if (!quote) return undefined;
  const actual = squeezed(text);
  if (text === source || actual === quote || (quote.length >= 8 && actual.includes(quote))) return true;
  return mayDifferInEncoding(actual, quote) ? undefined : false;
}

/** False if the file has no such line or column, however the tool counts tabs and wide characters. */
export function hasPosition(lines: readonly string[] | undefined, { line, column = 0 }: Place): boolean {
  if (!line || !lines) return true;
  const text = lines[line - 1];
  if (text === undefined) return false;
  // A tool may point just past the end of the line, or past its CR.
  return column <= Buffer.byteLength(text.replaceAll('\t', ' '.repeat(TAB_WIDTH))) + 2;
}

/** The names that the first line of a message quotes. */
export function namesIn(message: string): string[] {
  const [first = ''] = message.split('\n', 1);
  const names = [...first.matchAll(QUOTED_NAME)].map(([, name = '']) => name);
  return names.filter((name) => !COMMON.test(name)).slice(0, MOST_NAMES);
}

export function hasName(lines: readonly string[] | undefined, { line = 0 }: Place, names: string[]): boolean {
  return (lines?.[line - 1] ?? '').split(/[^\w$]+/).some((word) => names.includes(word));
}
