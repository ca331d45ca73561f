import { basename } from 'node:path';
import type { Command, Config, Reading } from './command.js';
import { readConfigText } from './file.js';
import type { Field } from './syntax/field.js';
import { readUpbuild } from './upbuild.js';

type Reader = (top: Field, reading: Reading) => Command[];

export const ATOM_BUILD_FILES = ['json', 'cson', 'yaml', 'yml', 'js'].map((extension) => `.atom-build.${extension}`);

/** The names to look for in a folder. The first group with a file wins, and its files pool their targets. */
export const CONFIG_FILES = [['.upbuild'], ATOM_BUILD_FILES, ['process-palette.json'], ['.shell-commands.cson']];

/** A file's name tells its format. Given another name through `config`, its shape does. */
async function readerFor(name: string, top: Field): Promise<Reader> {
  const has = (key: string): boolean => !top.get(key).absent;
  const isList = !name.includes('atom-build') && (has('commands') || has('*') || has('atom-shell-commands'));
  const hasActions =
    isList &&
    top
      .get('commands')
      .items()
      .some(({ value }) => 'action' in Object(value));
  if (name.includes('process-palette') || (hasActions && !name.includes('shell-commands'))) {
    return (await import('./process-palette.js')).readProcessPalette;
  }
  if (name.includes('shell-commands') || isList) return (await import('./shell-commands.js')).readShellCommands;
  return (await import('./atom-build.js')).readAtomBuild;
}

export async function readConfig(file: string, reading: Reading): Promise<Config> {
  const text = readConfigText(file, reading.encoding);
  if (!/\.(?:json|cson|ya?ml|[cm]?js)$/i.test(file)) return readUpbuild(file, text, reading);
  const { readDocument } = await import('./syntax/document.js');
  const top = await readDocument(file, text, reading);
  try {
    const read = await readerFor(basename(file), top);
    return { file, folder: reading.folder, commands: read(top, reading) };
  } catch (thrown) {
    // A script's getters run only now.
    throw /js$/i.test(file) ? (await import('../user-code.js')).scriptFault(thrown, file, 'the script failed') : thrown;
  }
}
