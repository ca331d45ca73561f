import { detached } from '../text/cut.js';
import type { Note, Problem } from './problem.js';

const MOST_NAMES = 10_000;

/** One copy of each text that many problems have: a path, a rule's code, a note. */
export class Names {
  private readonly known = new Map<string, string>();

  of(text: string): string {
    const known = this.known.get(text);
    if (known !== undefined) return known;
    const name = detached(text);
    if (this.known.size < MOST_NAMES) this.known.set(name, name);
    return name;
  }
}

function compactNote({ file, rawFile, line, column, message, ...rest }: Note, names: Names): Note {
  const note = {
    file: file && names.of(file),
    rawFile: rawFile && names.of(rawFile),
    line,
    column,
    message: names.of(message),
  };
  return Object.assign(note, rest);
}

/**
 * A copy that lets go of the log that its texts were cut from. `key` is its `identity`, which is kept anyway and ends
 * in the message. The fields are spelled out, as a spread object takes twice the memory.
 */
export function compact(problem: Problem, key: string, names: Names): Problem {
  const { file, rawFile, unplaced, line, column, endLine, endColumn, severity, message, ...others } = problem;
  const { code, matcher, command, count, notes, ...rare } = others;
  const copy: Problem = {
    file: file && names.of(file),
    rawFile: rawFile && names.of(rawFile),
    unplaced: unplaced && names.of(unplaced),
    line,
    column,
    endLine,
    endColumn,
    severity,
    message: key.slice(key.length - message.length),
    code: code && names.of(code),
    matcher,
    command,
    count,
    notes: notes.map((note) => compactNote(note, names)),
  };
  return Object.assign(copy, rare);
}
