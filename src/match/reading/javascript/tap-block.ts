import type { Log, Remark } from '../../matcher.js';
import { before, indentOf, isBlank, linesWhile } from '../message-text.js';
import { framesOf } from './v8-stack.js';

/** The YAML below the current test line, without its markers and with its keys at the margin. */
export function blockBelow(log: Log): string[] | undefined {
  const opening = log.line(1);
  if (opening?.trim() !== '---') return undefined;
  const end = opening.replace('---', '...');
  const margin = Math.max(indentOf(log.line(0) ?? '') + 1, indentOf(log.line(2) ?? ''));
  const isInside = (line: string) => line !== end && (isBlank(line) || indentOf(line) >= margin);
  return linesWhile(log, 2, isInside).map((line) => line.slice(margin));
}

/** A key's line and those below that belong to it. */
export function entryOf(block: string[], key: string): string[] {
  const start = block.findIndex((line) => line.startsWith(`${key}:`));
  const head = block[start];
  return head === undefined ? [] : [head, ...before(block.slice(start + 1), (line) => /^\S/.test(line))];
}

/** The lines of one key's value. */
export function fieldOf(block: string[], key: string): string[] {
  const [head, ...below] = entryOf(block, key);
  const value = head?.slice(key.length + 1).trim();
  if (!value || /^[|>]/.test(value)) return below;
  return [/^['"`]/.test(value) ? value.slice(1, -1).replaceAll('\\\\', '\\') : value];
}

/** Reads a stack whose frames have lost their `at`. */
export const bareFramesOf = (lines: string[]): Remark[] => framesOf(lines.map((frame) => ` at ${frame.trim()}`));
