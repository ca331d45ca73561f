import { posix, win32 } from 'node:path';
import type { Command } from '../config/command.js';
import { Fault, placedAt } from '../fault.js';
import type { Options } from '../options/options.js';
import { cmdArgv, cmdScript } from './cmd-shell.js';
import { type Env, lookUp, mergeEnv } from './env.js';
import { valuesFor } from './placeholders.js';
import { posixScript } from './posix-shell.js';
import { batchLaunch, type ScriptFile, scriptLaunch } from './shells.js';
import { fill, type Piece, piecesOf, type Scope } from './template.js';

/** A command with everything filled in: one process to start. */
export interface Invocation {
  argv: string[];
  /** `argv` for reports, with a shell script's values in place. */
  shownArgv: string[];
  /** The command as one would type it. */
  line: string;
  /** On Windows, `argv` is already quoted for cmd.exe. */
  verbatim?: boolean;
  /** If there is one, it is what runs, and `argv` only stands for it. */
  scriptFile?: ScriptFile;
  cwd: string;
  env: Env;
  copyOutput?: string | true;
  values: Map<string, string>;
}

export interface Circumstances {
  options: Pick<Options, 'args' | 'env' | 'vars'>;
  platform: NodeJS.Platform;
  /** The environment before the config's `env` and the caller's. */
  inherited: Env;
  branch: string;
  file?: string;
}

export type Launch = Pick<Invocation, 'argv' | 'shownArgv' | 'line' | 'verbatim' | 'scriptFile'> & { variables?: Env };

/** The arguments after the mandatory ones: the caller's if there are any, else the command's defaults. */
export function trailingWords(command: Command, { words, dropDefaults }: Options['args']): string[] {
  return (words.length > 0 || dropDefaults) && !command.takesNoArguments ? words : command.defaults;
}

function throughShell(source: string, extra: string[], scope: Scope, platform: NodeJS.Platform, env: Env): Launch {
  const appended = extra.flatMap((value): Piece[] => [' ', { name: `the argument '${value}'`, value }]);
  // The appended words belong to the script's last command, not to a line after it.
  const body = appended.length > 0 ? source.trimEnd() : source;
  if (platform === 'win32') {
    // cmd.exe does not know `$NAME`, so we expand it.
    const line = cmdScript([...piecesOf(body, scope), ...appended]);
    // It also ignores all but the first line of its command line.
    if (line.trimEnd().includes('\n')) return batchLaunch(line);
    return { argv: cmdArgv(line, env), shownArgv: cmdArgv(line, env), line, verbatim: true };
  }
  const { script, shown, variables } = posixScript([...piecesOf(body, { ...scope, variable: undefined }), ...appended]);
  return { argv: ['/bin/sh', '-c', script], shownArgv: ['/bin/sh', '-c', shown], line: shown, variables };
}

function launchOf(command: Command, extra: string[], scope: Scope, platform: NodeJS.Platform, env: Env): Launch {
  const source = command.words.join(' ');
  if (command.launch === 'script') {
    return scriptLaunch(command.shell ?? 'bash', piecesOf(source, { ...scope, variable: undefined }), extra, platform);
  }
  if (command.launch === 'shell' || command.launch === 'shell-line')
    return throughShell(source, extra, scope, platform, env);
  const argv = [...command.words.map((word) => fill(word, scope)), ...extra];
  if (argv.length === 0) throw new Fault('this command has no program without its default arguments');
  return { argv, shownArgv: argv, line: argv.join(' ') };
}

function bind(command: Command, { options, platform, inherited, branch, file }: Circumstances): Invocation {
  const path = platform === 'win32' ? win32 : posix;
  const { folder: project, at, dialect, copyOutput } = command;
  const configFolder = at ? path.dirname(at.file) : project;
  const values = valuesFor(command, { project, configFolder, branch, file, path }, options.vars);
  const scopeIn = (env: Env): Scope => ({ dialect, values, variable: (name) => lookUp(platform, env, name) });

  const outer = scopeIn(mergeEnv(platform, inherited, options.env));
  const extra = trailingWords(command, options.args);
  // `env` may hold it, and this dialect's line does not depend on `env`.
  if (dialect === 'process-palette')
    values.set('fullCommand', launchOf(command, extra, outer, platform, inherited).line);
  const own = Object.fromEntries(Object.entries(command.env).map(([name, value]) => [name, fill(value, outer)]));
  const env = mergeEnv(platform, inherited, own, options.env);
  const scope = scopeIn(env);
  const { variables, ...launch } = launchOf(command, extra, scope, platform, env);
  const cwd = path.resolve(project, fill(command.cwd?.path ?? '', scope));
  return {
    ...launch,
    cwd,
    env: Object.assign(env, variables),
    copyOutput: typeof copyOutput === 'string' ? path.resolve(cwd, fill(copyOutput, scope)) : copyOutput,
    values,
  };
}

export function toInvocation(command: Command, circumstances: Circumstances): Invocation {
  return placedAt(command.at, () => bind(command, circumstances));
}
