import { Fault } from '../fault.js';
import { HERE, Quoting, VERBATIM } from './quoting.js';
import type { Piece } from './template.js';

const PLAIN = /^[\w@%+:,./-]+$/;

/** One word for a POSIX shell. */
export function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function referenceTo(variable: string, within: string | undefined): string {
  if (within === '"' || within === HERE) return `\${${variable}}`;
  return within === "'" ? `'"\${${variable}}"'` : `"\${${variable}}"`;
}

/** A value as it must be written inside a quote or a here-document, or outside any. */
export function quotedWithin(value: string, within: string | undefined): string {
  if (within === HERE) return value.replace(/[$`\\]/g, '\\$&');
  if (within === '"') return value.replace(/["$`\\]/g, '\\$&');
  return within === "'" ? value.replaceAll("'", `'\\''`) : quote(value);
}

export interface ShellScript {
  /** What runs. Values that are not plain reach it in variables, so they cannot become code wherever they stand. */
  script: string;
  variables: Record<string, string>;
  /** The same with the values quoted in place, for people to read. */
  shown: string;
}

export function posixScript(pieces: Piece[]): ShellScript {
  const result: ShellScript = { script: '', variables: {}, shown: '' };
  const quoting = new Quoting();
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      quoting.read(piece);
      result.script += piece;
      result.shown += piece;
      continue;
    }
    const { within, escaped } = quoting;
    const { value } = piece;
    // A backslash before the placeholder must not escape our quote.
    const lead = escaped ? '\\' : '';
    const couldEnd = quoting.couldEndDocument(value);
    quoting.read('x');
    if (within === VERBATIM && couldEnd) {
      throw new Fault(
        `${piece.name} could end the quoted here-document that it stands in; leave its delimiter unquoted`,
      );
    }
    if (within === VERBATIM || (PLAIN.test(value) && !couldEnd && !/\$\w*$/.test(result.script.slice(-200)))) {
      result.script += lead + value;
      result.shown += lead + value;
      continue;
    }
    const name = `UPBUILD_VALUE_${Object.keys(result.variables).length + 1}`;
    result.variables[name] = value;
    result.script += lead + referenceTo(name, within);
    result.shown += lead + quotedWithin(value, within);
  }
  return result;
}
