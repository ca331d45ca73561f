import { readPatterns } from './atom-target.js';
import { type Command, noCommands, type Reading, withSoleDefault } from './command.js';
import type { Field } from './syntax/field.js';

const KEYS = ['name', 'command', 'arguments', 'matchs', 'selector', 'options'];
const OPTION_KEYS = [
  ...['cwd', 'env', 'file', 'silent', 'mode', 'context'],
  ...['save', 'keymap', 'sound', 'closeWhenFinished', 'keepOpenOnMatch'],
];
const PACKAGES = ['atom-shell-commands', 'dqs-shell-commands'];

function readCommand(entry: Field, { folder, warn }: Reading): Command {
  entry.object();
  const options = entry.get('options');
  entry.warnOfUnknownKeys(KEYS, warn);
  options.warnOfUnknownKeys(OPTION_KEYS, warn);
  const name = entry.get('name').requiredText();
  const cwd = options.get('cwd').text();
  const silent = options.get('silent').flag(false) || options.get('mode').text() === 'silent';
  return {
    name,
    at: entry.get('command').at,
    folder,
    tags: [name],
    manual: true,
    words: [entry.get('command').requiredText(), ...entry.get('arguments').texts()],
    defaults: [],
    launch: 'direct',
    dialect: 'shell-commands',
    cwd: cwd ? { path: cwd, at: options.get('cwd').at } : undefined,
    env: options.get('env').textMap(),
    needsFile: options.get('context').text()?.includes('f'),
    hideOutput: silent ? 'unless-failed' : undefined,
    copyOutput: options.get('file').text() || undefined,
    patterns: readPatterns(entry.get('matchs'), 'matchs', 'by-result'),
  };
}

/** Reads `.shell-commands.cson`, or the same list from the editor's whole `config.cson`. */
export function readShellCommands(top: Field, reading: Reading): Command[] {
  const sections = PACKAGES.flatMap((name) => [top.get('*').get(name), top.get(name)]).filter(({ absent }) => !absent);
  if (sections.length === 0 && top.get('*').absent) top.warnOfUnknownKeys(['commands'], reading.warn);
  const entries = [top, ...sections].flatMap((section) => section.get('commands').items());
  if (entries.length === 0 && top.get('commands').absent) throw noCommands(top.get('commands').at);
  return withSoleDefault(entries.map((entry) => readCommand(entry, reading)));
}
