import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from '../config/command.js';
import { EXIT, Fault, messageOf } from '../fault.js';
import type { Options } from '../options/options.js';
import type { Env } from '../plan/env.js';
import { type Invocation, toInvocation } from '../plan/invocation.js';
import { usesBranch } from '../plan/steps.js';
import { findProgram } from '../process/program.js';
import { isFolder } from '../repo/paths.js';
import type { Context } from './context.js';

/** gcc prints its fixes in a form that can be read only when asked. The user's own setting, even an empty one, wins. */
function askingForFixes(env: Env, { suggest, fix, patchFile }: Options): Env {
  return suggest || fix || patchFile !== undefined ? { GCC_EXTRA_DIAGNOSTIC_OUTPUT: 'fixits-v1', ...env } : env;
}

/** These configs were mostly written on Windows, where a bare name also finds the program that was just built. */
function orProgramInFolder(invocation: Invocation): Invocation {
  const [name = '', ...args] = invocation.argv;
  const exists = (program: string): boolean => findProgram(program, invocation, process.platform) !== undefined;
  return !exists(name) && exists(`./${name}`) ? { ...invocation, argv: [`./${name}`, ...args] } : invocation;
}

export async function invocationOf(
  command: Command,
  outer: Env,
  file: string | undefined,
  { host, options }: Pick<Context, 'host' | 'options'>,
): Promise<Invocation> {
  const { platform } = process;
  const inherited = askingForFixes(outer, options);
  const branch = usesBranch(command) ? await host.branch() : '';
  const bind = (bound: Command): Invocation => toInvocation(bound, { options, platform, inherited, branch, file });
  if (command.dialect === 'shell-commands') return orProgramInFolder(bind(command));
  if (command.launch !== 'shell-line') return bind(command);
  const direct = bind({ ...command, launch: 'direct' });
  return findProgram(direct.argv[0] ?? '', direct, platform) ? direct : bind(command);
}

export function makeFolders({ mkdirs = [], folder }: Command): void {
  for (const { path, at } of mkdirs) {
    try {
      mkdirSync(resolve(folder, path), { recursive: true });
    } catch (error) {
      throw new Fault(`Failed to create directory ${path}: ${messageOf(error)}`, at, EXIT.noFolder);
    }
  }
}

export function requireFolder(cwd: string, command: Command, { journal }: Pick<Context, 'journal'>): void {
  if (isFolder(cwd)) return;
  const at = command.cwd?.at ?? command.at;
  throw new Fault(`the working folder '${journal.show(cwd)}' does not exist`, at, EXIT.noFolder);
}
