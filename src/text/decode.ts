import { isAscii, isUtf8 } from 'node:buffer';
import { decoderOf } from './encodings.js';

export const fromWindows1252 = decoderOf('windows-1252');

/** Each with its line feed. */
export function byteLines(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf('\n', start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    start = end;
  }
  return lines;
}

/** Decodes UTF-8. A line that is not UTF-8 is read as Windows-1252, and leaves the other lines intact. */
export function decodeLines(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return byteLines(bytes)
    .map((line) => (isUtf8(line) ? line.toString('utf8') : fromWindows1252(line)))
    .join('');
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
export const isBinary = (text: string): boolean => /[\x00-\x06\x10-\x1a]/.test(text);

/** Recognises UTF-16 by its byte-order mark or, without one, by the zero halves of its first two characters. */
export function utf16Order([a, b, c, d]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** Decodes a text file as people save it, and ends its lines with LF. */
export function decodeFile(bytes: Buffer): string {
  const order = utf16Order(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : decodeLines(bytes);
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}
