import type { Readable } from 'node:stream';
import { setImmediate as afterPoll } from 'node:timers/promises';
import type { Sink, Stream } from './log.js';

const QUIET_MS = 500;
const LONGEST_WAIT_MS = 1500;
/** More than any pipe holds. */
const LEFT_IN_PIPE = 2 * 1024 * 1024;

/** Carries a pipe's data to a sink, at the sink's pace. */
export class Pump {
  private readonly ended: Promise<true>;
  private received = 0;
  private unpacedUntil = 0;

  constructor(
    private readonly source: Readable,
    stream: Stream,
    sink: Sink,
  ) {
    this.ended = new Promise((resolve) => source.on('end', () => resolve(true)).on('error', () => resolve(true)));
    source.on('data', (chunk: Buffer) => {
      this.received += chunk.length;
      const wait = sink(chunk, stream);
      if (!wait || this.received < this.unpacedUntil) return;
      source.pause();
      wait.then(() => source.resume());
    });
  }

  /** After the command's exit: takes all that it wrote, however slow the sink, but does not wait for its children. */
  async drain(): Promise<void> {
    this.unpacedUntil = this.received + LEFT_IN_PIPE;
    this.source.resume();
    const deadline = Date.now() + LONGEST_WAIT_MS;
    for (let seen = -1; seen !== this.received && Date.now() < deadline; ) {
      seen = this.received;
      let timer: NodeJS.Timeout | undefined;
      const quiet = new Promise<false>((resolve) => {
        timer = setTimeout(resolve, Math.min(QUIET_MS, deadline - Date.now()), false);
      });
      const ended = await Promise.race([this.ended, quiet]);
      clearTimeout(timer);
      if (ended) return;
      // If we were busy, the timer may have come due before the pipe was looked at.
      await afterPoll();
    }
  }
}
