// What the source of a cue says about its first character. A full parser would take longer to load than this saves.

const TOKEN = /\\.|\[(?:\\.|[^\]])*\]|\{[\w,]+\}|./sy;
const STRUCTURE = /\\.|\[(?:\\.|[^\]])*\]|[()]/gs;
const STRUCTURE_AND_BARS = /\\.|\[(?:\\.|[^\]])*\]|[()|]/gs;
const LITERAL = /^(?:[^.]|\\\W)$/;
const QUANTIFIER = /^(?:[?*+]|\{[\d,]+\})$/;
const OPTIONAL = /^(?:[?*]|\{0)/;
/** A blank, its quantifier, or a look behind. */
const BEFORE_TEXT = /^(?:[ ?*+]|\\t|\[ \\t\]|\{[\d,]+\}|\(\?<[=!].*)$/s;
/** Escapes that are no single character, or not all of one. */
const UNCLEAR = /^(?:\\[bBcukx1-9]|[$^])/;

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

/** Each token that is in no group, and each outermost group, in order. */
export function elementsOf(source: string): string[] {
  const elements: string[] = [];
  for (let start = 0, end = 0; start < source.length; start = end) {
    TOKEN.lastIndex = start;
    end = source[start] === '(' ? endOfGroup(source, start) : TOKEN.test(source) ? TOKEN.lastIndex : source.length;
    elements.push(source.slice(start, end));
  }
  return elements;
}

/** The same, each with its quantifier. */
export function termsOf(source: string): string[] {
  const terms: string[] = [];
  for (const element of elementsOf(source)) terms.push(QUANTIFIER.test(element) ? terms.pop() + element : element);
  return terms;
}

export function alternativesOf(source: string): string[] {
  const alternatives: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of source.matchAll(STRUCTURE_AND_BARS)) {
    depth += Number(token === '(') - Number(token === ')');
    if (token !== '|' || depth > 0) continue;
    alternatives.push(source.slice(start, index));
    start = index + 1;
  }
  return [...alternatives, source.slice(start)];
}

/** The elements, each one character wide, that a match can start with. Undefined stands for any character. */
function firstElementsOf(elements: string[]): string[] | undefined {
  const [first, next = '', ...rest] = elements;
  if (first?.startsWith('(?<') || first?.startsWith('(?!')) return firstElementsOf(elements.slice(1));
  if (first === undefined || UNCLEAR.test(first) || /^\((?!\?:)/.test(first)) return undefined;
  const choices = first.startsWith('(')
    ? alternativesOf(first.slice(3, -1)).map((one) => firstElementsOf(elementsOf(one)))
    : [[first]];
  if (OPTIONAL.test(next)) choices.push(rest[0] === '?' ? undefined : firstElementsOf(rest));
  return choices.includes(undefined) ? undefined : choices.flatMap((choice) => choice ?? []);
}

/** Stands for every character beyond ASCII. */
export const NOT_ASCII = '\x80';
const MAY_GO_BEYOND_ASCII = /[^ -~]|\\[sux]/;

/** Few alternatives open in a way of their own. */
const compiled = new Map<string, RegExp>();

function testOf(elements: string[]): (char: string) => boolean {
  const firsts = firstElementsOf(elements);
  if (!firsts) return () => true;
  const source = firsts.join('|');
  const admitsOthers = MAY_GO_BEYOND_ASCII.test(source);
  if (firsts.every((first) => LITERAL.test(first))) {
    return (char) => (char === NOT_ASCII ? admitsOthers : firsts.some((first) => first.at(-1) === char));
  }
  const pattern = compiled.get(source) ?? new RegExp(source);
  compiled.set(source, pattern);
  return (char) => pattern.test(char) || (char === NOT_ASCII && admitsOthers);
}

/** A test that is false only if no match of the alternative can start with a character, or with blanks and then that. */
export function openingOf(alternative: string): (char: string, isAfterBlanks: boolean) => boolean {
  const elements = elementsOf(alternative);
  const admits = testOf(elements);
  if (!admits(' ') && !admits('\t')) return (char, isAfterBlanks) => !isAfterBlanks && admits(char);
  const text = elements.findIndex((element) => !BEFORE_TEXT.test(element));
  const rest = testOf(text < 0 ? [] : elements.slice(text));
  const hasMoreBlanks = rest(' ') || rest('\t');
  return (char, isAfterBlanks) => (isAfterBlanks ? hasMoreBlanks || rest(char) : admits(char));
}

/** The pattern that matches the same text, read backwards. */
function mirrored(source: string): string {
  const turned = (term: string): string =>
    term.replace(/^\(\?:(.*)\)/s, (_, inner: string) => `(?:${mirrored(inner)})`);
  return alternativesOf(source)
    .map((alternative) => termsOf(alternative).map(turned).reverse().join(''))
    .join('|');
}

/** For an alternative that starts by looking behind a colon, a test of the character that may stand before the colon. */
export function closingOf(alternative: string): ((char: string) => boolean) | undefined {
  if (!alternative.startsWith('(?<=')) return undefined;
  const backwards = alternativesOf(mirrored(alternative.slice(4, endOfGroup(alternative, 0) - 1)));
  if (!backwards.every((one) => /^:[^?*+{]/.test(one))) return undefined;
  const tests = backwards.map((one) => testOf(elementsOf(one.slice(1))));
  return (char) => tests.some((test) => test(char));
}
