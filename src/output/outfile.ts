import { createReadStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf, orUndefined } from '../fault.js';
import type { Sink } from '../process/log.js';

function stamp(path: string): string | undefined {
  const stat = orUndefined(() => statSync(path, { bigint: true }));
  return stat && [stat.mtimeNs, stat.ctimeNs, stat.size, stat.ino].join();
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
  async replay(sink: Sink): Promise<string | undefined> {
    try {
      // Opening a FIFO would wait for a writer for ever.
      if (!statSync(this.path).isFile()) return 'it is not a file';
      for await (const chunk of createReadStream(this.path)) await sink(chunk, 'stdout');
      return undefined;
    } catch (error) {
      if ('syscall' in Object(error)) return messageOf(error);
      throw error;
    }
  }

  isUntouched(): boolean {
    return stamp(this.path) === this.before;
  }
}
