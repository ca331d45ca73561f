import { homedir } from 'node:os';
import { isatty } from 'node:tty';
import type { Host } from '../build/host.js';
import { once } from '../once.js';
import { type Options, outputFiles, readsRun } from '../options/options.js';
import { Values } from '../options/values.js';
import { runBareBuild } from '../pipeline/bare-build.js';
import type { BuildLog } from '../process/log.js';
import { currentBranch } from '../repo/git.js';
import { startTrace } from '../trace.js';
import { localChanges } from './local-git.js';

async function ask(prompt: string, initial: string, signal: AbortSignal): Promise<string> {
  const { createInterface } = await import('node:readline/promises');
  // Not as a terminal, so that the line is edited, and Ctrl-C handled, as everywhere else.
  const lines = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  const ended = new Promise<string>((settle) => lines.once('close', () => settle('')));
  const question = lines.question(`${prompt.replace(/:\s*$/, '')}${initial && ` [${initial}]`}: `, { signal });
  const answer = await Promise.race([question.catch(() => ''), ended]);
  lines.close();
  return answer || initial;
}

/** One build in the current folder. Returns the exit code. */
export async function build(options: Options, log: BuildLog, signal: AbortSignal): Promise<number> {
  const start = process.cwd();
  const flags = new Values(options.settings);
  const watching = flags.flag('watch');
  const savesProblems = outputFiles(options).length > 0;
  const listsProblems = flags.flag('problems') || (options.logFile !== undefined && !savesProblems);
  const judgesProblems = options.failOn === 'error' || options.failOn === 'warning' || options.baseline !== undefined;
  const host: Host = {
    start,
    home: homedir(),
    log,
    signal,
    secrets: [],
    wantsProblems:
      options.mode === 'explain' ||
      savesProblems ||
      listsProblems ||
      judgesProblems ||
      options.fix ||
      flags.flag('debug'),
    stdin: 'inherit',
    ownGroups: watching,
    onTerminal: [0, 1, 2].some(isatty),
    branch: once(async () => currentBranch(start)),
    changes: async (root) => localChanges(root),
    repositoryPath: (file) => file,
    ask: isatty(0) ? (prompt, initial) => ask(prompt, initial, signal) : undefined,
  };

  if (flags.flag('debug')) startTrace();
  if (!host.wantsProblems) return runBareBuild(options, host);
  const reader = readsRun(options) ? (await import('./explain.js')).explaining(host, options) : host;
  return (await import('./report-build.js')).buildAndReport(options, reader, listsProblems);
}
