import type { Log } from '../matcher.js';

// After a search that found nothing, some calls are skipped, so that a call reads this many lines on average.
const LINES_PER_QUESTION = 32;

/** What a test runner says at the end of a run, found ahead of time and looked for only once. */
export class ClosingLine<T> {
  private known?: T;
  private wait = 0;

  /** `read` gives the verdict if the line, `offset` lines below the current one, holds it. */
  constructor(private readonly read: (line: string, log: Log, offset: number) => T | undefined) {}

  ahead(log: Log): T | undefined {
    if (this.known !== undefined || this.wait-- > 0) return this.known;
    let offset = 1;
    for (let line = log.line(offset); line !== undefined; line = log.line(++offset)) {
      this.known = this.read(line, log, offset);
      if (this.known !== undefined) return this.known;
    }
    this.wait = Math.floor(offset / LINES_PER_QUESTION);
    return undefined;
  }

  /** To be called when the output reaches the verdict's line. */
  forget(): void {
    this.known = undefined;
    this.wait = 0;
  }
}
