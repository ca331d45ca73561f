import { createHash } from 'node:crypto';
import { accessSync, constants, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { orUndefined } from '../../fault.js';
import { entriesOf, listFiles } from '../../repo/files.js';
import { isDependencyPath } from '../../repo/foreign.js';
import { isFile } from '../../repo/paths.js';
import { windowsPathFolders } from '../../repo/programs.js';
import { decodeFile } from '../../text/decode.js';

const PROGRAM_ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** What detection knows of the run that it is for. */
export interface RunOptions {
  env: Record<string, string | undefined>;
  args: string[];
  /** The text that selects tags. */
  selected: string;
  /** The commands will be committed, so they must suit a fresh checkout on another machine. */
  isPortable?: boolean;
}

/** A folder as detection sees it. */
export class Folder {
  private listed?: string[];

  constructor(
    readonly root: string,
    readonly run: RunOptions,
  ) {}

  path(name: string): string {
    return resolve(this.root, name);
  }

  /** The first of these files that is there. */
  first(...names: string[]): string | undefined {
    return names.find((name) => isFile(this.path(name)));
  }

  has(...names: string[]): boolean {
    return this.first(...names) !== undefined;
  }

  /** Empty if the file cannot be read, which the tool will then say in its own words. */
  text(name: string): string {
    return orUndefined(() => decodeFile(readFileSync(this.path(name)))) ?? '';
  }

  /** The names in this folder or in another, sorted. */
  names(other = '.'): string[] {
    const names = entriesOf(this.path(other)).map(({ name }) => name);
    return names.sort();
  }

  /** A folder of ours for what is installed for this project. It is outside the checkout. */
  cache(name: string): string {
    const { RUNNER_TEMP, XDG_CACHE_HOME } = this.run.env;
    const key = createHash('sha256').update(this.root).digest('hex').slice(0, 12);
    return join(RUNNER_TEMP || XDG_CACHE_HOME || join(homedir(), '.cache'), 'upbuild', key, name);
  }

  /** The source files at any depth whose paths match. */
  files(pattern: RegExp): string[] {
    this.listed ??= listFiles(this.root).filter((file) => !isDependencyPath(file));
    return this.listed.filter((file) => pattern.test(file));
  }

  /** Where a program is on the path. */
  program(name: string): string | undefined {
    const path = this.run.env.PATH ?? this.run.env.Path ?? '';
    const folders = process.platform === 'win32' ? windowsPathFolders(path) : path.split(':').filter(Boolean);
    return folders.flatMap((folder) => PROGRAM_ENDINGS.map((ending) => join(folder, name + ending))).find(isFile);
  }

  /** The words that run one of the project's scripts. One that was committed from Windows has no run bit. */
  script(name: string): string[] {
    const [firstLine] = this.text(name).split('\n', 1);
    if (!firstLine || isExecutable(this.path(name))) return [`./${name}`];
    const interpreter = /^#!\s*(?:\S*\/env\s+)?(\S+)/.exec(firstLine)?.[1] ?? 'sh';
    return [basename(interpreter), `./${name}`];
  }

  /** The project's own copy of a program if it has one, else the name to look up on the path. */
  wrapper(name: string, otherwise: string): string[] {
    return this.has(name) ? this.script(name) : [otherwise];
  }
}
