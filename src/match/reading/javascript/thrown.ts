import type { Log, Remark } from '../../matcher.js';
import { linesWhile } from '../fields.js';
import { framesOf, isFrame } from './v8-stack.js';

const MOST_LINES = 100;

/** The text between the current line and its stack, the stack, and the offset after it. */
export interface Thrown {
  text: string[];
  trace: Remark[];
  end: number;
}

/** Reads down to a stack. There is none if the head of another error comes first. */
export function readThrown(log: Log, isHead: (line: string) => boolean): Thrown | undefined {
  let count = 0;
  const text = linesWhile(log, 1, (line) => count++ < MOST_LINES && !isFrame(line) && !isHead(line));
  const stack = linesWhile(log, 1 + text.length, isFrame);
  return stack.length > 0 ? { text, trace: framesOf(stack), end: 1 + text.length + stack.length } : undefined;
}
