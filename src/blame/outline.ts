// Finds the functions and classes of a source file by the shape of their first lines and by indentation, in any language.

import { indentOf } from '../match/reading/message-text.js';

const LONGEST_LINE = 400;
const HEADER_LINES = 6;
const COMMENT = /^\s*(?:\/\/|\/\*|\*(?:\s|\/|$)|#(?!\s*(?:define|include)|\[)|--\s|<!--)/;
const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\s(?:\/\/|# ).*/g;
// def self.parse      func (v *Version) String()      pub fn parse      export function* walk
const KEYWORD_FUNCTION =
  /^[\w\s()]*?\b(?:defp?|fn|func|function\*?|fun|sub)\s+(?:\((?:\w+ )?\*?(?<owner>\w+)[^)]*\) *|\w+[.:])?(?<name>[\w$]+)(?![\w$]* *=[^(])/;
// const parse = async (text) =>      parse: function (
const ASSIGNED_FUNCTION = /(?<![\w$])(?<name>[\w$]+)(?:: [^=]+)? ?[=:] (?:async )?(?:function\b|(?:\(.*\).*|\w+ )=>)/;
// static int parse(const char *text) {      public Cart add(Item item) throws Full {
const BRACED_FUNCTION = /(?<![\w$.])(?<name>[\w$]+) ?\((?:[^(){};]|\([^()]*\))*\)[^;{}()=]*\{/;
const CONTROL = /^\W*(?:if|else|for|foreach|while|switch|match|catch|do|return|new|with|using|typedef)\b/;
// class Cart      impl<T> Display for Cart<T>
const TYPE =
  /^[\w\s()]*?\b(?:class|struct|module|trait|interface|enum|object|type|impl(?:<.*?>)?(?: .* for)?) (?<name>\w+)/;
/** These lines belong to the block above them, though they are indented no deeper than its first line. */
const CONTINUES = /^\s*(?:[{)]|where\b|rescue\b|ensure\b|\w+:$|#)/;

export interface Definition {
  file: string;
  name: string;
  isFunction: boolean;
  /** The class, or the function that it is nested in. */
  owner?: string;
  parent?: Definition;
  /** Line numbers. `last` is inclusive. */
  first: number;
  last: number;
}

export const isCode = (line: string): boolean => /\S/.test(line) && !COMMENT.test(line);

/** A line without its strings and comments. */
export const codeOf = (line: string): string =>
  isCode(line) ? line.slice(0, LONGEST_LINE).replace(STRING_OR_COMMENT, '').trimEnd() : '';

/** The last line of the block that line `first` opens, which may be that line itself. */
export function endOfBlock(lines: string[], first: number): number {
  const depth = indentOf(lines[first - 1] ?? '');
  let last = first;
  for (let number = first + 1; number <= lines.length; number++) {
    const line = lines[number - 1]?.trimEnd() ?? '';
    if (!isCode(line)) continue;
    if (indentOf(line) <= depth && !CONTINUES.test(line)) break;
    last = number;
  }
  return last;
}

/** The function or type that the first of these lines declares. */
export function declaration(lines: string[], isNested = false) {
  const code = codeOf(lines[0] ?? '');
  let groups = (KEYWORD_FUNCTION.exec(code) ?? (isNested ? null : ASSIGNED_FUNCTION.exec(code)))?.groups;
  const type = groups ? undefined : TYPE.exec(code)?.groups?.name;
  if (!groups && !type && !isNested && code.includes('(') && !CONTROL.test(code) && !/;$|^\s*@|=.*\(/.test(code)) {
    const match = BRACED_FUNCTION.exec(lines.map(codeOf).join(' '));
    if (match && match.index < code.length) groups = match.groups;
  }
  const name = type ?? groups?.name;
  return name === undefined ? undefined : { name, owner: groups?.owner, isFunction: type === undefined };
}

/** In the order of their first lines. */
export function outline(file: string, lines: string[]): Definition[] {
  const scopes: Definition[] = [];
  for (let first = 1; first <= lines.length; first++) {
    let parent = scopes.at(-1);
    while (parent && parent.last < first) parent = parent.parent;
    const found = declaration(lines.slice(first - 1, first - 1 + HEADER_LINES), parent?.isFunction);
    if (!found) continue;
    scopes.push({ ...found, file, owner: found.owner ?? parent?.name, parent, first, last: endOfBlock(lines, first) });
  }
  return scopes;
}
