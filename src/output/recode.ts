import { isUtf8 } from 'node:buffer';
import type { CodePage } from '../text/code-page.js';
import { Utf16Lines } from './utf16.js';

const LONGEST_HELD = 64 * 1024;
/** No encoding that we read has a byte below this inside a character. */
const FIRST_TRAILING_BYTE = 0x30;

/** How much can be recoded now: up to a line's end or, in an endless line, up to a character's. */
function readyLength(bytes: Buffer): number {
  const lineStart = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
  // A prompt or a row of dots must not wait.
  if (isUtf8(bytes.subarray(lineStart))) return bytes.length;
  if (bytes.length - lineStart < LONGEST_HELD) return lineStart;
  const characterEnd = bytes.findLastIndex((byte) => byte < FIRST_TRAILING_BYTE) + 1;
  return bytes.length - characterEnd < LONGEST_HELD ? characterEnd : bytes.length;
}

/** Turns a stream into UTF-8, as far as its encoding is known. Other bytes pass as they are. */
export class Recoder {
  private readonly wide = new Utf16Lines();
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly codePage: CodePage) {}

  write(chunk: Buffer): Buffer {
    const narrow = this.wide.write(chunk);
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, narrow]) : narrow;
    const length = readyLength(bytes);
    this.held = bytes.subarray(length);
    return this.codePage.recode(bytes.subarray(0, length));
  }

  end(): Buffer {
    const rest = Buffer.concat([this.held, this.wide.end()]);
    this.held = Buffer.alloc(0);
    return this.codePage.recode(rest);
  }
}
