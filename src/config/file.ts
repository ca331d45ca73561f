import { readFileSync, statSync } from 'node:fs';
import { causeOf, Fault } from '../fault.js';
import { listFiles } from '../repo/files.js';
import { CodePage, looksGarbled } from '../text/code-page.js';
import { byteLines, decodeFile, utf16Order } from '../text/decode.js';
import type { Reading } from './command.js';

const LARGEST = 1024 * 1024;
const COMMENT = /^[ \t]*(?:#|\/\/)/;

export type Decoding = Pick<Reading, 'folder' | 'encoding' | 'warn'>;

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function readBytes(file: string): Buffer {
  const at = { file, line: 1 };
  try {
    if (statSync(file).size <= LARGEST) return readFileSync(file);
  } catch (error) {
    throw new Fault(`cannot be read: ${causeOf(error)}`, at);
  }
  throw new Fault('the file is larger than the limit of 1 MiB', at);
}

function recoded(file: string, bytes: Buffer, { folder, encoding, warn }: Decoding): Buffer {
  if (utf16Order(bytes)) return bytes;
  const codePage = new CodePage(encoding, () => listFiles(folder));
  const result = codePage.recode(bytes);
  if (!codePage.hasGarbled) return result;
  const line = byteLines(result).findIndex((text) => looksGarbled(text) && !COMMENT.test(text.toString())) + 1;
  if (line > 0) warn(codePage.warningAbout('this line'), { file, line });
  return result;
}

/** The text of a config file, in whichever encoding it was saved. `decoding` is for formats that allow code pages. */
export function readConfigText(file: string, decoding?: Decoding): string {
  const bytes = readBytes(file);
  const text = decodeFile(decoding ? recoded(file, bytes, decoding) : bytes);
  const nul = text.indexOf('\0');
  if (nul >= 0) throw new Fault('this is not a text file: it has a NUL byte', { file, line: lineAt(text, nul) });
  return text;
}
