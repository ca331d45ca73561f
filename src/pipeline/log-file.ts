import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { addAbortSignal } from 'node:stream';
import { causeOf, Fault } from '../fault.js';
import { asUtf8 } from '../output/recode.js';
import { PASSED, type Verdict } from '../process/ending.js';
import { Output } from './output.js';
import type { Run } from './run.js';

/** Finds the problems in a log that exists already. */
export async function matchLogFile(name: string, run: Run): Promise<Verdict> {
  const { start, signal } = run.host;
  const session = await run.openSession?.({ index: null, cwd: start });
  const output = new Output(run, { hideOutput: 'always' }, session);
  const source = name === '-' ? process.stdin : createReadStream(resolve(start, name));
  try {
    for await (const chunk of asUtf8(addAbortSignal(signal, source))) output.sink(chunk, 'stdout');
  } catch (error) {
    if ('syscall' in Object(error)) throw new Fault(`log-file: cannot read ${name}: ${causeOf(error)}`);
    if (!signal.aborted) throw error;
  }
  output.end();
  session?.end(true);
  return PASSED;
}
