import { cut } from '../../text/cut.js';
import type { Finding, Log } from '../matcher.js';

const MAX_REMEMBERED = 10_000;
const KEY_LENGTH = 400;
const OUTPUT = { lines: 30, longestLine: 300 };

/** The most lines that a message keeps. */
export const MAX_MESSAGE_LINES = 50;
/** The most frames or notes that a finding keeps. */
export const MAX_FRAMES = 100;

type LineTest = (line: string, offset: number) => boolean | undefined;

export const isBlank = (line: string | undefined): boolean => !line?.trim();

export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The run of lines, starting `from` lines below the current one, that pass the test. */
export function linesWhile(log: Log, from: number, test: LineTest, most = Infinity): string[] {
  const lines: string[] = [];
  for (let line = log.line(from); line !== undefined; line = log.line(from + lines.length)) {
    if (lines.length === most || !test(line, from + lines.length)) break;
    lines.push(line);
  }
  return lines;
}

/** The lines down to and including the last of a record. Empty if `most` lines, or one that `stops`, come first. */
export function linesThrough(log: Log, from: number, isLast: LineTest, stops: LineTest, most: number): string[] {
  const lines = linesWhile(log, from, (line, at) => !stops(line, at) && !isLast(line, at), most);
  const at = from + lines.length;
  const last = lines.length < most ? log.line(at) : undefined;
  return last === undefined || stops(last, at) ? [] : [...lines, last];
}

/** The nearest line above the current one that passes the test. */
export function findAbove(log: Log, test: LineTest, most = Infinity): string | undefined {
  for (let at = -1, line = log.line(at); line !== undefined && at >= -most; line = log.line(--at)) {
    if (test(line, at)) return line;
  }
  return undefined;
}

/** The lines between the current one and the nearest above it that `isStart`, or the last `most` of them. */
export function linesSince(log: Log, isStart: LineTest, most: number): string[] {
  const lines: string[] = [];
  for (let line = log.line(-1); line !== undefined; line = log.line(-1 - lines.length)) {
    if (lines.length === most || isStart(line, -1 - lines.length)) break;
    lines.push(line);
  }
  return lines.reverse();
}

/** The text below the current line and the stack that ends it. There is none if a line that `stops` comes first. */
export function stackBelow(log: Log, isFrame: LineTest, stops: LineTest, mostText = MAX_MESSAGE_LINES) {
  const text = linesWhile(log, 1, (line, at) => !isFrame(line, at) && !stops(line, at), mostText);
  const stack = linesWhile(log, 1 + text.length, isFrame);
  return stack.length > 0 ? { text, stack, lines: 1 + text.length + stack.length } : undefined;
}

/** The lines before the first that passes the test. */
export function before(lines: string[], test: (line: string) => boolean): string[] {
  const end = lines.findIndex(test);
  return end < 0 ? lines : lines.slice(0, end);
}

/** Joins lines into a message of bounded length, without their common indent or blank lines at either end. */
export function paragraph(lines: string[]): string {
  const start = lines.findIndex((line) => !isBlank(line));
  if (start < 0) return '';
  const kept = lines.slice(start, start + MAX_MESSAGE_LINES).map((line) => line.trimEnd());
  const indent = Math.min(...kept.filter(Boolean).map(indentOf));
  return kept
    .map((line) => line.slice(indent))
    .join('\n')
    .trimEnd();
}

/** The end of what a failed test printed, or undefined if it printed nothing. */
export function capturedOutput(lines: string[]): string | undefined {
  const last = lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1).slice(-OUTPUT.lines);
  return paragraph(last.map((line) => cut(line, OUTPUT.longestLine))) || undefined;
}

export const titled = (title: string | undefined, text: string): string => [title, text].filter(Boolean).join('\n');

/** A failed test's name and its message, which is the name and then what went wrong. */
export function ofTest(test: string | undefined, text: string, separator = '\n'): Pick<Finding, 'test' | 'message'> {
  return { test, message: [test, text].filter(Boolean).join(separator) };
}

/** Returns a test of whether it has been given the same text before, for tools that print a problem twice. */
export function repeatDetector(): (text: string) => boolean {
  const seen = new Set<string>();
  return (text) => {
    const key = `${text.length} ${text.slice(0, KEY_LENGTH)}`;
    if (seen.has(key)) return true;
    if (seen.size < MAX_REMEMBERED) seen.add(key);
    return false;
  };
}
