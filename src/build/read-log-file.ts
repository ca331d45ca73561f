import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { addAbortSignal } from 'node:stream';
import type { OpenDiagnoser } from '../diagnose/diagnoser.js';
import { causeOf, Fault } from '../fault.js';
import { PASSED } from '../process/ending.js';
import type { Context, Results, Services } from './context.js';
import { Tee } from './tee.js';

/** Finds the problems in a log that exists already. */
export async function readLogFile(
  name: string,
  services: Services & Pick<Context, 'options'>,
  openDiagnoser?: OpenDiagnoser,
): Promise<Results> {
  const { start, signal } = services.host;
  const diagnoser = await openDiagnoser?.({ index: null, cwd: start });
  const tee = new Tee(services, { hideOutput: 'always' }, diagnoser);
  const source = name === '-' ? process.stdin : createReadStream(resolve(start, name));
  try {
    for await (const chunk of addAbortSignal(signal, source)) tee.sink(chunk, 'stdout');
  } catch (error) {
    if ('syscall' in Object(error)) throw new Fault(`log-file: cannot read ${name}: ${causeOf(error)}`);
    if (!signal.aborted) throw error;
  }
  tee.end();
  await diagnoser?.readResults('remaining');
  return { commands: [], verdict: PASSED, tests: diagnoser?.end(false).tests };
}
