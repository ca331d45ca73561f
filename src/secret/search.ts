import { anyOf, escapeRegExp } from '../text/regexp.js';
import { longestFirst } from './rewrite.js';

/** A longer text is looked for only as it is, as its pattern would be too large to compile. */
export const LONGEST_ESCAPED = 300;

interface Search {
  secret: string;
  cue: string;
  pattern?: RegExp | string;
}

/** A character as it is, or as a URL, JSON, XML or a shell's quotes have it. */
function characterPattern(character: string): string {
  if (/[a-zA-Z\d]/.test(character)) return character;
  const percent = Buffer.from(character).toString('hex').replace(/../g, '%$&');
  const escapes = [percent, percent.toUpperCase(), `(?:\\\\u[\\da-fA-F]{4}){${character.length}}`, '&#?\\w{2,7};'];
  const special = { ' ': '|\\+', "'": "|'\\\\''" }[character] ?? '';
  return `(?:${escapes.join('|')}${special}|\\\\?${escapeRegExp(character)})`;
}

/** Letters and digits of a secret, which no escaping changes. */
const cueOf = (secret: string): string => longestFirst(secret.match(/[a-zA-Z\d]+/g) ?? [])[0]?.slice(-12) ?? '';

/**
 * Gives a function that replaces some secrets in a text, whichever of their characters are escaped. Under `asWords`, a
 * short one does not count inside a longer word. One pattern for them all could be too large to compile, so each gets
 * its own, once a text has its cue.
 */
export function replacerOf(secrets: string[], { asWords = false } = {}) {
  const patternOf = (secret: string): RegExp | string => {
    if (secret.length > LONGEST_ESCAPED) return secret;
    const source = [...secret].map(characterPattern).join('');
    const isShortWord = asWords && secret.length < 8 && !/\d/.test(secret);
    return new RegExp(isShortWord ? `(?<![a-zA-Z])${source}(?![a-zA-Z])` : source, 'g');
  };
  const searches: Search[] = longestFirst(secrets).map((secret) => ({ secret, cue: cueOf(secret) }));
  const anyCue = anyOf([...new Set(searches.map(({ cue }) => cue))]);
  return (text: string, instead: (found: string) => string = () => '***'): string => {
    if (!anyCue.test(text)) return text;
    let rest = text;
    for (const search of searches) {
      if (!rest.includes(search.cue)) continue;
      search.pattern ??= patternOf(search.secret);
      rest = rest.replaceAll(search.pattern, instead);
    }
    return rest;
  };
}
