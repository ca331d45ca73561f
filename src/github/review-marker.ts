import { createHash } from 'node:crypto';

const MARKER = /^<!-- upbuild suggestion (?<key>[\da-f]+) by (?<owner>[\da-f]+) -->/;

/** The unseen first line of our review comments. */
export interface Marker {
  /** What is suggested. It has no line number, so that it outlasts a rebase. */
  key: string;
  /** Which check suggested it, so that the legs of a matrix leave each other's comments alone. */
  owner: string;
}

export const digestOf = (...texts: string[]): string =>
  createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, 16);

export const writeMarker = ({ key, owner }: Marker): string => `<!-- upbuild suggestion ${key} by ${owner} -->`;

export function readMarker(body: string): Marker | undefined {
  const { key, owner } = MARKER.exec(body)?.groups ?? {};
  return key && owner ? { key, owner } : undefined;
}
