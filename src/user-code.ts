import { pathToFileURL } from 'node:url';
import { createContext, Script } from 'node:vm';
import { Fault, messageOf, type Position } from './fault.js';

/** How long a config's own code may take when no `timeout` is set. */
const DEFAULT_LIMIT_MS = 10 * 60_000;

/** Users' code ran for longer than it may. */
export class Overrun extends Error {}

/** The innermost line of a script in an error's stack. */
export function thrownAt(thrown: unknown, file: string): Position | undefined {
  const { stack = '' } = Object(thrown) as { stack?: string };
  const mentions = String(stack).replaceAll(pathToFileURL(file).href, file).split(file).slice(1);
  const [line] = mentions.flatMap((after) => /^(?:\?[\w-]+)?:(\d+)/.exec(after)?.[1] ?? []);
  return line ? { file, line: Number(line) } : undefined;
}

/** A fault on the line of the script that the stack names. */
export function scriptFault(thrown: unknown, file: string, what: string): Fault {
  if (thrown instanceof Fault) return thrown;
  return new Fault(
    `${what}: ${messageOf(thrown).split('\nRequire stack')[0]}`,
    thrownAt(thrown, file) ?? { file, line: 1 },
  );
}

let sandbox: { context: { work?: () => unknown }; script: Script } | undefined;

/** Runs synchronous work that cannot be trusted to end. Only `vm` can interrupt a loop or a regular expression. */
export function withinTime<T>(limitMs: number, work: () => T, breakOnSigint = false): T {
  sandbox ??= { context: createContext({}), script: new Script('work()') };
  sandbox.context.work = work;
  try {
    return sandbox.script.runInContext(sandbox.context, {
      timeout: Math.ceil(limitMs),
      breakOnSigint,
      displayErrors: false,
    });
  } catch (error) {
    const { code } = Object(error) as { code?: string };
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw new Overrun(`it did not finish within ${limitMs / 1000} s`);
    // `vm` has consumed the SIGINT, so it is emitted again for its listeners.
    if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') process.emit('SIGINT', 'SIGINT');
    throw error;
  } finally {
    sandbox.context.work = undefined;
  }
}

/** Awaits a config's code, and rejects if it overruns, is cancelled, or waits for something that can never happen. */
export async function awaitUserCode<T>(
  name: string,
  work: () => T | Promise<T>,
  { limitMs = DEFAULT_LIMIT_MS, signal }: { limitMs?: number; signal?: AbortSignal } = {},
): Promise<T> {
  let giveUp: (error: Error) => void = () => {};
  const abandoned = new Promise<never>((_, reject) => {
    giveUp = reject;
  });
  const stuck = (): void => {
    // Settled on a fresh turn of the event loop, which also keeps the process alive for what follows.
    setImmediate(giveUp, new Error(`${name} waits for a promise that never settles`));
  };
  const cancelled = (): void => giveUp(new Error('it was cancelled'));
  const timer = setTimeout(() => giveUp(new Overrun(`it did not finish within ${limitMs / 1000} s`)), limitMs).unref();
  process.once('beforeExit', stuck);
  signal?.addEventListener('abort', cancelled);
  try {
    return await Promise.race([abandoned, (async () => withinTime(limitMs, work, true))()]);
  } finally {
    clearTimeout(timer);
    process.off('beforeExit', stuck);
    signal?.removeEventListener('abort', cancelled);
  }
}
