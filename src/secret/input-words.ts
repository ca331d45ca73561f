import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Workflow } from '../build/host.js';
import type { Options } from '../options/options.js';
import { formsOf } from './forms.js';
import { longestFirst } from './rewrite.js';
import { replacerOf } from './search.js';

/** The inputs that a workflow may have pasted a secret into. The runner does not tell us where. */
export type Pasted = Pick<Options, 'run' | 'args' | 'env' | 'vars'>;
export const PASTED_INPUTS: ReadonlySet<string> = new Set(['run', 'args', 'env', 'vars']);

const SHORTEST = 6;
/** With the workflow at hand there are few false alarms, so shorter words count too. */
const SHORTEST_UNWRITTEN = 4;
const SHORTEST_PASTED = 3;

// <<'END' … END
const HERE_DOCUMENT = /<<-? *["']?(\w+)["']?(.*\n)((?:.*\n)*?)\s*\1$/gm;
const COMMAND = /(?:"[^"]*"|'[^']*'|[^;&\n])+/g;
const WORD = /(?:"[^"]*"|'[^']*'|[^\s|<>()])+/g;
// --verbose   -Wunused-variable
const FLAG = /^(?:--|-[Wf])[a-z][a-z-]*$/;
// TS2322   NETSDK1045
const RULE = /^[A-Z]{1,6}\d{3,5}$/;

const unquoted = (word: string): string => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2');
/** Whether a word reads as a key, and not as a name or a word of a language. */
export const isOpaque = (word: string): boolean =>
  word.length >= 8 && /\d/.test(word) && /[a-z]/i.test(word) && !RULE.test(word);

/** A word, and the parts of it that a tool may print alone: a value without its name, a URL's password, a key. */
function partsOf(word: string): string[] {
  const values = [...word.matchAll(/=(?=([^=].*))/gs)].slice(0, 4).map(([, value = '']) => value);
  const pieces = word.replace(/^[\w.-]+=(?=[^=])/, '').split(/[\s=:,;@/\\&?"']+/);
  // Basic a1/b+c==   -pk3y4you   k3y4you.example.com
  const keys = [/\S+/g, /(?<=^-[a-z]).+/gi, /[a-z\d]+/gi].flatMap((shape) => word.match(shape) ?? []).filter(isOpaque);
  return [word, ...values, ...keys, ...pieces.filter((piece) => piece.length >= SHORTEST)];
}

/** Without the workflow to compare with: what a script hands to a program, and whatever else in it reads as no word. */
function likelyPasted(script: string): string[] {
  const handed = (script.replace(HERE_DOCUMENT, '$2').match(COMMAND) ?? []).flatMap((command) => {
    const [program = '', ...rest] = command.match(WORD) ?? [];
    const prints = /^(?:echo|printf)$/.test(program) && !/\|(?![^"']*["'])/.test(command);
    const words = (prints ? [] : program.includes('=') ? [program, ...rest] : rest).map(unquoted);
    // A phrase is a message or code, and a short word in lower case is a subcommand.
    return words.filter((word) => !/\s|^[a-z]{1,8}$/.test(word));
  });
  return [...handed.flatMap(partsOf), ...(script.match(/[\w+-]+/g) ?? []).filter(isOpaque)];
}

function scriptWords(script: string): string[] {
  const bare = (script.match(/\S+/g) ?? []).map((word) => word.replace(/^["']+|["';]+$/g, ''));
  return [...bare, ...(script.match(WORD) ?? []).map(unquoted)];
}

function valuesIn({ args, env, vars }: Pasted): string[] {
  const pairs = [...Object.entries({ ...env }), ...Object.entries(vars)];
  // A key that ends in `=`, pasted in as a whole line, reads as a variable's name.
  const keys = pairs.map(([name]) => name).filter((name) => isOpaque(name) && !name.includes('_'));
  return [...args.words, ...pairs.map(([, value]) => value), ...keys].map((value) => value.trim());
}

/** Every word of the inputs that may hold a secret, the longest first. */
export function wordsOf(inputs: Pasted, workflow: Workflow | undefined): string[] {
  const words = [...scriptWords(inputs.run ?? ''), ...valuesIn(inputs), ...(workflow?.pasted ?? [])].flatMap(partsOf);
  return longestFirst(words).filter((word) => word.length >= SHORTEST && !workflow?.text.includes(word));
}

/**
 * The words to withhold from the API even where the build prints them. What the workflow spells out was not pasted in,
 * and the name of a file in `folder` is no secret.
 */
export function privateWords(inputs: Pasted, workflow: Workflow | undefined, folder: string): string[] {
  const script = inputs.run ?? '';
  const inScript = workflow === undefined ? likelyPasted(script) : scriptWords(script).flatMap(partsOf);
  const shortest = workflow === undefined ? SHORTEST : SHORTEST_UNWRITTEN;
  const words = longestFirst([
    ...[...inScript, ...valuesIn(inputs).flatMap(partsOf)].filter((word) => word.length >= shortest),
    ...(workflow?.pasted ?? []).flatMap(partsOf).filter((word) => word.length >= SHORTEST_PASTED),
  ]).filter((word) => !FLAG.test(word) && !workflow?.text.includes(word));
  const paths = words.filter((word) => existsSync(resolve(folder, word))).join('\n');
  return words.filter((word) => !paths.includes(word));
}

/** Replaces some words of the inputs, in any of their forms. */
export const wordReplacerOf = (words: string[]) => replacerOf(words.flatMap(formsOf), { asWords: true });
