import type { ChildProcess } from 'node:child_process';
import { type Fifo, openFifo } from './fifo.js';
import type { Sink } from './log.js';
import { Pump } from './pump.js';

/** The pipes that bring a command's output to us: one for both streams, or one for each. */
export class Capture {
  private readonly fifos: Fifo[];
  private pumps: Pump[] = [];

  constructor(splitStreams: boolean, platform: NodeJS.Platform) {
    this.fifos = Array.from({ length: splitStreams ? 2 : 1 }).flatMap(() => openFifo(platform) ?? []);
  }

  /** What the child gets as its stdout and stderr. */
  stdio(): (number | 'pipe')[] {
    return [this.fifos[0], this.fifos.at(-1)].map((fifo) => fifo?.writeEnd ?? 'pipe');
  }

  read({ stdout, stderr }: ChildProcess, sink: Sink): void {
    const sources = this.fifos.length > 0 ? this.fifos.map((fifo) => fifo.read()) : [stdout, stderr];
    this.pumps = sources.flatMap((source, index) =>
      source ? new Pump(source, index ? 'stderr' : 'stdout', sink) : [],
    );
  }

  async drain({ stdout, stderr }: ChildProcess): Promise<void> {
    await Promise.all(this.pumps.map((pump) => pump.drain()));
    stdout?.destroy();
    stderr?.destroy();
  }

  release(): void {
    for (const fifo of this.fifos) fifo.release();
  }
}
