import { isAscii, isUtf8 } from 'node:buffer';
import { decoderOf } from './encodings.js';

/** The encoding of a text that starts with these bytes: by its byte-order mark, else the one given, else UTF-8. */
export function encodingOf([first, second, third]: Buffer, given = 'utf-8'): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : given;
}

/** The text without its byte-order mark. Bytes that do not fit become U+FFFD. */
export function decode(bytes: Buffer, given?: string): string {
  const decoder = decoderOf(encodingOf(bytes, given));
  return decoder(bytes) + decoder();
}

/** Decodes a text file as people save it, and ends its lines with LF. */
export function decodeFile(bytes: Buffer, given?: string): string {
  return decode(bytes, given)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}

export const hasUndecodedBytes = (text: string): boolean => text.includes('\uFFFD');

/** What to tell the user about a text that has bytes that do not fit its encoding. */
export const undecodedMessage = (subject: string, given?: string): string =>
  `${subject} has bytes that are not ${given ?? 'UTF-8'}; set encoding (--ub-encoding=) to its code page, such as windows-1252, gbk or shift_jis`;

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
