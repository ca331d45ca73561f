import { decoderOf } from './encodings.js';

/** The encoding of a text that starts with these bytes: by its byte-order mark, else the one given, else UTF-8. */
export function encodingOf([first, second, third]: Buffer, given = 'utf-8'): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : given;
}

/** The text without its byte-order mark. Bytes that do not fit become U+FFFD. */
export function decode(bytes: Buffer, given?: string): string {
  // A tool that prints UTF-16 says nothing about the config beside it, whose ASCII would be lost in that encoding.
  const decoder = decoderOf(encodingOf(bytes, given?.startsWith('utf-16') ? undefined : given));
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
