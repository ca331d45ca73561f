import type { Place } from '../match/matcher.js';
import type { Sources } from '../repo/sources.js';
import { detached } from '../text/cut.js';

const MOST_REMEMBERED = 20_000;

/** Tells files of the same name apart by the words that a tool says are in the one it means. */
export class Mentions {
  private readonly known = new Map<string, boolean>();

  constructor(private readonly sources: Sources) {}

  /** Those of the files that are long enough, and have the most telling word that any of them has. */
  narrow(files: string[], { line = 0, mentions = [], mustMention }: Place): string[] {
    const possible = files.filter((file) => line <= (this.sources.lines(file)?.length ?? line));
    for (const word of mentions) {
      const holders = possible.filter((file) => this.holds(file, word));
      if (holders.length > 0) return holders;
    }
    return mustMention ? [] : possible;
  }

  private holds(file: string, word: string): boolean {
    const key = `${file}\0${word}`;
    let holds = this.known.get(key);
    if (holds === undefined) {
      if (this.known.size >= MOST_REMEMBERED) this.known.clear();
      holds = this.sources.lines(file)?.some((text) => text.includes(word)) ?? true;
      this.known.set(detached(key), holds);
    }
    return holds;
  }
}
