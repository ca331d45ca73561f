import { randomUUID } from 'node:crypto';
import Module from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { awaitUserCode, scriptFault } from '../../user-code.js';
import type { Reading } from '../command.js';
import { atomGlobal } from './atom.js';
import { asCommonJs, hasModuleSyntax } from './babel.js';

const COMMONJS_NAMES = ['exports', 'require', 'module', '__filename', '__dirname'];

/** `require` for a script, with the modules that the editor always had. */
export async function requireFor(file: string, text: string, reading: Reading): Promise<(id: string) => unknown> {
  const atom = atomGlobal(reading);
  const provided = new Map([['atom', atom]]);
  if (/xregexp/i.test(text)) provided.set('xregexp', (await import('./xregexp.js')).xregexpForScripts);
  Object.assign(globalThis, { atom });
  const own = Module.createRequire(file);
  return Object.assign((id: string): unknown => provided.get(id) ?? own(id), own);
}

/** Imports text as a module at the file's address, whatever the package around it says of `.js` files. */
async function importModule(file: string, text: string): Promise<unknown> {
  const url = `${pathToFileURL(file).href}?${randomUUID()}`;
  const loaded = JSON.stringify({ format: 'module', source: text, shortCircuit: true });
  const hook = `export const load = (url, context, next) => url === ${JSON.stringify(url)} ? ${loaded} : next(url, context)`;
  Module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
  return import(url);
}

async function evaluate(file: string, text: string, reading: Reading): Promise<unknown> {
  const require = await requireFor(file, text, reading);
  const compile = (source: string) => compileFunction(source.replace(/^#!/, '//'), COMMONJS_NAMES, { filename: file });
  let run: ReturnType<typeof compile>;
  try {
    run = compile(text);
  } catch (error) {
    if (!hasModuleSyntax(text)) throw error;
    const plain = asCommonJs(text);
    if (plain === undefined) return importModule(file, text);
    run = compile(plain);
  }
  const module = { exports: {} };
  await awaitUserCode('the script', () =>
    run.call(module.exports, module.exports, require, module, file, dirname(file)),
  );
  return module.exports;
}

/** What a user's script exports. CommonJS runs in sloppy mode, as real configs need. */
export async function loadScript(file: string, text: string, reading: Reading): Promise<unknown> {
  try {
    const exported = await awaitUserCode('the script', () => evaluate(file, text, reading));
    const hasDefault = typeof exported === 'object' && exported && 'default' in exported;
    return hasDefault && !('provideBuilder' in exported) && !('cmd' in exported) ? exported.default : exported;
  } catch (thrown) {
    throw scriptFault(thrown, file, 'the script failed');
  }
}
