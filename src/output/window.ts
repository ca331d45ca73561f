import { nextLine } from '../text/hops.js';

/** Some whole lines of clean output, each ended by LF, and where they start in all of it. The first starts at 1. */
export interface Piece {
  text: string;
  offset: number;
}

/** A window as one string, for patterns that span lines. */
export interface Stretch {
  /** It starts and ends with LF. */
  text: string;
  /** The window's own lines start at `from` and end before `to`. */
  from: number;
  to: number;
  /** Where `text` starts in the whole clean output. */
  offset: number;
}

export const lineStart = (text: string, at: number): number => (at <= 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);

export const endOf = ({ text, offset }: Piece): number => offset + text.length;

const holds = (piece: Piece | undefined, at: number): boolean =>
  piece !== undefined && piece.offset <= at && at < endOf(piece);

/** The part of the output that is next to be searched, with some context on each side. */
export class Window {
  private recent?: Piece;
  private whole?: Stretch;

  /** Of the `pieces`, those from `start` up to `end` are the window's own. */
  constructor(
    private readonly pieces: readonly Piece[],
    readonly start: number,
    readonly end: number,
  ) {}

  own(): Piece[] {
    return this.pieces.filter(({ offset }) => offset >= this.start && offset < this.end);
  }

  /** The line that starts at an offset, without its LF. */
  lineAt(start: number): string | undefined {
    const piece = this.pieceAt(start);
    return piece?.text.slice(start - piece.offset, nextLine(piece.text, start - piece.offset) - 1);
  }

  /** The line that ends where another starts. */
  lineAbove(start: number): string | undefined {
    const piece = this.pieceAt(start - 1);
    if (!piece) return undefined;
    const end = start - 1 - piece.offset;
    return piece.text.slice(lineStart(piece.text, end), end);
  }

  stretch(): Stretch {
    const offset = (this.pieces[0]?.offset ?? this.start) - 1;
    this.whole ??= {
      text: ['\n', ...this.pieces.map(({ text }) => text)].join(''),
      from: this.start - offset,
      to: this.end - offset,
      offset,
    };
    return this.whole;
  }

  private pieceAt(at: number): Piece | undefined {
    if (!holds(this.recent, at)) this.recent = this.pieces.find((piece) => holds(piece, at));
    return this.recent;
  }
}
