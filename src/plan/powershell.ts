import { Fault } from '../fault.js';
import type { ShellScript } from './posix-shell.js';
import type { Piece } from './template.js';

const PLAIN = /^[\w:./\\-]+$/;
// What is complete in `a "b" `' 'c' # d`: an escape, a string or a comment. What is left over has the open quote.
const CLOSED = /`.|'[^']*'|"(?:[^"`]|`.)*"|(?<!\S)#[^\n]*|(?<open>['"]).*/gs;

const openQuoteOf = (script: string): string | undefined => [...script.matchAll(CLOSED)].at(-1)?.groups?.open;

/** Appends a variable outside quotes, so that it is part of a plain word. */
function asWord(script: string, reference: string, next: Piece | undefined): string {
  // PowerShell takes `-o$x` for a parameter's name, and expands it only if the dash is escaped.
  const before = script.replace(/(?<=\s)-[^\s:]*$/, '`$&');
  // It takes the `.o` of `$x.o` for a property, unless something else has begun the word.
  return `${before}${typeof next === 'string' && /^[.[]/.test(next) ? `\${null}` : ''}${reference}`;
}

/** A script for PowerShell in which each value stays one piece of text. */
export function powershellScript(pieces: Piece[]): ShellScript {
  const result: ShellScript = { script: '', variables: {}, shown: '' };
  for (const [index, piece] of pieces.entries()) {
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
    const reference = `\${env:${name}}`;
    result.script = within ? result.script + reference : asWord(result.script, reference, pieces[index + 1]);
    result.shown += within ? escaped : `"${escaped}"`;
  }
  return result;
}
