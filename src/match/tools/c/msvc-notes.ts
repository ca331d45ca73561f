import type { Finding, Log, Remark } from '../../matcher.js';
import { readExcerpt } from '../../reading/c/gcc-excerpt.js';
import { placeOf } from '../../reading/fields.js';
import { MAX_FRAMES } from '../../reading/message-text.js';

// list.h(9): note: see declaration of 'add'        cl; MSBuild says `message :`, and before 2015 it is only indented
const NOTE =
  /^(?<indent>\s*)(?<file>\S.*?)\((?<line>\d+)(?:,(?<column>\d+))?\) ?:(?: (?<word>note|message) ?:)?(?: (?<message>.*))?$/;
const DETAIL = /^\s+(?:with|\[|\]|and|\w+=.*)$|^\s*\(compiling source file /;
const USE = /^(?:see reference to|while compiling|see the first reference)/;
const PROJECT = /\.(?:\w*proj|sln|slnx|targets)(?:::[^\]]*)?\]$/;

/** Whether the line only lists template arguments, or names the source being compiled. */
export const isDetail = (line: string): boolean => DETAIL.test(line);

/** Splits off the `[C:\src\app.vcxproj]` that MSBuild adds to a line. */
export function splitProject(line: string): { text: string; project?: string } {
  const start = line.endsWith(']') ? line.lastIndexOf(' [') : -1;
  if (start < 0 || !PROJECT.test(line.slice(start, start + 1024))) return { text: line };
  return { text: line.slice(0, start), project: line.slice(start + 2, -1).split('::', 1)[0] };
}

function readNote(log: Log, at: number): { note: Remark; end: number } | undefined {
  const groups = NOTE.exec(splitProject(log.line(at) ?? '').text)?.groups;
  if (!groups || !(groups.word || (groups.indent && !/^(?:fatal )?(?:error|warning)/.test(groups.message ?? '')))) {
    return undefined;
  }
  // Visual Studio 17.8 and later put the text on a line of its own.
  const message = groups.message ?? log.line(at + 1)?.trim() ?? '';
  const note = { ...placeOf(groups), message };
  return { note, end: readExcerpt(log, at + (groups.message === undefined ? 2 : 1), note) };
}

/** Adds the notes from line `from` on to the finding, and returns the offset of the line after them. */
export function readNotes(log: Log, from: number, finding: Finding): number {
  const notes: Remark[] = [];
  let end = from;
  for (let line = log.line(end); line !== undefined; line = log.line(end)) {
    const next = isDetail(splitProject(line).text) ? { end: end + 1, note: undefined } : readNote(log, end);
    if (!next) break;
    if (next.note && notes.length < MAX_FRAMES) notes.push(next.note);
    end = next.end;
  }
  const isOldestFirst = ({ message }: Remark) => message.includes('(the oldest one first)');
  const uses = notes.filter(({ message }) => USE.test(message));
  finding.trace = notes.some(isOldestFirst) ? uses.reverse() : uses;
  finding.notes = notes.filter((note) => !USE.test(note.message) && !isOldestFirst(note));
  return end;
}
