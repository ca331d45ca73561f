import { detached } from '../text/cut.js';
import { keepHeapTight } from './heap.js';
import type { Note, Problem } from './problem.js';

const MOST_SHARED = 10_000;
/** From so many problems on, memory matters more than the time that it takes to save it. */
const MANY = 5000;

/** Makes the copies of problems that are kept. They take little memory, and let go of the log that they were cut from. */
export class Compactor {
  /** One copy of each text that many problems have: a path, a rule's code, a note. */
  private readonly texts = new Map<string, string>();
  private made = 0;

  /** `key` is the problem's `identity`, which is kept anyway and ends in the message. */
  copy(problem: Problem, key: string): Problem {
    if (++this.made === MANY) keepHeapTight();
    const { file, rawFile, unplaced, line, column, endLine, endColumn, severity, message, ...others } = problem;
    const { code, matcher, command, count, notes, ...rare } = others;
    // The fields are spelled out, as V8 stores those of a literal most tightly.
    const copy: Problem = {
      file: file && this.shared(file),
      rawFile: rawFile && this.shared(rawFile),
      unplaced: unplaced && this.shared(unplaced),
      line,
      column,
      endLine,
      endColumn,
      severity,
      message: key.slice(key.length - message.length),
      code: code && this.shared(code),
      matcher,
      command,
      count,
      notes: notes.map((note) => this.copyOfNote(note)),
    };
    return Object.assign(copy, rare);
  }

  private copyOfNote({ file, rawFile, line, column, message, ...rare }: Note): Note {
    const copy = {
      file: file && this.shared(file),
      rawFile: rawFile && this.shared(rawFile),
      line,
      column,
      message: this.shared(message),
    };
    return Object.assign(copy, rare);
  }

  private shared(text: string): string {
    const known = this.texts.get(text);
    if (known !== undefined) return known;
    const copy = detached(text);
    if (this.texts.size < MOST_SHARED) this.texts.set(copy, copy);
    return copy;
  }
}
