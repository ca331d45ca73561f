import XRegExp from 'xregexp';
import type { Pattern } from '../../config/command.js';
import { Fault, messageOf, type Warn } from '../../fault.js';
import { cut } from '../../text/cut.js';
import type { Finding } from '../matcher.js';
import type { Hit, Scanner, Slice } from '../scanner.js';
import { budgeted, type EagerScanner } from './budget.js';
import { capturedFile } from './captured-file.js';
import { type Finder, finderFor } from './finder.js';

/** How far a pattern can read beyond the lines that are searched. */
const CONTEXT_LINES = 200;

interface Compiled {
  pattern: Pattern;
  find: Finder;
  /** The number of each named group. */
  groups: Map<string | null, number>;
  fileGroup: number;
}

const labelOf = ({ name, source }: Pattern): string => `the ${name} pattern '${cut(source, 120)}'`;

const lineStart = (text: string, at: number): number => (at <= 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);

function compile(pattern: Pattern): Compiled {
  let regExp: RegExp & { xregexp?: { captureNames: (string | null)[] | null } };
  try {
    regExp = XRegExp(pattern.source, `m${pattern.flags ?? ''}`);
  } catch (error) {
    throw new Fault(`${labelOf(pattern)} does not compile: ${messageOf(error).replace(/^.*\/\w*: /s, '')}`, pattern.at);
  }
  const groups = new Map(regExp.xregexp?.captureNames?.map((name, index) => [name, index + 1]));
  const fileGroup = groups.get('file') ?? groups.get('filename');
  if (!fileGroup) throw new Fault(`${labelOf(pattern)} has no (?<file>…) group`, pattern.at);
  return { pattern, find: finderFor(regExp), groups, fileGroup };
}

/** `lineOf` turns a position in the searched text into the index of its line in the stream. */
function toHit(match: RegExpExecArray, lineOf: (at: number) => number, compiled: Compiled): Hit {
  const { pattern, groups, fileGroup } = compiled;
  const text = match.input;
  const group = (name: string): string | undefined => match[groups.get(name) ?? -1]?.trim() || undefined;
  const number = (name: string): number | undefined => Number.parseInt(group(name) ?? '', 10) || undefined;
  const lineEnd = (at: number): number => (text.indexOf('\n', at) + 1 || text.length + 1) - 1;

  // A file class such as `[^:]` swallows earlier lines. The path is on the last of them.
  const textStart = match.index + match[0].length - match[0].trimStart().length;
  const [fileStart = textStart] = match.indices?.[fileGroup] ?? [];
  const fileEnd = fileStart + (match[fileGroup]?.trimEnd().length ?? 0);
  const fileLine = lineStart(text, fileEnd);
  const deliberate = fileStart > textStart;
  const start = deliberate ? lineStart(text, textStart) : fileLine;
  const end = lineEnd(Math.max(fileEnd, match.index + match[0].trimEnd().length));
  const matched = text.slice(start, end);

  const line = number('line');
  const quoted = /^\n *(\d+) \| (.*)/.exec(text.slice(end, lineEnd(end + 1)));
  const file = text.slice(fileLine, fileEnd);
  const finding: Finding = {
    ...(fileEnd > fileStart ? capturedFile(file, Math.max(0, fileStart - fileLine), file.length, deliberate) : {}),
    ...(quoted && Number(quoted[1]) === line ? { source: quoted[2] } : {}),
    line,
    column: number('col') ?? number('column'),
    endLine: number('line_end'),
    endColumn: number('col_end'),
    severity: pattern.severity === 'warning' ? 'warning' : 'error',
    ifPassed: pattern.severity === 'by-result' ? 'notice' : undefined,
    message: group('message') ?? matched,
  };
  const saysWarning = /\b(?:warning|error)\b/i.exec(matched)?.[0].toLowerCase() === 'warning';
  const facts = { matcher: pattern.name, builtIn: false, saysWarning, lacksMessage: !group('message') };
  return { finding, ...facts, start: lineOf(start), end: lineOf(end) + 1 };
}

function withLessContext({ lines, from, to, offset }: Slice): Slice {
  const first = Math.max(0, from - CONTEXT_LINES);
  return { lines: lines.slice(first, to + CONTEXT_LINES), from: from - first, to: to - first, offset: offset + first };
}

function acrossLines(compiled: Compiled): EagerScanner {
  // One line break may end a match and open the next.
  const opensWithBreak = Number(/^(?:\\n|\n)/.test(compiled.pattern.source));
  /** The index in the stream of the line after the last hit, which may have run on into the next slice. */
  let next = 0;
  return (slice, found) => {
    const { lines, from, to, offset } = withLessContext(slice);
    const text = ['', ...lines, ''].join('\n');
    const starts = [1];
    for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length + 1);
    const positionOf = (index: number): number => (starts[index] ?? text.length) - opensWithBreak;
    let index = from;
    const lineOf = (at: number): number => {
      while (index > 0 && at < (starts[index] ?? 0)) index--;
      while (index + 1 < lines.length && at >= (starts[index + 1] ?? 0)) index++;
      return offset + index;
    };
    let match = compiled.find(text, positionOf(Math.max(from, next - offset)));
    while (match && match.index < positionOf(to)) {
      const hit = toHit(match, lineOf, compiled);
      found(hit);
      next = hit.end;
      const shared = match[0].endsWith('\n') ? opensWithBreak : 0;
      match = compiled.find(text, match.index + Math.max(1, match[0].length - shared));
    }
  };
}

function lineByLine(compiled: Compiled): EagerScanner {
  return ({ lines, from, to, offset }, found) => {
    for (let index = from; index < to; index++) {
      const line = lines[index];
      const match = line && compiled.find(line, 0);
      if (match) found({ ...toHit(match, () => offset + index, compiled), ownsLine: true });
    }
  };
}

/** Compiles a user's pattern, or throws a fault that names it, and returns a maker of scanners. */
export function patternScanners(pattern: Pattern, warn: Warn): () => Scanner {
  const compiled = compile(pattern);
  const scanner = pattern.severity === 'by-result' ? lineByLine : acrossLines;
  return budgeted(() => scanner(compiled), labelOf(pattern), warn, pattern.at);
}
