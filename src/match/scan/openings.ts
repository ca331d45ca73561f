// What the source of a cue says about its first character. A full parser would take longer to load than this saves.

const TOKEN = /\(\?<?[:=!]|\\.|\[(?:\\.|[^\]])*\]|\{[\d,]+\}|./gs;
const PLAIN = /^[\w ](?![?*]|\{0)/;
const OPTIONAL = /^(?:[?*]|\{0)/;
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

function admits(element: string, char: string): boolean {
  if (element.startsWith('(?:')) return alternativesOf(element.slice(3, -1)).some((one) => mayOpenWith(one, char));
  if (element.startsWith('(') || UNCLEAR.test(element)) return true;
  return element.length === 1 && element !== '.' ? element === char : new RegExp(element).test(char);
}

/** False only if no match of this alternative can start with the character. */
export function mayOpenWith(alternative: string, char: string): boolean {
  if (PLAIN.test(alternative)) return alternative.startsWith(char);
  const [first, next = '', ...rest] = elementsOf(alternative);
  if (first?.startsWith('(?<')) return mayOpenWith([next, ...rest].join(''), char);
  if (first === undefined || admits(first, char)) return true;
  return OPTIONAL.test(next) && (rest[0] === '?' || mayOpenWith(rest.join(''), char));
}
