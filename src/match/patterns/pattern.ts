import XRegExp from 'xregexp';
import type { Pattern } from '../../config/command.js';
import { causeOf, Fault, type Warn } from '../../fault.js';
import { lineStart } from '../../output/window.js';
import { cut } from '../../text/cut.js';
import type { Finding } from '../matcher.js';
import type { Scanner, Sighting } from '../sighting.js';
import { budgeted, type EagerScanner, eachLine } from './budget.js';
import { capturedFile } from './captured-file.js';
import { type Finder, finderFor } from './finder.js';

interface Compiled {
  pattern: Pattern;
  find: Finder;
  /** The number of each named group. */
  groups: Map<string | null, number>;
  fileGroup: number;
}

const labelOf = ({ name, source }: Pattern): string => `the ${name} pattern '${cut(source, 120)}'`;

function compile(pattern: Pattern): Compiled {
  let regExp: RegExp & { xregexp?: { captureNames: (string | null)[] | null } };
  try {
    regExp = XRegExp(pattern.source, `m${pattern.flags ?? ''}`);
  } catch (error) {
    throw new Fault(`${labelOf(pattern)} does not compile: ${causeOf(error).replace(/^.*\/\w*: /s, '')}`, pattern.at);
  }
  const groups = new Map(regExp.xregexp?.captureNames?.map((name, index) => [name, index + 1]));
  const fileGroup = groups.get('file') ?? groups.get('filename');
  if (!fileGroup) throw new Fault(`${labelOf(pattern)} has no (?<file>…) group`, pattern.at);
  return { pattern, find: finderFor(regExp), groups, fileGroup };
}

/** `text` is what was searched, and `offset` where that starts in the whole output. */
function toSighting(match: RegExpExecArray, text: string, offset: number, compiled: Compiled): Sighting {
  const { pattern, groups, fileGroup } = compiled;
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
  return { finding, ...facts, start: offset + start, end: offset + end + 1 };
}

function acrossLines(compiled: Compiled): EagerScanner {
  // One line break may end a match and open the next.
  const sharesBreak = /^(?:\\n|\n)/.test(compiled.pattern.source);
  let resume = sharesBreak ? 0 : 1;
  return ({ text, to, offset }, found) => {
    for (;;) {
      const match = compiled.find(text, resume - offset, to);
      if (!match) break;
      found(toSighting(match, text, offset, compiled));
      resume = offset + match.index + Math.max(1, match[0].length - Number(sharesBreak && match[0].endsWith('\n')));
    }
    resume = Math.max(resume, offset + to);
  };
}

function lineByLine(compiled: Compiled): EagerScanner {
  return (stretch, found) =>
    eachLine(stretch, (line, start) => {
      const match = compiled.find(line, 0, line.length);
      if (match) found({ ...toSighting(match, line, stretch.offset + start, compiled), ownsLine: true });
    });
}

/** Compiles a user's pattern, or throws a fault that names it, and returns a maker of scanners. */
export function patternScanners(pattern: Pattern, warn: Warn): () => Scanner {
  const compiled = compile(pattern);
  const scanner = pattern.severity === 'by-result' ? lineByLine : acrossLines;
  return budgeted(() => scanner(compiled), labelOf(pattern), warn, pattern.at);
}
