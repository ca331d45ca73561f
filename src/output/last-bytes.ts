/** Keeps the end of a stream. */
export class LastBytes {
  private readonly chunks: Buffer[] = [];
  private kept = 0;
  private seen = 0;

  constructor(readonly limit: number) {}

  get overflowed(): boolean {
    return this.seen > this.limit;
  }

  write(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.kept += chunk.length;
    this.seen += chunk.length;
    while (this.kept - (this.chunks[0]?.length ?? 0) > this.limit) this.kept -= this.chunks.shift()?.length ?? 0;
  }

  bytes(): Buffer {
    return Buffer.concat(this.chunks).subarray(Math.max(0, this.kept - this.limit));
  }
}
