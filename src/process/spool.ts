import { appendFileSync, createReadStream, rmSync } from 'node:fs';
import { scratchPath } from './scratch.js';

const IN_MEMORY = 256 * 1024;

/** Holds output that is to be shown later, if at all. All but a little of it waits on disk. */
export class Spool {
  private chunks: Buffer[] = [];
  private size = 0;
  private file?: string;

  write(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size < IN_MEMORY) return;
    this.file ??= scratchPath();
    appendFileSync(this.file, Buffer.concat(this.chunks.splice(0)));
    this.size = 0;
  }

  async *read(): AsyncGenerator<Buffer> {
    if (this.file) yield* createReadStream(this.file);
    yield* this.chunks;
  }

  discard(): void {
    this.chunks = [];
    if (this.file) rmSync(this.file, { force: true });
  }
}
