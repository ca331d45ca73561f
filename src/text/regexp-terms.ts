// Takes the source of one of our own regular expressions apart. A full parser would take longer to load than it saves.
import { execAt, matchesAt } from './regexp.js';

/** A name in braces is one token, as it is a field in the pattern of a shape. */
const TOKEN = /\\(?:x\w\w|u\w{4}|.)|\[(?:\\.|[^\]])*\]|\{[a-z]\w+\}|./sy;
const QUANTIFIER = /(?:[?*+]|\{(\d+)(,\d*)?\})\??/y;
const STRUCTURE = /\\.|\[(?:\\.|[^\]])*\]|[()|]/gs;

/** A character, a class, an assertion or a whole group, and how often it stands. */
export interface Term {
  atom: string;
  least: number;
  most: number;
  /** The atom with its quantifier. */
  source: string;
}

/** Where the group that opens at `start` ends. */
function endOfGroup(source: string, start: number): number {
  let depth = 0;
  STRUCTURE.lastIndex = start;
  for (let found = STRUCTURE.exec(source); found; found = STRUCTURE.exec(source)) {
    if (found[0] === '(') depth++;
    else if (found[0] === ')' && --depth === 0) return STRUCTURE.lastIndex;
  }
  return source.length;
}

function endOfAtom(source: string, start: number): number {
  if (source[start] === '(') return endOfGroup(source, start);
  return matchesAt(TOKEN, source, start) ? TOKEN.lastIndex : source.length;
}

function boundsOf([quantifier, least, upTo]: RegExpExecArray): [least: number, most: number] {
  if (least === undefined) return [quantifier.startsWith('+') ? 1 : 0, quantifier.startsWith('?') ? 1 : Infinity];
  if (upTo === undefined) return [Number(least), Number(least)];
  return [Number(least), upTo === ',' ? Infinity : Number(upTo.slice(1))];
}

export function termAt(source: string, start: number): Term {
  const atom = source.slice(start, endOfAtom(source, start));
  const quantifier = execAt(QUANTIFIER, source, start + atom.length);
  if (!quantifier) return { atom, least: 1, most: 1, source: atom };
  const [least, most] = boundsOf(quantifier);
  return { atom, least, most, source: atom + quantifier[0] };
}

export function termsOf(source: string): Term[] {
  const terms: Term[] = [];
  for (let start = 0; start < source.length; ) {
    const term = termAt(source, start);
    terms.push(term);
    start += term.source.length;
  }
  return terms;
}

export function alternativesOf(source: string): string[] {
  if (!source.includes('|')) return [source];
  const alternatives: string[] = [];
  let [start, depth] = [0, 0];
  STRUCTURE.lastIndex = 0;
  for (const { 0: token, index } of source.matchAll(STRUCTURE)) {
    depth += Number(token === '(') - Number(token === ')');
    if (token !== '|' || depth > 0) continue;
    alternatives.push(source.slice(start, index));
    start = index + 1;
  }
  return [...alternatives, source.slice(start)];
}

/** What stands between the brackets of a group or a look-around. */
export const insideOf = (group: string): string => group.slice(0, -1).replace(/^\((?:\?(?::|<?[=!]|<\w+>))?/, '');

/** The pattern that matches the same text, read backwards. Its look-arounds no longer mean anything. */
export function mirrored(source: string): string {
  const turned = ({ atom, source }: Term): string =>
    isGroup(atom) ? `(?:${mirrored(insideOf(atom))})${source.slice(atom.length)}` : source;
  return alternativesOf(source)
    .map((alternative) => termsOf(alternative).map(turned).reverse().join(''))
    .join('|');
}

/** Whether the atom matches no text of its own. */
export const isAssertion = (atom: string): boolean => /^(?:[$^]|\\[bB]|\(\?<?[=!])/.test(atom);

export const isGroup = (atom: string): boolean => atom.startsWith('(') && !isAssertion(atom);
