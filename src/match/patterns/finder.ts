// A pattern that opens with `\S+` is tried from every character of a word, which takes minutes on a minified line.
// But if it matches after a character of that class, it also matches from that character. So the first match never
// starts after one, and a guard that skips those starts makes the search linear.
import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { orUndefined } from '../../fault.js';
import { execAt } from '../../text/regexp.js';

/** Gives the first match that starts at or after `from`, with the positions of its groups. */
export type Finder = (text: string, from: number) => RegExpExecArray | undefined;

type Single = AST.Character | AST.CharacterClass | AST.CharacterSet;

const isSingle = (node: AST.Node): node is Single => node.type.startsWith('Character');

/** A character's source that means the same next to any other: `\1` before `2` would not. */
const sourceOf = (node: Single): string =>
  node.type === 'Character' ? `\\u${node.value.toString(16).padStart(4, '0')}` : node.raw;

/** The elements in sequence, with the groups that offer no choice opened. */
function sequenceOf(node: AST.Element | AST.Pattern): AST.Node[] {
  const isGroup = node.type === 'Pattern' || node.type === 'Group' || node.type === 'CapturingGroup';
  return isGroup && node.alternatives.length === 1
    ? (node.alternatives[0]?.elements.flatMap(sequenceOf) ?? [])
    : [node];
}

/** The source of the first two characters that an element must match, or of fewer. */
function openingOf(element: AST.Element): string {
  const [first, second] = sequenceOf(element);
  if (!first || !isSingle(first)) return '';
  return sourceOf(first) + (second && isSingle(second) ? sourceOf(second) : '');
}

function guardOf([first, ...rest]: AST.Node[]): string {
  if (first?.type !== 'Quantifier') return '';
  const notAfter = first.max === Infinity && isSingle(first.element) ? `(?<!${sourceOf(first.element)})` : '';
  const next = first.min === 0 ? guardOf(rest) : '';
  return notAfter + (next && `(?:(?=${openingOf(first.element)})|${next})`);
}

function guardFor({ source, flags }: RegExp): string {
  // With a back-reference, an earlier start changes what the rest must match.
  if (/[uv]/.test(flags) || /\\[1-9k]/.test(source)) return '';
  // Later syntax can switch flags inside a group. Such a pattern is searched without a guard.
  return orUndefined(() => guardOf(sequenceOf(new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source)))) ?? '';
}

/** Finds what `regExp.exec` would. */
export function finderFor(regExp: RegExp): Finder {
  const flags = regExp.flags.replace(/[dgy]/g, '');
  // The guard looks behind, so it cannot judge the place where the search begins.
  const here = new RegExp(regExp.source, `${flags}dy`);
  const further = new RegExp(`${guardFor(regExp)}(?:${regExp.source})`, `${flags}dg`);
  return (text, from) => execAt(here, text, from) ?? execAt(further, text, from);
}
