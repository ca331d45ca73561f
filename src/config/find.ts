import { dirname, extname, join, resolve } from 'node:path';
import { EXIT, Fault, type Warn } from '../fault.js';
import type { Options } from '../options/options.js';
import { isFile, isWithin } from '../repo/paths.js';
import { type Command, type Config, commandWith, noCommands, type Reading } from './command.js';
import { ATOM_BUILD_FILES, CONFIG_FILES, readConfig } from './formats.js';
import { pool } from './pool.js';

export interface Search {
  start: string;
  /** The last folder to look in. Without one, the search goes up to the root. */
  ceiling?: string;
  /** Where the user's own targets are. The Action has none. */
  home?: string;
  /** Whether to look for a build tool when there is no config. */
  detect: boolean;
  warn: Warn;
  say(message: string): void;
}

const HOME_FILES = [...ATOM_BUILD_FILES, '.atom/process-palette.json', '.atom/.global-shell-commands.cson'];

function filesIn(folder: string, names: string[]): string[] {
  return names.map((name) => join(folder, name)).filter(isFile);
}

/** The files of each config that a search meets, the nearest first. */
function* configFiles({ start, ceiling, home }: Pick<Search, 'start' | 'ceiling' | 'home'>): Generator<string[]> {
  for (let folder = start; ; folder = dirname(folder)) {
    for (const names of CONFIG_FILES) {
      // `~/.atom-build.*` adds targets to each project; it does not make a project of the home folder.
      const files = names === ATOM_BUILD_FILES && folder === home && folder !== start ? [] : filesIn(folder, names);
      if (files.length > 0) yield files;
    }
    const parent = dirname(folder);
    if (parent === folder || (ceiling !== undefined && !isWithin(ceiling, parent))) return;
  }
}

/** The folder of the config that a search would find, or else the starting folder. */
export function configFolder(start: string, home: string): string {
  const [[file] = []] = configFiles({ start, home });
  return file === undefined ? start : dirname(file);
}

async function readPooled(files: string[], reading: Reading): Promise<Config> {
  const configs: Config[] = [];
  for (const file of files) configs.push(await readConfig(file, reading));
  const commands = configs.reduce<Command[]>(
    (all, { file = '', commands }) => pool(all, commands, extname(file).slice(1)),
    [],
  );
  return { folder: reading.folder, ...configs[0], commands };
}

/** An editor leaves configs with an empty list behind. They are passed over, and `empty` is the nearest of them. */
async function readFirstFilled(
  candidates: Iterable<string[]>,
  reading: Reading,
): Promise<{ config: Config; files: string[]; empty?: string }> {
  let empty: string | undefined;
  for (const files of candidates) {
    const config = await readPooled(files, { ...reading, folder: dirname(files[0] ?? '') });
    if (config.commands.length > 0) return { config, files };
    empty ??= config.file;
  }
  return { config: { folder: reading.folder, commands: [] }, files: [], empty };
}

function scriptConfig(script: string, shell: Options['shell'], folder: string): Config {
  const command = commandWith({ folder, words: [script], launch: 'script', shell, dialect: 'atom-build' });
  return { folder, commands: [command] };
}

/** The user's own targets join the project's only when they may be meant, as reading them may run code. */
function wantsHome(config: Config, { mode, tagRules }: Options): boolean {
  const known = new Set(config.commands.flatMap(({ tags }) => tags));
  const unknown = ({ tags }: { tags: string }): boolean => tags.split(',').some((tag) => !known.has(tag.trim()));
  return config.commands.length === 0 || mode === 'list' || tagRules.some(unknown);
}

/** The commands that a run can choose from. */
export async function findConfig(options: Options, search: Search): Promise<Config> {
  const { start, home, warn, say } = search;
  if (options.run !== undefined) return scriptConfig(options.run, options.shell, start);
  if (options.shell !== 'bash') warn(`shell: ${options.shell} has no effect, as it is only for run`);

  const named = options.config === undefined ? undefined : resolve(start, options.config);
  if (named !== undefined && !isFile(named)) throw new Fault(`config: there is no file ${options.config}`);
  const atStart = { folder: start, encoding: options.encoding, warn, say };
  const found = await readFirstFilled(named === undefined ? configFiles(search) : [[named]], atStart);
  const reading = { ...atStart, folder: found.config.folder };
  let { config } = found;

  if (options.providers.length > 0) {
    config = await (await import('./providers.js')).addProviders(config, options.providers, start, reading);
  }
  const detects = search.detect && named === undefined && found.files.length === 0;
  const detection = detects ? await import('./detect/commands.js') : undefined;
  const setting = { options, inWorkflow: search.ceiling !== undefined };
  if (detection) config = detection.addDetected(config, setting);

  const homeFiles = home !== undefined && search.detect && wantsHome(config, options) ? filesIn(home, HOME_FILES) : [];
  for (const file of homeFiles.filter((homeFile) => !found.files.includes(homeFile))) {
    config.commands = pool(config.commands, (await readConfig(file, reading)).commands, 'home');
  }

  if (config.commands.length > 0) return config;
  if (found.empty !== undefined) throw noCommands({ file: found.empty, line: 1 });
  const names = '.upbuild, .atom-build.*, process-palette.json or .shell-commands.cson';
  const missing = `no config found: there is no ${names} in ${start} or above`;
  throw detection?.unrecognised(missing, start, setting) ?? new Fault(missing, undefined, EXIT.failed);
}
