import { CUT_MARK } from '../text/cut.js';

/** A shorter part of a secret gives nothing away. */
export const SHORTEST_PART = 4;

function withoutStartOf(word: string, piece: string, instead: string): string {
  const opening = word.slice(0, SHORTEST_PART);
  const first = piece.indexOf(opening, piece.length - word.length + 1);
  for (let at = first; at >= 0; at = piece.indexOf(opening, at + 1)) {
    if (word.startsWith(piece.slice(at))) return piece.slice(0, at) + instead;
  }
  return piece;
}

function withoutEndOf(word: string, piece: string, instead: string): string {
  const opening = piece.slice(0, SHORTEST_PART);
  if (opening.length < SHORTEST_PART) return piece;
  for (let at = word.indexOf(opening, 1); at >= 0; at = word.indexOf(opening, at + 1)) {
    if (piece.startsWith(word.slice(at))) return instead + piece.slice(word.length - at);
  }
  return piece;
}

/** Nothing recognises a word that a cut has split, so this removes what is left of it on either side of the mark. */
export function withoutFragments(text: string, words: string[], instead = ''): string {
  if (!text.includes(CUT_MARK)) return text;
  const pieces = text.split(CUT_MARK).map((whole, index, { length }) => {
    let piece = whole;
    for (const word of words) {
      if (index < length - 1) piece = withoutStartOf(word, piece, instead);
      if (index > 0) piece = withoutEndOf(word, piece, instead);
    }
    return piece;
  });
  return pieces.join(CUT_MARK);
}
