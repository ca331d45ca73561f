import { nextLine } from '../text/hops.js';
import { PIECE } from './blocks.js';
import type { Announced } from './folders.js';
import { endOf, type Piece, Window } from './window.js';

export const REACH_AHEAD = 256 * 1024;
export const REACH_BACK = 32 * 1024;
/** How much other output may go by while a stream waits for its next lines. This bounds what all streams hold. */
const LONGEST_WAIT = 2 * 1024 * 1024;

/** Where some lines came from. */
export interface Source {
  /** Orders the lines of all streams as they were printed. The line below has the next number. */
  position: number;
  stream: string;
  announced: Announced;
}

interface SourcedPiece extends Piece {
  /** One for each run of lines, and where that starts in the piece. */
  sources: Source[];
  starts: number[];
}

/** A line in a run that has one source. `line` is its offset, and `end` that of the run's end. */
interface Cursor {
  piece: Piece;
  source: Source;
  line: number;
  end: number;
  position: number;
}

/** Gathers the lines of one stream, and cuts them into windows. */
export class WindowCutter {
  private pieces: SourcedPiece[] = [];
  private searched = 1;
  private length = 1;
  /** The line that was last asked about. The next is usually a little further down. */
  private cursor?: Cursor;

  add(text: string, { position, stream, announced }: Source): void {
    // A copy, as the caller's may hold the lines in other forms too.
    const source = { position, stream, announced };
    const last = this.pieces.at(-1);
    if (last && last.offset >= this.searched && last.text.length + text.length <= PIECE) {
      last.sources.push(source);
      last.starts.push(last.text.length);
      last.text += text;
    } else this.pieces.push({ text, offset: this.length, sources: [source], starts: [0] });
    this.length += text.length;
  }

  /** The position of the first line that has been in no window. */
  get waitingSince(): number {
    return this.pieces.find(({ offset }) => offset >= this.searched)?.sources[0]?.position ?? Infinity;
  }

  /** The next window, if one is due when the whole output has reached `position`. It is good until lines are added. */
  next(position: number): Window | undefined {
    const start = this.searched;
    this.cursor = undefined;
    // With many streams, their context is cut to one piece each.
    const isStale = (piece: SourcedPiece): boolean =>
      endOf(piece) < start && position - (piece.sources[0]?.position ?? 0) > LONGEST_WAIT && position < Infinity;
    this.pieces = this.pieces.filter((piece) => endOf(piece) > start - REACH_BACK && !isStale(piece));
    const overdue = position - this.waitingSince > LONGEST_WAIT ? position - LONGEST_WAIT / 2 : 0;
    const isDue = (piece: SourcedPiece): boolean =>
      endOf(piece) <= this.length - REACH_AHEAD || (piece.sources[0]?.position ?? 0) < overdue;
    const last = this.pieces.findLast(isDue);
    if (!last || endOf(last) <= start) return undefined;
    this.searched = endOf(last);
    return new Window(this.pieces, start, this.searched);
  }

  /** Where the line that holds an offset of the last window came from. */
  sourceAt(offset: number): Source {
    const { cursor: last } = this;
    const cursor = last && last.line <= offset && offset < last.end ? last : this.startOfRun(offset);
    const { piece, source } = cursor;
    const below = (line: number): number => piece.offset + nextLine(piece.text, line - piece.offset);
    for (let next = below(cursor.line); next <= offset && next < cursor.end; next = below(next)) {
      cursor.line = next;
      cursor.position++;
    }
    this.cursor = cursor;
    return { position: cursor.position, stream: source.stream, announced: source.announced };
  }

  private startOfRun(offset: number): Cursor {
    const piece = this.pieces.findLast((one) => one.offset <= offset) ?? this.pieces[0];
    const at = Math.max(0, offset - (piece?.offset ?? 0));
    const index = piece?.starts.findLastIndex((start) => start <= at) ?? 0;
    const source = piece?.sources[index];
    if (!piece || !source) throw new Error('a stream with no lines was asked for one');
    const [start = 0, end = piece.text.length] = piece.starts.slice(index, index + 2);
    return { piece, source, line: piece.offset + start, end: piece.offset + end, position: source.position };
  }
}
