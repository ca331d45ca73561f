import { Fault } from '../fault.js';
import { type Env, lookUp } from './env.js';
import type { Piece } from './template.js';

/** Quotes do not protect these from cmd.exe, and no escape works both inside and outside quotes. */
const UNSAFE = /["%!\r\n]/;
const PLAIN = /^[\w@+:./\\-]+$/;

/** A command line for `cmd /S /C` in which each value stays one piece of text. */
export function cmdScript(pieces: Piece[]): string {
  let script = '';
  for (const [index, piece] of pieces.entries()) {
    if (typeof piece === 'string') {
      script += piece;
      continue;
    }
    const { name, value } = piece;
    const unsafe = UNSAFE.exec(value)?.[0];
    if (unsafe) throw new Fault(`${name} holds ${JSON.stringify(unsafe)}, which cmd.exe cannot pass on safely`);
    // Outside quotes `^` escapes the next character, be it one of the config's quotes or ours.
    const unquoted = script.replace(/\^.|"[^"]*"/gs, '');
    const inQuotes = unquoted.includes('"');
    // A program reads `\"` as a quote character, so backslashes before a closing quote are doubled.
    const beforeQuote = value.replace(/\\+$/, '$&$&');
    if (inQuotes) script += String(pieces[index + 1]).startsWith('"') ? beforeQuote : value;
    else if (PLAIN.test(value)) script += value;
    else script = `${script.replace(/\\+$/, '$&$&')}${unquoted.endsWith('^') ? '^' : ''}"${beforeQuote}"`;
  }
  return script;
}

/** A program and its arguments as a command line for cmd.exe. */
export function cmdWords(words: string[]): string {
  return cmdScript(words.flatMap((value) => [' ', { name: `the argument '${value}'`, value }]).slice(1));
}

/** Has cmd.exe run a command line. It is named in full, or a `cmd.exe` in the working folder would be taken for it. */
export function cmdArgv(script: string, env: Env): string[] {
  const standard = `${lookUp('win32', env, 'SystemRoot') ?? 'C:\\Windows'}\\System32\\cmd.exe`;
  return [lookUp('win32', env, 'ComSpec') || standard, '/D', '/S', '/C', `"${script}"`];
}

/**
 * Has cmd.exe run a batch file. By itself it can end with 0 after one that failed, as it does for `cc || exit /b`.
 * The caret keeps the variable for `call` to expand when the file has run.
 */
export function batchArgv(words: string[], env: Env): string[] {
  return cmdArgv(`${cmdWords(words)} & call exit %^errorlevel%`, env);
}
