import { posix, win32 } from 'node:path';
import type { Command } from '../config/command.js';
import { BuildFault, EXIT } from '../fault.js';
import { cmdScript } from '../plan/cmd-shell.js';
import { cmdArgv, type Invocation, lookUp } from '../plan/invocation.js';
import { isFile } from '../repo/paths.js';

type Surroundings = Pick<Invocation, 'cwd' | 'env'>;

const SHELL_WORDS = new Set(
  `. alias bg break case cd command continue declare echo eval exec exit export false fg for function getopts hash if jobs
  kill let local printf pushd pwd read readonly return set shift source test time times trap true type typeset ulimit
  umask unalias unset until wait while`.split(/\s+/),
);

/** The file that a program's name stands for. */
export function findProgram(
  name: string,
  { cwd, env }: Surroundings,
  platform: NodeJS.Platform,
  exists = isFile,
): string | undefined {
  const windows = platform === 'win32';
  const path = windows ? win32 : posix;
  const onPath = (lookUp(platform, env, 'PATH') ?? '/usr/bin:/bin').split(path.delimiter);
  const folders = (windows ? /[\\/]/ : /\//).test(name) ? [cwd] : [...(windows ? [cwd] : []), ...onPath];
  const known = (lookUp(platform, env, 'PATHEXT') ?? '.COM;.EXE;.BAT;.CMD').toLowerCase().split(';').filter(Boolean);
  // npm puts a shell script called `tsc` beside `tsc.cmd`, and Windows cannot run the first.
  const extensions = windows && !known.includes(path.extname(name).toLowerCase()) ? known : [''];
  return folders
    .flatMap((folder) => extensions.map((extension) => path.resolve(cwd, folder, name + extension)))
    .find((file) => exists(file));
}

export function notFound(name: string, { at, dialect, launch }: Command): BuildFault {
  const hints: Record<Command['dialect'], string> = {
    none: 'put each argument on a line of its own',
    'atom-build': 'with sh: false, put the arguments in args, or set sh: true',
    'process-palette': '',
    'shell-commands': 'put the arguments in arguments',
  };
  const isLocalTool = name === 'grunt' || name === 'gulp';
  const hint = isLocalTool ? 'run npm ci first' : launch === 'direct' && /\s/.test(name) && hints[dialect];
  return new BuildFault(`${name}: command not found${hint ? ` (${hint})` : ''}`, at, EXIT.noProgram);
}

/** What to hand to `spawn`. Throws if the program is missing, where that can be known in advance. */
export function toSpawn(
  invocation: Invocation,
  command: Command,
  platform: NodeJS.Platform,
  exists = isFile,
): Pick<Invocation, 'argv' | 'verbatim'> {
  const { argv, line, verbatim, env } = invocation;
  const [name = '', ...args] = argv;
  if (platform !== 'win32') {
    // A script that is one simple command gets the same message and exit code as it would with no shell.
    const simple = command.launch.startsWith('shell') && /^([\w./+-]+)(?: [^;&|\n()]*)?$/.exec(line.trim())?.[1];
    if (simple && !SHELL_WORDS.has(simple) && !findProgram(simple, invocation, platform, exists)) {
      throw notFound(simple, command);
    }
    return { argv };
  }
  if (verbatim) return { argv, verbatim };
  const file = findProgram(name, invocation, platform, exists);
  if (!file) throw notFound(name, command);
  if (!/\.(?:cmd|bat)$/i.test(file)) return { argv: [file, ...args] };
  // Only cmd.exe can run a batch file.
  const words = [file, ...args].flatMap((value) => [' ', { name: `the argument '${value}'`, value }]);
  return { argv: cmdArgv(cmdScript(words.slice(1)), env), verbatim: true };
}
