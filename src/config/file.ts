import { readFileSync, statSync } from 'node:fs';
import { Fault, messageOf, type Position } from '../fault.js';
import { decodeFile, hasUndecodedBytes } from '../text/decode.js';

const LARGEST = 1024 * 1024;

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function readBytes(file: string): Buffer {
  const at = { file, line: 1 };
  try {
    if (statSync(file).size <= LARGEST) return readFileSync(file);
  } catch (error) {
    throw new Fault(`cannot be read: ${messageOf(error)}`, at);
  }
  throw new Fault('the file is larger than the limit of 1 MiB', at);
}

/** The text of a config file. `encoding` is for formats that may be in a code page. */
export function readConfigText(file: string, encoding?: string): string {
  const text = decodeFile(readBytes(file), encoding);
  const nul = text.indexOf('\0');
  if (nul < 0) return text;
  const message = 'this is not a text file, or it is UTF-16 without a byte-order mark: it has a NUL byte';
  throw new Fault(message, { file, line: lineAt(text, nul) });
}

/** A value with bytes that did not decode would run another command than the one that was written. */
export function refuseUndecoded(value: string, at: () => Position): void {
  if (!hasUndecodedBytes(value)) return;
  const remedy =
    'save the file as UTF-8, or set encoding (--ub-encoding=) to its code page, such as windows-1252 or gbk';
  throw new Fault(`this line has bytes that cannot be decoded; ${remedy}`, at());
}
