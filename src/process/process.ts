import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Invocation } from '../plan/invocation.js';
import type { Capture } from './capture.js';
import { innermostProcesses } from './family.js';
import type { Sink } from './log.js';
import { stop } from './stop.js';

/** Ctrl-C signals the command and us at once, but we may hear of the command's death first. */
const OWN_SIGINT_MS = 250;

export interface Launching extends Pick<Invocation, 'argv' | 'verbatim' | 'cwd' | 'env'> {
  platform: NodeJS.Platform;
  stdin: 'inherit' | 'ignore';
  /** Without a sink, the command writes straight to our stdout and stderr. */
  sink?: Sink;
  splitStreams: boolean;
  /** A group of its own can be ended whole, but has no terminal. */
  ownGroup: boolean;
  /** Ctrl-C reaches the command by itself, and it may have a use for it. */
  onTerminal: boolean;
  timeoutMs?: number;
  killSignals?: NodeJS.Signals[];
  signal: AbortSignal;
}

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
  /** Why we ended it, if we did. */
  stopped?: 'timed-out' | 'cancelled';
  /** The processes that were alive at a timeout. */
  alive?: string[];
}

/** The program could not be started. */
export class StartError extends Error {
  constructor(override readonly cause: NodeJS.ErrnoException) {
    super(cause.message);
  }
}

async function start(launching: Launching, capture: Capture | undefined): Promise<ChildProcess> {
  const { argv, cwd, env, verbatim, platform, stdin, ownGroup } = launching;
  try {
    const child = spawn(argv[0] ?? '', argv.slice(1), {
      cwd,
      // A shell would set PWD, and make and others rely on it.
      env: { ...env, PWD: cwd },
      stdio: [stdin, ...(capture?.stdio() ?? (['inherit', 'inherit'] as const))],
      detached: ownGroup && platform !== 'win32',
      windowsVerbatimArguments: verbatim,
    });
    if (child.pid === undefined) await once(child, 'spawn');
    return child;
  } catch (error) {
    throw new StartError(error as NodeJS.ErrnoException);
  }
}

async function supervise(child: ChildProcess, launching: Launching, capture: Capture | undefined): Promise<Exit> {
  const { platform, ownGroup, onTerminal, killSignals, timeoutMs, signal, sink } = launching;
  const stoppable = { pid: child.pid ?? Number.NaN, ownGroup, signals: killSignals };
  let stopped: Exit['stopped'];
  let alive: Exit['alive'];
  let stopping: Promise<void> | undefined;
  let broken: { error: unknown } | undefined;
  const end = (reason: Exit['stopped']): void => {
    if (reason === 'timed-out' && platform !== 'win32') alive = innermostProcesses(stoppable.pid, launching.cwd);
    stopped ??= reason;
    stopping ??= stop(stoppable, platform);
  };
  const cancel = (): void => end('cancelled');
  const onAbort = (): void => {
    if (!onTerminal || ownGroup || signal.reason !== 'SIGINT') cancel();
    else process.once('SIGTERM', cancel).once('SIGHUP', cancel);
  };
  const guarded: Sink = (chunk, stream) => {
    try {
      return broken ? undefined : sink?.(chunk, stream);
    } catch (error) {
      broken = { error };
      return void cancel();
    }
  };

  capture?.read(child, guarded);
  const timer = timeoutMs === undefined ? undefined : setTimeout(end, timeoutMs, 'timed-out');
  if (signal.aborted) cancel();
  signal.addEventListener('abort', onAbort);
  const [code, died] = (await once(child, 'exit')) as [Exit['code'], Exit['signal']];
  clearTimeout(timer);
  signal.removeEventListener('abort', onAbort);
  if (died === 'SIGINT' && onTerminal) await sleep(OWN_SIGINT_MS, undefined, { signal }).catch(() => undefined);
  await stopping;
  await capture?.drain(child);
  if (broken) throw broken.error;
  return { code, signal: died, alive, stopped: stopped ?? (signal.aborted ? 'cancelled' : undefined) };
}

/** Runs one process to its end. */
export async function runProcess(launching: Launching): Promise<Exit> {
  const { sink, splitStreams, platform, signal } = launching;
  if (signal.aborted) return { code: null, signal: null, stopped: 'cancelled' };
  const capture = sink && new (await import('./capture.js')).Capture(splitStreams, platform);
  try {
    return await supervise(await start(launching, capture), launching, capture);
  } finally {
    capture?.release();
  }
}
