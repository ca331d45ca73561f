import { isUtf8 } from 'node:buffer';
import { isBinary, utf16Order } from '../text/decode.js';

const LF = 0x0a;
const WIDE_LF = Buffer.from('\n', 'utf16le');
const WIDE_CRLF = Buffer.from('\r\n', 'utf16le');
const NOTHING = Buffer.alloc(0);
const LONGEST_LINE = 64 * 1024;

/** A file's bytes, with UTF-16 turned into UTF-8. */
export async function* fromUtf16(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = NOTHING;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (let chunk of source) {
    if (head) {
      head = Buffer.concat([head, chunk]);
      if (head.length < 4) continue;
      const order = utf16Order(head);
      decoder = order && new TextDecoder(order);
      [chunk, head] = [head, undefined];
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  if (head) yield head;
}

/** The length of the UTF-16 line that the bytes start with, or 0 if it has not ended. */
function wideLineLength(bytes: Buffer): number {
  let at = bytes.indexOf(WIDE_LF);
  while (at >= 0 && at % 2 === 1) at = bytes.indexOf(WIDE_LF, at + 1);
  return at < 0 ? 0 : at + WIDE_LF.length;
}

/** Turns the lines of a stream that are UTF-16 into UTF-8. In a script, one tool may print them and the next not. */
export class Utf16Lines {
  private held: Buffer = NOTHING;
  private afterWideLine = false;

  write(chunk: Buffer): Buffer {
    let rest = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    if (!this.afterWideLine && this.held.length === 0 && !rest.includes(0) && rest[0] !== 0xff) return rest;
    const done: Buffer[] = [];
    while (rest.length > 0) {
      const isWide = this.isWide(rest);
      const length = isWide ? wideLineLength(rest.subarray(0, LONGEST_LINE)) : rest.indexOf(LF) + 1 || rest.length;
      if (length === 0 && rest.length < LONGEST_LINE) break;
      const line = rest.subarray(0, length || LONGEST_LINE);
      const text = isWide ? this.narrowed(line) : undefined;
      this.afterWideLine = text !== undefined;
      done.push(text ?? line);
      rest = rest.subarray(line.length);
    }
    this.held = rest;
    return Buffer.concat(done);
  }

  end(): Buffer {
    const { held } = this;
    this.held = NOTHING;
    // A short `a\0b\0` with no line end is as likely to be a list from `find -print0`.
    const isWide = held.includes(0) ? this.afterWideLine || held[0] === 0xff || held.length > 16 : !isUtf8(held);
    return (isWide ? this.narrowed(held) : undefined) ?? held;
  }

  private isWide(bytes: Buffer): boolean {
    if (utf16Order(bytes) === 'utf-16le') return true;
    const end = bytes.indexOf(LF);
    if (end >= 2 && bytes.subarray(end - 2, end + 2).equals(WIDE_CRLF)) return true;
    // Chinese text has no zero halves, so such a line is told by the one before it.
    const line = bytes.subarray(0, end + 2);
    const isNarrow = end > 0 && !line.includes(0) && isUtf8(line.subarray(0, end));
    return this.afterWideLine && !isNarrow;
  }

  private narrowed(line: Buffer): Buffer | undefined {
    const text = line.toString('utf16le').replace(/^\uFEFF/, '');
    return line.length % 2 === 1 || isBinary(text) ? undefined : Buffer.from(text);
  }
}
