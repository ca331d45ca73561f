import { resolve } from 'node:path';
import type { Command } from '../config/command.js';
import { type Invocation, trailingWords } from '../plan/invocation.js';
import type { CommandResult, Status } from '../process/command-result.js';
import { relativeTo } from '../repo/paths.js';
import type { Context } from './context.js';

/** A command's row in the report: as the config has it or, given an invocation, as it really runs. */
export function rowOf(
  command: Command,
  status: Status,
  { root, options }: Pick<Context, 'root' | 'options'>,
  invocation?: Invocation,
): CommandResult {
  const argv = [...command.words, ...trailingWords(command, options.args)];
  const line = argv.join(' ').trim();
  const [firstLine = '', more] = line.split('\n');
  return {
    name: command.name ?? (more === undefined ? line : `${firstLine} …`),
    argv: invocation ? [...invocation.shownArgv] : argv,
    cwd: relativeTo(root, invocation?.cwd ?? resolve(command.folder, command.cwd?.path ?? '')),
    tags: [...command.tags],
    status,
    exitCode: null,
    rawExitCode: null,
    durationMs: 0,
    line: command.name === undefined ? undefined : line && (invocation?.line ?? line),
  };
}
