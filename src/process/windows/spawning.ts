import { win32 } from 'node:path';
import type { Command } from '../../config/command.js';
import { BuildFault, EXIT } from '../../fault.js';
import { batchArgv, cmdArgv, cmdWords } from '../../plan/cmd-shell.js';
import type { Invocation } from '../../plan/invocation.js';
import { findProgram, notFound, type Spawning } from '../program.js';
import { POWERSHELL_FLAGS } from '../script-file.js';
import { isBatchFile } from './batch.js';
import { findWindowsShell } from './system.js';

const CMD_BUILT_INS = new Set(
  `assoc call cd chdir cls copy date del dir echo erase exit ftype md mkdir mklink move rd rem ren rename rmdir set start
  time title type ver vol`.split(/\s+/),
);

function noProgram(name: string, { at }: Command): BuildFault {
  const reason = 'Windows starts only .com, .exe, .bat and .cmd files; put its interpreter first';
  return new BuildFault(`${name}: cannot be run: ${reason}`, at, EXIT.noProgram);
}

function throughPowerShell(file: string, { argv, env }: Invocation, { at }: Command): Spawning {
  const [name, ...args] = argv;
  const shell = findWindowsShell('pwsh', env) ?? findWindowsShell('powershell', env);
  if (shell) return { argv: [shell, ...POWERSHELL_FLAGS, file, ...args] };
  throw new BuildFault(`${name}: cannot be run: it needs PowerShell, which was not found`, at, EXIT.noProgram);
}

/** Windows itself starts only executables. Anything else needs the program that reads it. */
export function windowsSpawning(invocation: Invocation, command: Command, exists: (file: string) => boolean): Spawning {
  const { argv, verbatim, env } = invocation;
  if (verbatim) return { argv, verbatim };
  const [name = '', ...args] = argv;

  const file = findProgram(name, { ...invocation, installedOnly: command.offered !== undefined }, 'win32', exists);
  if (!file && CMD_BUILT_INS.has(name.toLowerCase())) return { argv: cmdArgv(cmdWords(argv), env), verbatim: true };
  if (!file && /[\\/.]/.test(name) && exists(win32.resolve(invocation.cwd, name))) throw noProgram(name, command);
  if (!file) throw notFound(name, command);
  if (/\.ps1$/i.test(file)) return throughPowerShell(file, invocation, command);
  return isBatchFile(file) ? { argv: batchArgv([file, ...args], env), verbatim: true } : { argv: [file, ...args] };
}
