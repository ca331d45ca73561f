/** Fields that hold our own words, which a masked value such as "error" must not spoil. */
const FIXED_FIELDS = new Set(['outcome', 'status', 'severity', 'matcher']);

/** Rewrites all the text of some plain data, in place, so that a field added later is covered too. */
export function rewriteText<T>(data: T, rewrite: (text: string) => string): T {
  if (typeof data === 'string') return rewrite(data) as T;
  if (typeof data !== 'object' || data === null) return data;
  for (const key in data) if (!FIXED_FIELDS.has(key)) data[key] = rewriteText(data[key], rewrite);
  return data;
}

/** All the text of some plain data. */
export function textsIn(data: unknown): string[] {
  if (typeof data === 'string') return [data];
  return typeof data === 'object' && data !== null ? Object.values(data).flatMap(textsIn) : [];
}

export const longestFirst = (texts: Iterable<string>): string[] =>
  [...new Set(texts)].sort((a, b) => b.length - a.length);
