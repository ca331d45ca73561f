import { setMaxListeners } from 'node:events';
import { writeSync } from 'node:fs';
import { messageOf } from '../fault.js';
import type { BuildLog } from '../process/log.js';

/** After a cancellation, a reader that has stalled must not keep us until the runner's SIGKILL. */
const LAST_FLUSH_MS = 1000;

function lastWords(message: string): void {
  try {
    writeSync(2, `upbuild: ${message}\n`);
  } catch {
    // stderr is closed. The exit code still shows the failure.
  }
}

/**
 * Runs `main` as the whole process. Signals and stray errors abort it, so that it can still report, and the only way
 * to exit with 0 is for it to return 0.
 */
export async function runAsProcess(log: BuildLog, main: (signal: AbortSignal) => Promise<number>): Promise<never> {
  const controller = new AbortController();
  const { signal } = controller;
  let finished = false;
  setMaxListeners(0, signal, process);
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort(name));
  process.on('uncaughtException', (error) => controller.abort(Object(error)));
  const { exit } = process;
  // A config script that exits would take the report with it.
  process.exit = (code) => {
    throw new Error(`process.exit(${code ?? ''}) was called`);
  };
  process.on('exit', (code) => {
    if (finished) return;
    lastWords('the process was ended before the build had a result');
    process.exitCode = code || 1;
  });

  const code = await main(signal).catch((error: unknown) => {
    lastWords(`internal error: ${messageOf(error)}`);
    return 1;
  });
  const givenUp = new Promise((resolve) => {
    const soon = (): unknown => setTimeout(resolve, LAST_FLUSH_MS);
    if (signal.aborted) soon();
    else signal.addEventListener('abort', soon);
  });
  await Promise.race([log.flushed(), givenUp]);
  finished = true;
  // A config script may have left timers or servers behind. An exit code keeps only its last 8 bits.
  return exit(code === 0 || process.platform === 'win32' ? code : code & 0xff || 1);
}
