import { decodeLines } from '../text/decode.js';
import { clean } from './clean.js';
import { endOf, type Piece, Window } from './window.js';

const BLOCK = 1024 * 1024;
/**
 * Small strings stay in the processor's cache and in V8's young heap, and one accented letter makes only its own piece
 * take the slow way through the decoder.
 */
const PIECE = 8 * 1024;
export const REACH_AHEAD = 256 * 1024;
export const REACH_BACK = 32 * 1024;
const LF = 0x0a;
const CR = 0x0d;

/** A line that fills the block is cut before a character, or it would no longer be UTF-8. */
function lastCharacterOf(block: Buffer): number {
  const first = block.subarray(-4).findLastIndex((byte) => (byte & 0xc0) !== 0x80);
  return BLOCK - 4 + Math.max(0, first);
}

/** Cuts a stream of bytes into windows. The cuts depend on the bytes alone, never on how they arrived. */
export class Cutter {
  private block?: Buffer;
  private filled = 0;
  private inLongLine = false;
  private pieces: Piece[] = [];
  private searched = 1;
  private decoded = 1;

  constructor(private readonly search: (window: Window) => void) {}

  write(chunk: Buffer): void {
    this.block ??= Buffer.allocUnsafeSlow(BLOCK);
    for (let at = 0; at < chunk.length; ) {
      const copied = chunk.copy(this.block, this.filled, at);
      at += copied;
      this.filled += copied;
      if (this.filled < BLOCK) continue;
      const end = this.block.lastIndexOf(LF) + 1 || this.block.lastIndexOf(CR) + 1;
      this.take(this.block, end || lastCharacterOf(this.block));
      this.inLongLine = end === 0;
      this.advance(this.pieces.findLast(({ offset }) => offset <= this.decoded - REACH_AHEAD)?.offset ?? 0);
    }
  }

  end(): void {
    if (this.block) this.take(this.block, this.filled);
    this.advance(this.decoded);
  }

  private take(block: Buffer, length: number): void {
    const bytes = block.subarray(0, length);
    const lineEnds = this.inLongLine ? [bytes.indexOf(LF), bytes.indexOf(CR)].filter((at) => at >= 0) : [-1];
    for (let start = Math.min(length - 1, ...lineEnds) + 1; start < length; ) {
      const end = bytes.indexOf(LF, start + PIECE) + 1 || length;
      const text = clean(decodeLines(bytes.subarray(start, end)));
      if (text) this.pieces.push({ text, offset: this.decoded });
      this.decoded += text.length;
      start = end;
    }
    block.copyWithin(0, length, this.filled);
    this.filled -= length;
  }

  private advance(end: number): void {
    if (end <= this.searched) return;
    this.search(new Window(this.pieces, this.searched, end));
    this.searched = end;
    this.pieces = this.pieces.filter((piece) => endOf(piece) > end - REACH_BACK);
  }
}
