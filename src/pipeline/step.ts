import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command, Config } from '../config/command.js';
import { causeOf, EXIT, Fault } from '../fault.js';
import type { Options } from '../options/options.js';
import { type Env, type Invocation, toInvocation, trailingWords } from '../plan/invocation.js';
import { usesBranch } from '../plan/steps.js';
import type { CommandResult, Status } from '../process/ending.js';
import { findProgram } from '../process/program.js';
import { isFolder, relativeTo } from '../repo/paths.js';
import type { Environment } from './environment.js';
import type { Run } from './run.js';

/** What the commands of one config share. A nested `upbuild` has its own. */
export interface Context {
  run: Run;
  config: Config;
  options: Options;
  environment: Environment;
}

/** A command's row in the report, before anything has run. */
export function rowOf(command: Command, status: Status, { run, options }: Context): CommandResult {
  const argv = [...command.words, ...trailingWords(command, options.args)];
  const line = argv.join(' ').trim();
  const [firstLine = '', more] = line.split('\n');
  return {
    name: command.name ?? (more === undefined ? line : `${firstLine} …`),
    argv,
    cwd: relativeTo(run.root, resolve(command.folder, command.cwd?.path ?? '')),
    tags: [...command.tags],
    status,
    exitCode: null,
    rawExitCode: null,
    durationMs: 0,
    line: command.name === undefined ? undefined : line,
  };
}

/** Puts what really runs in a row. */
export function noteInvocation(row: CommandResult, { shownArgv, cwd, line }: Invocation, { run }: Context): void {
  Object.assign(row, { argv: [...shownArgv], cwd: relativeTo(run.root, cwd), line: row.line && line });
}

export async function invocationOf(
  command: Command,
  inherited: Env,
  file: string | undefined,
  { run, options }: Context,
): Promise<Invocation> {
  const { platform } = process;
  const branch = usesBranch(command) ? await run.branch() : '';
  const bind = (bound: Command): Invocation => toInvocation(bound, { options, platform, inherited, branch, file });
  if (command.launch !== 'shell-line') return bind(command);
  const direct = bind({ ...command, launch: 'direct' });
  return findProgram(direct.argv[0] ?? '', direct, platform) ? direct : bind(command);
}

export function makeFolders({ mkdirs = [], folder }: Command): void {
  for (const { path, at } of mkdirs) {
    try {
      mkdirSync(resolve(folder, path), { recursive: true });
    } catch (error) {
      throw new Fault(`Failed to create directory ${path}: ${causeOf(error)}`, at, EXIT.noFolder);
    }
  }
}

export function requireFolder(cwd: string, command: Command, { run }: Context): void {
  if (isFolder(cwd)) return;
  const at = command.cwd?.at ?? command.at;
  throw new Fault(`the working folder '${run.show(cwd)}' does not exist`, at, EXIT.noFolder);
}
