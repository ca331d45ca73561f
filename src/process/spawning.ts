import type { Command } from '../config/command.js';
import { placedAt } from '../fault.js';
import type { Invocation } from '../plan/invocation.js';
import { isFile } from '../repo/paths.js';
import { findProgram, notFound, type Spawning } from './program.js';
import { scriptSpawning } from './script-file.js';
import { windowsSpawning } from './windows/spawning.js';

const SHELL_WORDS = new Set(
  `. alias bg break case cd command continue declare echo eval exec exit export false fg for function getopts hash if jobs
  kill let local printf pushd pwd read readonly return set shift source test time times trap true type typeset ulimit
  umask unalias unset until wait while`.split(/\s+/),
);

/**
 * Node reports a death by one of Linux's real-time signals as exit code 0. A shell reports it rightly, unless it has
 * replaced itself with its last command, which a trap prevents. On the same line, so that line numbers stay.
 */
function keepingShell(argv: string[]): string[] {
  const at = argv.indexOf('-c') + 1;
  return argv.with(at, `trap ' ' EXIT; ${argv[at]}`);
}

function posixSpawning(invocation: Invocation, command: Command, exists: typeof isFile): Spawning {
  const { argv, line } = invocation;
  // A script that is one simple command gets the same message and exit code as it would with no shell.
  const simple = command.launch.startsWith('shell') && /^([\w./+-]+)(?: [^;&|\n()]*)?$/.exec(line.trim())?.[1];
  if (simple && !SHELL_WORDS.has(simple) && !findProgram(simple, invocation, 'linux', exists)) {
    throw notFound(simple, command);
  }
  return { argv };
}

/** What to hand to `spawn`. Throws if the program is missing, where that can be known in advance. */
export function toSpawn(
  invocation: Invocation,
  command: Command,
  platform: NodeJS.Platform,
  exists = isFile,
): Spawning {
  return placedAt(command.at, () => {
    if (invocation.scriptFile) return scriptSpawning(invocation.scriptFile, invocation, platform);
    if (platform === 'win32') return windowsSpawning(invocation, command, exists);
    const { argv } = posixSpawning(invocation, command, exists);
    const isPosixShell = command.launch !== 'direct' && argv.includes('-c');
    return { argv: platform === 'linux' && isPosixShell ? keepingShell(argv) : argv };
  });
}
