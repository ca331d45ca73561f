import type { Writable } from 'node:stream';

const MOST_QUEUED = 1024 * 1024;

/** Writes to stdout or stderr, whose reader may be slow or gone. A build goes on without its reader. */
export class Writer {
  private stream?: Writable;
  private closed = false;
  private midLine = false;

  /** `process.stdout` takes milliseconds to set up, and a quiet run never needs it. */
  constructor(private readonly open: () => Writable) {}

  /** Returns a promise if the caller should wait before it writes more. */
  write(data: Buffer | string): Promise<void> | undefined {
    this.stream ??= this.open().on('error', () => {
      this.closed = true;
    });
    if (this.closed || data.length === 0) return undefined;
    this.midLine = data.at(-1) !== (typeof data === 'string' ? '\n' : 0x0a);
    this.stream.write(data);
    return this.stream.writableLength > MOST_QUEUED ? this.flushed() : undefined;
  }

  endLine(): void {
    this.write(this.midLine ? '\n' : '');
  }

  /** Writes text on lines of its own. */
  line(text: string): void {
    this.endLine();
    this.write(`${text}\n`);
  }

  /** Settles when all that anyone has written to the stream has left. */
  flushed(): Promise<void> {
    const { stream } = this;
    return new Promise((resolve) => (stream && !this.closed ? stream.write('', () => resolve()) : resolve()));
  }
}
