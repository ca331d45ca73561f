/** The source of a regular expression that matches just this text. */
export const literally = (text: string): string => text.replace(/\W/g, '\\$&');

/** Matches wherever one of the texts stands, and nowhere if there are none. */
export const anyOf = (texts: readonly string[]): RegExp => new RegExp(texts.map(literally).join('|') || '(?!)');
