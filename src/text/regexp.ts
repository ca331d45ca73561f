/** The source of a regular expression that matches just this text. */
export const escapeRegExp = (text: string): string => text.replace(/\W/g, '\\$&');

/** Matches wherever one of the texts stands, and nowhere if there are none. */
export const anyOf = (texts: readonly string[]): RegExp => new RegExp(texts.map(escapeRegExp).join('|') || '(?!)');

/** The source of a group that matches what any of the patterns does. Their groups lose their names, which may clash. */
export const alternationOf = (patterns: readonly RegExp[]): string =>
  `(?:${patterns.map(({ source }) => source.replace(/\?<\w+>/g, '?:')).join('|')})`;

/** For a sticky pattern, its match at `at`. For a global one, its first from there on. */
export function execAt(pattern: RegExp, text: string, at: number): RegExpExecArray | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text) ?? undefined;
}

/** Where a sticky pattern's match at `at` ends, or `at` if there is none. */
export function skipMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

const LONG_TEXT = '\0\n'.repeat(501);

/**
 * Compiles a pattern that nearly every log needs. V8 compiles a pattern to bytecode for its first use, and to machine
 * code for its second. A long first text makes it skip the bytecode, which takes most of the time.
 */
export function precompiled<T extends Pick<RegExp, 'test'>>(pattern: T): T {
  pattern.test(LONG_TEXT);
  return pattern;
}
