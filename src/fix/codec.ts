import { isUtf8 } from 'node:buffer';
import { fromWindows1252, utf16Order } from '../text/decode.js';

/** Turns a file's bytes into text, and text back into bytes of the same kind. */
export interface Codec {
  decode(bytes: Buffer): string;
  /** A character that the encoding lacks comes out as another. */
  encode(text: string): Buffer;
}

const UTF_8: Codec = { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };
const UTF_16LE: Codec = {
  decode: (bytes) => bytes.toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le'),
};
const UTF_16BE: Codec = {
  decode: (bytes) => UTF_16LE.decode(Buffer.from(bytes).swap16()),
  encode: (text) => UTF_16LE.encode(text).swap16(),
};

const BY_BYTE = fromWindows1252(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)));

/** It has a character for every byte, so the bytes of any other encoding pass through it unharmed. */
export const WINDOWS_1252: Codec = {
  decode: fromWindows1252,
  encode: (text) => Buffer.from(Array.from(text, (char) => BY_BYTE.indexOf(char))),
};

/** Undefined for a binary file. */
export function codecOf(bytes: Buffer): Codec | undefined {
  const order = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined;
  if (order) return order === 'utf-16le' ? UTF_16LE : UTF_16BE;
  if (bytes.includes(0)) return undefined;
  return isUtf8(bytes) ? UTF_8 : WINDOWS_1252;
}
