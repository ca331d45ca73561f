import { Fault } from '../fault.js';
import type { ShellScript } from './posix-shell.js';
import type { Piece } from './template.js';

const PLAIN = /^[\w:./\\-]+$/;
// What is complete in `a "b" `' 'c' # d`: an escape, a string or a comment. What is left over has the open quote.
const CLOSED = /`.|'[^']*'|"(?:[^"`]|`.)*"|(?<!\S)#[^\n]*|(?<open>['"]).*/gs;

const openQuoteOf = (script: string): string | undefined => [...script.matchAll(CLOSED)].at(-1)?.groups?.open;

/** A script for PowerShell in which each value stays one piece of text. */
export function powershellScript(pieces: Piece[]): ShellScript {
  const result: ShellScript = { script: '', variables: {}, shown: '' };
  for (const piece of pieces) {
    if (typeof piece === 'string' || PLAIN.test(piece.value)) {
      const text = typeof piece === 'string' ? piece : piece.value;
      result.script += text;
      result.shown += text;
      continue;
    }
    const within = openQuoteOf(result.script);
    if (within === "'")
      throw new Fault(`${piece.name} cannot be passed in PowerShell's single quotes; use double ones`);
    const name = `UPBUILD_VALUE_${Object.keys(result.variables).length + 1}`;
    const escaped = piece.value.replace(/["$`]/g, '`$&');
    result.variables[name] = piece.value;
    // `${null}` makes a word of it, so that the `.o` of `{FILE_ACTIVE}.o` is text and not a property.
    const isWordStart = !within && String(pieces[pieces.indexOf(piece) + 1]).startsWith('.');
    result.script += `${isWordStart ? `\${null}` : ''}\${env:${name}}`;
    result.shown += within ? escaped : `"${escaped}"`;
  }
  return result;
}
