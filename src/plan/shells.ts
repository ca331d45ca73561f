import { Fault } from '../fault.js';
import type { Options } from '../options/options.js';
import { cmdScript } from './cmd-shell.js';
import type { Launch } from './invocation.js';
import { posixScript, quote } from './posix-shell.js';
import { powershellScript } from './powershell.js';
import type { Piece } from './template.js';

export type Shell = Options['shell'];

/** A script that has to be saved to a file, as no command line would carry it whole. */
export interface ScriptFile {
  shell: Shell;
  text: string;
  args: string[];
}

/** What makes each fail as a workflow's step does. */
export const POSIX_FLAGS = { bash: ['--noprofile', '--norc', '-eo', 'pipefail'], sh: ['-e'] };

const lineOf = (shown: string, args: string[]): string => [shown.trim(), ...args.map(quote)].join(' ');

function posixLaunch(shell: 'bash' | 'sh', pieces: Piece[], args: string[], platform: NodeJS.Platform): Launch {
  const { script, shown, variables } = posixScript(pieces);
  const around = (text: string): string[] => [
    ...[shell, ...POSIX_FLAGS[shell], '-c', text],
    ...(args.length > 0 ? [shell, ...args] : []),
  ];
  // Git's bash parses its command line by rules of its own, which halve backslashes and cut a long script.
  const scriptFile = platform === 'win32' ? { shell, text: script, args } : undefined;
  return { argv: around(script), shownArgv: around(shown), line: lineOf(shown, args), variables, scriptFile };
}

function powershellLaunch(shell: Shell, pieces: Piece[], args: string[]): Launch {
  const { script, shown, variables } = powershellScript(pieces);
  const text = [
    "$ErrorActionPreference = 'Stop'",
    script,
    'if (Test-Path -LiteralPath variable:\\LASTEXITCODE) { exit $LASTEXITCODE }',
  ].join('\n');
  const argv = [shell, '-Command', shown, ...args];
  return { argv, shownArgv: argv, line: lineOf(shown, args), variables, scriptFile: { shell, text, args } };
}

export function batchLaunch(text: string, args: string[] = []): Launch {
  const argv = ['cmd', '/C', text, ...args];
  return { argv, shownArgv: argv, line: lineOf(text, args), scriptFile: { shell: 'cmd', text, args } };
}

/** How a `run` script starts. `args` are its positional parameters. */
export function scriptLaunch(shell: Shell, pieces: Piece[], args: string[], platform: NodeJS.Platform): Launch {
  if (shell === 'bash' || shell === 'sh') return posixLaunch(shell, pieces, args, platform);
  if (shell !== 'cmd') return powershellLaunch(shell, pieces, args);
  if (platform !== 'win32') throw new Fault('shell: cmd is only for Windows; use bash, sh or pwsh here');
  return batchLaunch(cmdScript(pieces), args);
}
