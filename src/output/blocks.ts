import { decodeLines } from '../text/decode.js';
import { cleanWithRewrites } from './clean.js';

const BLOCK = 1024 * 1024;
/**
 * Small strings stay in the processor's cache and in V8's young heap, and one accented letter makes only its own piece
 * take the slow way through the decoder.
 */
export const PIECE = 8 * 1024;
const LF = 0x0a;
const CR = 0x0d;

/** Some whole, clean lines, and the note that was last given before they were printed. */
export interface Noted<Note> {
  text: string;
  note: Note;
}

/** A line that fills the block is cut before a character, or it would no longer be UTF-8. */
function lastCharacterOf(block: Buffer): number {
  const first = block.subarray(-4).findLastIndex((byte) => (byte & 0xc0) !== 0x80);
  return BLOCK - 4 + Math.max(0, first);
}

/** Turns bytes into blocks of clean lines, each in pieces. The cuts never depend on how the bytes arrived. */
export class BlockCutter<Note> {
  private block?: Buffer;
  private filled = 0;
  private inLongLine = false;
  /** The notes that take effect further on in the block. */
  private readonly coming: { at: number; note: Note }[] = [];

  constructor(
    private current: Note,
    private readonly take: (pieces: Noted<Note>[], isLast: boolean) => void,
  ) {}

  write(chunk: Buffer): void {
    this.block ??= Buffer.allocUnsafeSlow(BLOCK);
    for (let at = 0; at < chunk.length; ) {
      const copied = chunk.copy(this.block, this.filled, at);
      at += copied;
      this.filled += copied;
      if (this.filled < BLOCK) continue;
      const end = this.block.lastIndexOf(LF) + 1 || this.block.lastIndexOf(CR) + 1;
      this.take(this.cut(this.block, end || lastCharacterOf(this.block)), false);
      this.inLongLine = end === 0;
    }
  }

  /** The note holds for the lines that start from here on. */
  note(note: Note): void {
    if (this.coming.at(-1)?.at === this.filled) this.coming.pop();
    this.coming.push({ at: this.filled, note });
  }

  end(): void {
    this.take(this.block ? this.cut(this.block, this.filled) : [], true);
  }

  private cut(block: Buffer, length: number): Noted<Note>[] {
    const bytes = block.subarray(0, length);
    const pieces: Noted<Note>[] = [];
    const lineEnds = this.inLongLine ? [bytes.indexOf(LF), bytes.indexOf(CR)].filter((at) => at >= 0) : [-1];
    let noted = 0;
    for (let start = Math.min(length - 1, ...lineEnds) + 1; start < length; ) {
      let next = this.coming[noted];
      for (; next && next.at <= start; next = this.coming[++noted]) this.current = next.note;
      const end = bytes.indexOf(LF, Math.min(start + PIECE, (next?.at ?? Infinity) - 1)) + 1 || length;
      const text = cleanWithRewrites(decodeLines(bytes.subarray(start, end)));
      if (text) pieces.push({ text, note: this.current });
      start = end;
    }
    this.coming.splice(0, noted);
    for (const later of this.coming) later.at -= length;
    block.copyWithin(0, length, this.filled);
    this.filled -= length;
    return pieces;
  }
}
