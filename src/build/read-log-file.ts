import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { addAbortSignal } from 'node:stream';
import type { OpenDiagnoser } from '../diagnose/diagnoser.js';
import { Fault, messageOf } from '../fault.js';
import { HEAD_SIZE } from '../joblog/formats.js';
import { PASSED } from '../process/verdict.js';
import { decode } from '../text/decode.js';
import type { Context, Results, Services } from './context.js';
import { Tee } from './tee.js';

type LogServices = Services & Pick<Context, 'options'>;

async function* chunksOf(name: string, { host: { start, signal }, options }: LogServices): AsyncGenerator<Buffer> {
  const source = name === '-' ? process.stdin : createReadStream(resolve(start, name));
  try {
    yield* addAbortSignal(signal, source);
  } catch (error) {
    const option = options.mode === 'explain' ? 'explain' : 'log-file';
    if ('syscall' in Object(error)) throw new Fault(`${option}: cannot read ${name}: ${messageOf(error)}`);
    if (!signal.aborted) throw error;
  }
}

/** The start of a saved log, which tells its format, and all of its bytes. */
export async function openLogFile(name: string, setting: LogServices) {
  const chunks = chunksOf(name, setting);
  const first: Buffer[] = [];
  for (let size = 0; size < HEAD_SIZE; ) {
    const { value, done } = await chunks.next();
    if (done) break;
    first.push(value);
    size += value.length;
  }
  async function* bytes(): AsyncGenerator<Buffer> {
    yield* first;
    yield* chunks;
  }
  return { head: decode(Buffer.concat(first), setting.options.encoding), bytes: bytes() };
}

/** Finds the problems in the saved output of a command, whose exit code is not known. */
export async function readOutput(
  bytes: AsyncIterable<Buffer>,
  setting: LogServices,
  openDiagnoser?: OpenDiagnoser,
): Promise<Results> {
  const diagnoser = await openDiagnoser?.({ index: null, cwd: setting.host.start });
  const tee = new Tee(setting, { hideOutput: 'always' }, diagnoser);
  for await (const chunk of bytes) tee.sink(chunk, 'stdout');
  tee.end();
  await diagnoser?.readResults('remaining');
  const { tests, rerunTests } = diagnoser?.end(false) ?? {};
  return { commands: [], verdict: PASSED, tests, rerunTests };
}
