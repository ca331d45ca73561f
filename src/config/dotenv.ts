import { Fault, type Warn } from '../fault.js';
import { execAt } from '../text/regexp.js';
import { lineAt, refuseUndecoded } from './file.js';

type Variable = (name: string) => string | undefined;

export interface DotenvSetting {
  /** The value of a name, given what the file has set so far. */
  variable(name: string, values: Record<string, string>): string | undefined;
  warn: Warn;
}

const BLANK = /(?:\s|#[^\n]*)*/y;
const NAME = /(?:export[ \t]+)?([A-Za-z_][\w.-]*)[ \t]*=/y;
const PIECE =
  /'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\[\s\S])*)"|(?<space>[ \t]+)(?<comment>#[^\n]*)?|(?:[^ \t\n'"\\]|\\.?)+/y;
const EXPANSION = /\\([\s\S])|\$\{(\w+)(?::-([^}]*))?\}|\$([A-Za-z_]\w*)/g;
// C:\Tools      \\server\share      ..\node_modules      but not C:\\Tools, whose writer knows about escapes
const WINDOWS_PATH = /(?:\b[A-Za-z]:|(?:^|;)(?:\.\.?|\\\\[\w.?$-]+))\\(?!\\)|^\\\\[\w.-]+$/;

/** What a backslash and this character stand for. Any other backslash stays, for the sake of Windows paths. */
function escapeOf(char: string, quoted: boolean): string | undefined {
  if (quoted && char === 'n') return '\n';
  return '\\"\'$ '.includes(char) ? char : undefined;
}

function expand(text: string, variable: Variable, quoted: boolean): string {
  return text.replace(EXPANSION, (whole, escaped?: string, braced?: string, fallback?: string, name?: string) =>
    escaped === undefined ? variable(braced ?? name ?? '') || (fallback ?? '') : (escapeOf(escaped, quoted) ?? whole),
  );
}

/** The first backslash of a Windows path that is read as an escape, with the character after it. */
function mistakenEscape(text: string, quoted: boolean): string | undefined {
  const escapes = WINDOWS_PATH.test(text) ? text.match(/\\./g) : undefined;
  return escapes?.find((pair) => escapeOf(pair.charAt(1), quoted) !== undefined);
}

/**
 * Reads a dotenv file as the Rust `upbuild` does, with `$NAME` expanded outside single quotes. The JavaScript
 * libraries expand nothing, and skip a line that they cannot read without a word.
 */
export function readDotenv(file: string, text: string, { variable, warn }: DotenvSetting): Record<string, string> {
  const values: Record<string, string> = {};
  let offset = 0;
  const here = () => ({ file, line: lineAt(text, offset) });
  const take = (pattern: RegExp): RegExpExecArray | undefined => {
    const match = execAt(pattern, text, offset);
    offset += match?.[0].length ?? 0;
    return match;
  };
  const expanded = (name: string, source: string, quoted: boolean): string => {
    const pair = mistakenEscape(source, quoted);
    if (pair) warn(`'${pair}' in the value of ${name} is an escape; put a Windows path in single quotes`, here());
    return expand(source, (other) => variable(other, values), quoted);
  };

  for (take(BLANK); offset < text.length; take(BLANK)) {
    const name = take(NAME)?.[1];
    if (name === undefined) throw new Fault('expected NAME=value', here());
    let value = '';
    let gap = '';
    for (let piece = take(PIECE); piece; piece = take(PIECE)) {
      const { single, double, space } = piece.groups ?? {};
      if (space === undefined) refuseUndecoded(piece[0], here);
      if (space === undefined) value += gap + (single ?? expanded(name, double ?? piece[0], double !== undefined));
      gap = value === '' ? '' : (space ?? '');
    }
    if (/['"]/.test(text.charAt(offset))) {
      throw new Fault(`the quote in the value of ${name} is never closed`, here());
    }
    values[name] = value;
  }
  return values;
}
