import { createReadStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { causeOf } from '../fault.js';
import type { Sink } from '../process/log.js';
import type { CodePage } from '../text/code-page.js';
import { decodeLines } from '../text/decode.js';
import { Recoder } from './recode.js';
import { fromUtf16 } from './utf16.js';

function stamp(path: string): string | undefined {
  try {
    const { mtimeNs, ctimeNs, size, ino } = statSync(path, { bigint: true });
    return [mtimeNs, ctimeNs, size, ino].join();
  } catch {
    return undefined;
  }
}

/** A tool's own log file as valid UTF-8, fit to be printed. */
async function* printable(path: string, codePage: CodePage): AsyncGenerator<Buffer> {
  const recoder = new Recoder(codePage);
  const valid = (bytes: Buffer): Buffer => Buffer.from(decodeLines(bytes).replace(/^\uFEFF/, ''));
  for await (const chunk of fromUtf16(createReadStream(path))) yield valid(recoder.write(chunk));
  yield valid(recoder.end());
}

/** A file that a command writes its messages to. Make it before the command starts. */
export class Outfile {
  private readonly path: string;
  private readonly before?: string;

  constructor(
    readonly name: string,
    cwd: string,
  ) {
    this.path = resolve(cwd, name);
    this.before = stamp(this.path);
  }

  /** Sends the file to the sink. If it cannot be read, returns why. */
  async replay(sink: Sink, codePage: CodePage): Promise<string | undefined> {
    try {
      // Opening a FIFO would wait for a writer for ever.
      if (!statSync(this.path).isFile()) return 'it is not a file';
      for await (const chunk of printable(this.path, codePage)) await sink(chunk, 'stdout');
      return undefined;
    } catch (error) {
      if ('syscall' in Object(error)) return causeOf(error);
      throw error;
    }
  }

  isUntouched(): boolean {
    return stamp(this.path) === this.before;
  }
}
