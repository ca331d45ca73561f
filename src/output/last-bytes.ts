/** Keeps the end of a stream. */
export class LastBytes {
  private chunks: Buffer[] = [];
  private first = 0;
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
    for (let oldest = this.chunks[this.first]; oldest && this.kept - oldest.length >= this.limit; ) {
      this.kept -= oldest.length;
      oldest = this.chunks[++this.first];
    }
    // Dropped in batches, as taking one from the front of a long list moves all the others.
    if (this.first > this.chunks.length / 8) [this.chunks, this.first] = [this.chunks.slice(this.first), 0];
  }

  bytes(): Buffer {
    return Buffer.concat(this.chunks.slice(this.first)).subarray(Math.max(0, this.kept - this.limit));
  }
}
