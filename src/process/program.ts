import { posix, win32 } from 'node:path';
import type { Command } from '../config/command.js';
import { BuildFault, EXIT } from '../fault.js';
import { type Env, lookUp } from '../plan/env.js';
import type { Invocation } from '../plan/invocation.js';
import { isFile } from '../repo/paths.js';
import { windowsPathFolders } from '../repo/programs.js';

interface SearchScope extends Pick<Invocation, 'cwd' | 'env'> {
  /** We chose the name, so a file of that name in the checkout is not what we meant. */
  installedOnly?: boolean;
}

/** What `spawn` gets in place of the invocation's own. */
export type Spawning = Pick<Invocation, 'argv' | 'verbatim'> & { env?: Env };

const WINDOWS_PROGRAMS = ['.com', '.exe', '.bat', '.cmd'];

/**
 * The endings to try. `PATHEXT` gives their order, but it also lists `.js` and others that only Explorer can start.
 * A bare name never counts: npm puts a shell script called `tsc` beside `tsc.cmd`.
 */
function windowsEndings(name: string, env: Env): string[] {
  if ([...WINDOWS_PROGRAMS, '.ps1'].includes(win32.extname(name).toLowerCase())) return [''];
  const listed = (lookUp('win32', env, 'PATHEXT') ?? '').toLowerCase().split(';');
  return [...new Set([...listed.filter((ending) => WINDOWS_PROGRAMS.includes(ending)), ...WINDOWS_PROGRAMS])];
}

function windowsCandidates(name: string, { cwd, env, installedOnly }: SearchScope): string[] {
  const onPath = windowsPathFolders(lookUp('win32', env, 'PATH'));
  const searched = installedOnly ? onPath.filter(win32.isAbsolute) : [cwd, ...onPath];
  const folders = /[\\/]/.test(name) ? [cwd] : searched;
  const endings = windowsEndings(name, env);
  return folders.flatMap((folder) => endings.map((ending) => win32.resolve(cwd, folder, name + ending)));
}

function posixCandidates(name: string, { cwd, env }: SearchScope): string[] {
  const folders = name.includes('/') ? [cwd] : (env.PATH ?? '/usr/bin:/bin').split(':');
  return folders.map((folder) => posix.resolve(cwd, folder, name));
}

/** The file that a program's name stands for. */
export function findProgram(
  name: string,
  scope: SearchScope,
  platform: NodeJS.Platform,
  exists = isFile,
): string | undefined {
  return (platform === 'win32' ? windowsCandidates : posixCandidates)(name, scope).find((file) => exists(file));
}

export function notFound(name: string, { at, dialect, launch, offered }: Command): BuildFault {
  const hints: Record<Command['dialect'], string> = {
    none: 'put each argument on a line of its own',
    'atom-build': 'with sh: false, put the arguments in args, or set sh: true',
    'process-palette': '',
    'shell-commands': 'put the arguments in arguments',
  };
  const isLocalTool = name === 'grunt' || name === 'gulp';
  const install = offered ? 'install it first, as upbuild installs no toolchain' : isLocalTool && 'run npm ci first';
  const hint = install || (launch === 'direct' && /\s/.test(name) && hints[dialect]);
  return new BuildFault(`${name}: command not found${hint ? ` (${hint})` : ''}`, at, EXIT.noProgram);
}
