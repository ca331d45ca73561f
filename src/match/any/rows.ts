// Many tools name a file once, above rows that give only a position.

import { ALONE, IN_PASSING, NUMBERS, WORDED } from '../../classify/places.js';
import { placeOf } from '../reading/fields.js';
import { hasGutter, isPointer, quotesSource } from './excerpt.js';
import { mentionsIn } from './mentions.js';
import { type Mention, type StreamOutput, sourceWith } from './output.js';
import { pathsIn } from './paths.js';

const MOST_LINES_BETWEEN = 12;
const LONGEST_HEADING = 400;

// A bullet, a severity or a rule's code, but not the sign of a diff or of a number
const LEAD = String.raw`^(?!\s*[+-]+\d)(?<lead>[^\w\[(]*(?:(?:\[?(?:error|warn(?:ing)?|info|[A-Z](?=[\]: ]))\]?|[A-Z]+-?\d+):? +)?)`;
const row = (source: string): RegExp => new RegExp(LEAD + source, 'i');
/** Each of the rows has this, and most other lines do not. */
const MAY_BE_ROW = /^\W*(?:[A-Z]+\W+)?(?:L:? *|[A-Z]+-?)?\d|\b(?:line|ln|row)|\d:\d+\)/i;
const ROWS = [
  // ERROR: 0:12: text, where a shader's compiler numbers its inputs
  row(String.raw`(?<=[A-Z]: )0:(?<line>\d+)(?=:)`),
  // 1: warning at line 12, col 3
  new RegExp(String.raw`^\d+[:.)] (?<lead>\w+) (?:at|on) ${WORDED}`, 'i'),
  // W: 12, 3: text
  row(String.raw`(?<=: +)(?<line>\d+), *(?<column>\d+)(?=:)`),
  //   12:3  text      12:3-12:9  text      (12,3): text      [12]:text
  row(String.raw`(?=[1-9]\d*:\d+(?![\d.]|:\d+\s))${NUMBERS}(?=[\s:])`),
  row(String.raw`[(\[](?<line>\d+)(?:[,:] ?(?<column>\d+)|(?:, \d+)+)?[)\]](?=:|(?<=[,:] ?\d+.) )`),
  // L12 text      L:  12 | P:  3 | text
  row(String.raw`L:? *(?<line>\d+)(?:[ |:,]+[CP]?:? *(?<column>\d+))?\b`),
  //   12 | text      12: text      12     text
  row(
    String.raw`(?<line>\d+)(?:-(?<lastLine>\d+))?(?:(?: *[|│] *| {2,})(?<column>\d+))?(?=(?: *[|│:] +| {2,}|\t)\W{0,2}[a-z])`,
  ),
  // A quoted line:      12 | source
  row(String.raw`(?<line>\d+) *[|│┃┆]`),
  ALONE,
  IN_PASSING,
];
// `Checking a.c`, `FILE: a.c` or `== [a.c]`, but not `python a.py`, which may be about any file
const INTRODUCES = /(?:^|:|\b(?:in|file|for|of|line|fail(?:ed)?|errors?|warnings?|[a-z]+ing))[^A-Za-z]*$/i;
// A rule, not a file:      python.security.audit.eval
const DOTTED_NAME = /^(?:[\w-]+\.){3}[\w.-]*\w{4}$/;
const COMMAND = /^\s*[$+>] |\b(?:running|executing|using|loading|config\w*)\b/i;

interface Heading {
  file: string;
  /** It is a place in itself, and the source below it only shows that place. */
  hasPosition: boolean;
}

/** Finds the rows of an output, which must be asked for from top to bottom. */
export class Rows {
  private last?: { at: number; heading: Heading | undefined };

  constructor(private readonly output: StreamOutput) {}

  at(at: number): Mention | undefined {
    const text = this.output.lines[at] ?? '';
    if (!MAY_BE_ROW.test(text)) return undefined;
    for (const spelling of ROWS) {
      const position = spelling.exec(text);
      if (!position) continue;
      const heading = this.headingAbove(at);
      this.last = { at, heading };
      const place = { ...placeOf(position.groups), file: heading?.file };
      const source = heading && sourceWith(this.output, place, at);
      if (!source || (heading.hasPosition && hasGutter(text))) return undefined;
      if (quotesSource(text, source, place.line ?? 0) || (hasGutter(text) && isPointer(this.output.lines[at + 1]))) {
        return this.isSingledOut(at) && !heading.hasPosition ? { place, source, before: '', after: '' } : undefined;
      }
      const before = position.groups?.lead ?? text.slice(0, position.index);
      return { place, source, before, after: text.slice(position.index + position[0].length) };
    }
    return undefined;
  }

  /** Whether a quoted line is the one at fault, and not just near it. */
  private isSingledOut(at: number): boolean {
    const [above = '', text = '', below = ''] = [-1, 0, 1].map((step) => this.output.lines[at + step]);
    return isPointer(below) || (hasGutter(text) && (/^\s*>/.test(text) || !(hasGutter(above) || hasGutter(below))));
  }

  /** The heading is the nearest line that names a file. If that file is not ours, no earlier one takes its place. */
  private headingAbove(row: number): Heading | undefined {
    for (let at = row - 1; at >= Math.max(0, row - MOST_LINES_BETWEEN); at--) {
      if (at === this.last?.at) return this.last.heading;
      const text = this.output.lines[at] ?? '';
      if (text.length > LONGEST_HEADING) continue;
      const paths = pathsIn(this.output, at).filter(
        ({ ours, file, start }) =>
          ours ||
          /^(?!\/\/|https?:).*[\\/]/.test(file) ||
          (file === text.slice(start).trim() && !/\w/.test(text.slice(0, start)) && !DOTTED_NAME.test(file)),
      );
      const [path] = paths;
      if (!path) continue;
      const lead = text.slice(0, path.start);
      if (paths.length > 1 || !path.ours || !INTRODUCES.test(lead) || COMMAND.test(lead)) return undefined;
      return { file: path.file, hasPosition: mentionsIn(this.output, at).length > 0 };
    }
    return undefined;
  }
}
