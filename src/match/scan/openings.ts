// What the source of a cue says about its first character. A full parser would take longer to load than this saves.

const TOKEN = /\(\?<?[:=!]|\\.|\[(?:\\.|[^\]])*\]|\{[\d,]+\}|./gs;
const LITERAL = /^(?:[^.]|\\\W)$/;
const OPTIONAL = /^(?:[?*]|\{0)/;
/** A blank, its quantifier, or a look behind. */
const BEFORE_TEXT = /^(?:[ ?*+]|\\t|\[ \\t\]|\{[\d,]+\}|\(\?<[=!].*)$/s;
/** Escapes that are no single character, or not all of one. */
const UNCLEAR = /^(?:\\[bBcukx1-9]|[$^])/;

/** Each token that is in no group, and each outermost group, in order. */
export function elementsOf(source: string): string[] {
  const elements: string[] = [];
  let depth = 0;
  for (const token of source.match(TOKEN) ?? []) {
    elements.push(depth > 0 ? elements.pop() + token : token);
    depth += Number(token.startsWith('(')) - Number(token === ')');
  }
  return elements;
}

export function alternativesOf(source: string): string[] {
  const alternatives = [''];
  for (const element of elementsOf(source)) alternatives.push(element === '|' ? '' : alternatives.pop() + element);
  return alternatives;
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

/** Few alternatives open in a way of their own. */
const compiled = new Map<string, RegExp>();

function testOf(elements: string[]): (char: string) => boolean {
  const firsts = firstElementsOf(elements);
  if (!firsts) return () => true;
  if (firsts.every((first) => LITERAL.test(first))) return (char) => firsts.some((first) => first.at(-1) === char);
  const source = firsts.join('|');
  const pattern = compiled.get(source) ?? new RegExp(source);
  compiled.set(source, pattern);
  return (char) => pattern.test(char);
}

/** Each test is false only if no match of the alternative can start so. */
export interface Opening {
  admits(char: string): boolean;
  admitsBlanksThen(char: string): boolean;
}

export function openingOf(alternative: string): Opening {
  const elements = elementsOf(alternative);
  const admits = testOf(elements);
  if (!admits(' ') && !admits('\t')) return { admits, admitsBlanksThen: () => false };
  const text = elements.findIndex((element) => !BEFORE_TEXT.test(element));
  const rest = testOf(text < 0 ? [] : elements.slice(text));
  return { admits, admitsBlanksThen: rest(' ') || rest('\t') ? () => true : rest };
}
