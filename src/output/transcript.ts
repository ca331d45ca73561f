import type { Announced } from './folders.js';

const MOST_CHARACTERS = 4 * 1024 * 1024;

/** A clean line of output, without its label. */
export interface Line {
  text: string;
  /** The label that a runner gave it, or nothing. Lines of one stream belong together. */
  stream: string;
  announced: Announced;
}

/** What is kept of a command's output, in flat memory, to be looked through once the command has failed. */
export class Transcript {
  private readonly passages: Line[] = [];
  private characters = 0;

  /** Takes whole lines, each ended by LF, that share a stream and a folder. */
  add(text: string, stream: string, announced: Announced): void {
    this.passages.push({ text, stream, announced });
    this.characters += text.length;
    while (this.characters > MOST_CHARACTERS) this.characters -= this.passages.shift()?.text.length ?? 0;
  }

  /** In the order in which they were printed. */
  lines(): Line[] {
    return this.passages.flatMap((passage) =>
      passage.text
        .slice(0, -1)
        .split('\n')
        .map((text) => ({ ...passage, text })),
    );
  }
}
