import type { Log, Remark } from '../../matcher.js';
import { placeOf } from '../fields.js';
import { MAX_FRAMES } from '../message-text.js';

//   File "a.py", line 3, in run. A syntax error has no function, and faulthandler no second comma.
const FRAME = /^ *File "(?<file>[^"]+)", line (?<line>\d+)(?:,? in (?<name>.+))?$/;
// pkg.BadValue: text
const EXCEPTION = /^[\p{L}_][\p{L}\d_.<>]*(?::(?: |$)|$)/u;
// The margin of an exception group
const GROUP_MARGIN = /^ +[|+](?: |$)/;

export const TRACEBACK = /^(?: +\+ Exception Group )? *Traceback \(most recent call last\):$/;
export const CHAIN_LINK = /^(?:During handling of the above exception|The above exception was the direct cause)/;

export interface Traceback {
  /** The offset of the first line after the exception's. */
  end: number;
  exception: string;
  /** Innermost first. */
  frames: Remark[];
}

/** Reads a frame and its quoted source. Code that came from a string, or is frozen into Python, has no file. */
export function frameOf(line: string, below: string | undefined): Remark | undefined {
  const frame = FRAME.exec(line)?.groups;
  if (!frame || frame.file?.startsWith('<')) return undefined;
  const source = below?.startsWith('    ') && !FRAME.test(below) ? below.trim() : undefined;
  return { ...placeOf(frame), source, message: frame.name ? `in ${frame.name}` : 'does not parse' };
}

/** Reads from a `Traceback` line or a first frame down to the exception, which is empty if the output breaks off. */
export function readTraceback(log: Log, from: number): Traceback {
  const head = log.line(from) ?? '';
  const grouped = GROUP_MARGIN.test(head);
  const margin = TRACEBACK.test(head) && !grouped ? head.indexOf('T') : 0;
  const lineAt = (offset: number) => {
    const line = log.line(offset);
    return grouped ? line?.replace(GROUP_MARGIN, '') : line?.slice(margin);
  };
  const frames: Remark[] = [];
  let end = TRACEBACK.test(head) ? from + 1 : from;
  for (let line = lineAt(end); line?.startsWith('  '); line = lineAt(++end)) {
    const frame = frameOf(line, lineAt(end + 1));
    if (frame) frames.push(frame);
  }
  const last = lineAt(end) ?? '';
  const exception = EXCEPTION.test(last) ? last : '';
  return { end: exception ? end + 1 : end, exception, frames: frames.reverse().slice(0, MAX_FRAMES) };
}

/** Reads the exceptions inside a group, which stand in a box below its traceback. */
export function readGroupMembers(log: Log, from: number): { end: number; members: Remark[] } {
  const members: Remark[] = [];
  let innermost: Remark | undefined;
  /** The member whose message may go on in the next line. Early versions of 3.11 print that without the margin. */
  let open: Remark | undefined;
  let end = from;
  for (let line = log.line(end); line !== undefined && (open || /^ +[|+]/.test(line)); line = log.line(++end)) {
    if (TRACEBACK.test(line)) break;
    const text = line.replace(GROUP_MARGIN, '');
    if (/^ +(?:\+|\| *$)/.test(line)) open = undefined;
    if (open) open.message += `\n${text}`;
    innermost = frameOf(text, undefined) ?? innermost;
    if (open || !EXCEPTION.test(text)) continue;
    open = { ...innermost, message: text };
    if (members.length < MAX_FRAMES) members.push(open);
    innermost = undefined;
  }
  return { end, members };
}
