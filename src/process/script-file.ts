import { writeFileSync } from 'node:fs';
import { BuildFault, EXIT } from '../fault.js';
import { batchArgv } from '../plan/cmd-shell.js';
import type { Invocation } from '../plan/invocation.js';
import { POSIX_FLAGS, type ScriptFile, type Shell } from '../plan/shells.js';
import { findProgram, type Spawning } from './program.js';
import { scratchPath } from './scratch.js';
import { isBatchFile, toBatchFile } from './windows/batch.js';
import { findWindowsShell } from './windows/system.js';

/** A desktop's default policy runs no script at all. */
export const POWERSHELL_FLAGS = ['-NoLogo', '-NoProfile', '-ExecutionPolicy', 'Bypass', '-File'];

function saved(text: string, extension: string): string {
  const file = scratchPath() + extension;
  writeFileSync(file, text);
  return file;
}

function shellProgram(shell: Exclude<Shell, 'cmd'>, invocation: Invocation, platform: NodeJS.Platform): string {
  const windows = platform === 'win32';
  const program = windows ? findWindowsShell(shell, invocation.env) : findProgram(shell, invocation, platform);
  if (program) return program;
  const remedy = shell === 'bash' || shell === 'sh' ? 'install Git for Windows' : 'install PowerShell';
  const others = (windows ? ['pwsh', 'powershell', 'cmd'] : ['bash', 'sh', 'pwsh']).filter((name) => name !== shell);
  const hint = `${remedy}, or set shell (--ub-shell=) to one of ${others.join(', ')}`;
  throw new BuildFault(`${shell}: command not found (${hint})`, undefined, EXIT.noProgram);
}

function batchSpawning({ text, args }: ScriptFile, invocation: Invocation): Spawning {
  const batch = toBatchFile(text, (name) => isBatchFile(findProgram(name, invocation, 'win32') ?? name));
  const env = { ...invocation.env, ...batch.variables };
  return { argv: batchArgv([saved(batch.text, '.cmd'), ...args], env), verbatim: true, env };
}

/** Saves a script, and says how its shell is started on it. */
export function scriptSpawning(script: ScriptFile, invocation: Invocation, platform: NodeJS.Platform): Spawning {
  const { shell, text, args } = script;
  if (shell === 'cmd') return batchSpawning(script, invocation);
  const program = shellProgram(shell, invocation, platform);
  if (shell === 'bash' || shell === 'sh') {
    const file = saved(text.replaceAll('\r\n', '\n'), '.sh').replaceAll('\\', '/');
    return { argv: [program, ...POSIX_FLAGS[shell], file, ...args] };
  }
  // Windows PowerShell takes a file with no byte-order mark to be in the system's code page.
  return { argv: [program, ...POWERSHELL_FLAGS, saved(`\uFEFF${text}`, '.ps1'), ...args] };
}
