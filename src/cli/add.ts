import { appendFileSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { endsInCommand } from '../config/upbuild.js';
import { EXIT, Fault, messageOf } from '../fault.js';
import { encode } from '../fix/encode.js';
import { isFile } from '../repo/paths.js';
import { decodeFile, encodingOf } from '../text/decode.js';

/** Appends a command to `./.upbuild`, in the encoding and with the line ends that the file has. */
export function addCommand(words: string[]): void {
  if (words.length === 0) throw new Fault('--ub-add needs a command to add', undefined, EXIT.nothingToAdd);
  const lost = words.find((word) => word.trim() === '' || word.startsWith('#') || /[\r\n]/.test(word));
  if (lost !== undefined) {
    throw new Fault(
      `--ub-add: a .upbuild cannot hold ${JSON.stringify(lost)}, as it would not be read as one argument`,
    );
  }
  const file = resolve('.upbuild');
  try {
    const bytes = isFile(file) ? readFileSync(file) : Buffer.alloc(0);
    const text = decodeFile(bytes);
    const added = [
      ...(text === '' || text.endsWith('\n') ? [] : ['']),
      ...(endsInCommand(text) ? ['&&'] : []),
      ...words,
      '',
    ];
    appendFileSync(file, encode(added.join(bytes.includes('\r') ? '\r\n' : '\n'), encodingOf(bytes)));
  } catch (error) {
    throw new Fault(`--ub-add: cannot write .upbuild: ${messageOf(error)}`);
  }
}
