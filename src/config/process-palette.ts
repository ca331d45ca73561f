import { didYouMean } from '../text/words.js';
import { type Command, noCommands, type Pattern, type Reading, withSoleDefault } from './command.js';
import { readPaletteHooks } from './process-palette-hooks.js';
import type { Field } from './syntax/field.js';

const KEYS = [
  ...['action', 'namespace', 'command', 'arguments', 'cwd', 'env', 'inputDialogs', 'patterns'],
  ...['outputTarget', 'outputBufferSize', 'successOutput', 'errorOutput', 'fatalOutput', 'fatalMessage'],
  ...['Start', 'Success', 'Error'].flatMap((event) => [`notifyOn${event}`, `scriptOn${event}`]),
  ...['start', 'success', 'error'].flatMap((event) => [`${event}Message`, `${event}Script`]),
];
const EDITOR_KEYS = [
  ...['keystroke', 'saveOption', 'promptToSave', 'stream', 'singular', 'autoShowOutput', 'autoHideOutput'],
  ...['scrollLockEnabled', 'maxCompleted', 'menus', 'menu', 'input', 'id', 'description'],
];

const PATH = String.raw`(?:[A-Za-z]:(?=[\\/]))?[^\s:'"()<>,]+`;

function readPattern(name: string, definition: Field): Pattern {
  const expression = definition.get('expression');
  const path = definition.get('path').text() || PATH;
  const source = expression
    .requiredText()
    .replace('(line)', () => String.raw`(?<line>\d+)`)
    .replace('(path)', () => `(?<file>${path})`);
  return { source, severity: 'by-result', name: `patterns.${name}`, at: expression.at };
}

function readMatching(list: Field, defined: Field, { warn }: Reading): Pick<Command, 'patterns' | 'builtInMatchers'> {
  const names = list.value === undefined ? ['default'] : list.texts();
  const definitions = new Map(defined.entries());
  const patterns = names.flatMap((name) => {
    const definition = definitions.get(name);
    if (definition) return readPattern(name, definition);
    if (name !== 'default') warn(`there is no pattern '${name}'${didYouMean(name, definitions.keys())}`, list.at);
    return [];
  });
  const wantsDefault = names.includes('default') && !definitions.has('default');
  return { patterns, builtInMatchers: list.value === null ? false : wantsDefault || undefined };
}

/** Here `null` does not mean absent: it asks for no output. Streamed output is shown whatever the templates are. */
function hiding(entry: Field): Command['hideOutput'] {
  const isNull = (key: string): boolean => entry.get(key).value === null;
  if (isNull('outputTarget') || entry.get('outputTarget').text() === 'void') return 'always';
  return isNull('successOutput') && !entry.get('stream').flag(false) ? 'unless-failed' : undefined;
}

function readCommand(entry: Field, top: Field, reading: Reading): Command {
  entry.object();
  entry.warnOfUnknownKeys([...KEYS, ...EDITOR_KEYS], reading.warn);
  if (entry.get('input').text())
    reading.warn("'input' is ignored: pipe the text in the command", entry.get('input').at);
  const name = entry.get('action').requiredText();
  const namespace = entry.get('namespace').text();
  const cwd = entry.get('cwd').text();
  return {
    name,
    at: entry.get('command').at,
    folder: reading.folder,
    tags: namespace ? [name, `${namespace}:${name}`] : [name],
    manual: true,
    words: [entry.get('command').requiredText(), ...entry.get('arguments').texts()],
    defaults: [],
    launch: 'shell',
    dialect: 'process-palette',
    cwd: cwd ? { path: cwd, at: entry.get('cwd').at } : undefined,
    env: entry.get('env').textMap(),
    questions: entry
      .get('inputDialogs')
      .items()
      .map((dialog) => {
        const key = dialog.get('variableName').absent && !dialog.get('name').absent ? 'name' : 'variableName';
        const variable = dialog.get(key).requiredText();
        const prompt = dialog.get('message').text() || variable;
        return { variable, prompt, initial: dialog.get('initialInput').text() ?? '' };
      }),
    hideOutput: hiding(entry),
    copyOutput: entry.get('outputTarget').text() === 'file' || undefined,
    ...readMatching(entry.get('patterns'), top.get('patterns'), reading),
    hooks: readPaletteHooks(entry, reading),
  };
}

export function readProcessPalette(top: Field, reading: Reading): Command[] {
  top.warnOfUnknownKeys(['commands', 'patterns', ...EDITOR_KEYS], reading.warn);
  const entries = top.get('commands').items();
  if (entries.length === 0 && top.get('commands').absent) throw noCommands(top.get('commands').at);
  return withSoleDefault(entries.map((entry) => readCommand(entry, top, reading)));
}
