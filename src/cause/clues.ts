import { indentOf } from '../match/reading/message-text.js';
import type { Line } from '../output/line.js';
import { ALL_SIGNS, Signs } from '../output/signs.js';
import { cut } from '../text/cut.js';
import {
  BOILERPLATE,
  FRAME,
  isWarning,
  LOGGED,
  NONE_OF_THEM,
  OPTION,
  PROGRESS,
  QUOTED_SOURCE,
  SURVIVAL,
} from './harmless.js';
import { isRepeat, MOST_READ } from './repeats.js';
import { FAILED_TEST, NUMBERED } from './test-marks.js';
import { COMPLAINT, DECISIVE, DIAGNOSTIC, FINDING, fitsAny, MISMATCH, TAGGED } from './wording.js';

const fits =
  (...patterns: RegExp[]) =>
  (text: string): boolean =>
    fitsAny(patterns, text);

/** A line is of the first kind that it fits. */
const KINDS = [
  ['blank', (text: string) => !/[\p{L}\d]/u.test(text)],
  ['frame', fits(...FRAME)],
  ['source', fits(QUOTED_SOURCE)],
  ['progress', fits(...PROGRESS)],
  ['repeat', isRepeat],
  ['diagnostic', fits(...DIAGNOSTIC)],
  ['test', fits(...FAILED_TEST)],
  ['numbered', fits(NUMBERED)],
  ['warning', isWarning],
  ['decisive', fits(...DECISIVE)],
  ['boilerplate', fits(...BOILERPLATE)],
  ['mismatch', fits(...MISMATCH)],
  ['tagged', fits(...TAGGED)],
  ['finding', fits(...FINDING)],
  ['complaint', fits(COMPLAINT)],
] as const;

export type Kind = (typeof KINDS)[number][0] | 'plain';

/** What a line's own words make of it. */
export interface Clue {
  /** Without labels. */
  text: string;
  kind: Kind;
  /** The level that a build tool gave it. */
  level?: 'error' | 'warning';
  /** It is a program's log entry, as tests cause many of. */
  logged: boolean;
  /** It says that the build goes on. */
  goesOn: boolean;
}

// [ERROR] …      npm ERR! …
const LEVEL = /^\s*(?:\[(?:error|warn(?:ing)?|info)\]|npm (?:ERR!|error))(?: |$)/i;
const TROUBLE = /err|fail|fatal|exception|assert|expected|warning|not ok|^\s*\d+\) |[✗✘✖✕❌]/i;
const READ_OF_THE_END = 600;
const LINES_FOR_A_SIGN = 10;
const MOST_TROUBLED = 400;
const LINES_FOR_AN_OPTION = 4;

/** What lines that differ only in their numbers have in common. */
export const shapeOf = (text: string): string => text.slice(0, MOST_READ).replace(/\d+/g, '0');

function clueOf({ text: unlabelled, printed }: Line): Clue {
  const own = unlabelled.replace(LEVEL, '');
  const label = printed.slice(0, Math.min(MOST_READ, printed.length - own.length));
  // It may be quoted, and the cut's mark tells the redactor to look for the start of a secret.
  const text = cut(own.trimEnd(), MOST_READ);
  const isError = /\[error\]|\bERR(?:OR)?\b|^npm error/.test(label);
  const isWrapper = label.startsWith('npm ') && isRepeat(label + text);
  const words = text.replace(NONE_OF_THEM, 'none');
  return {
    text,
    kind: isWrapper ? 'repeat' : (KINDS.find(([, holds]) => holds(words))?.[0] ?? 'plain'),
    level: isError ? 'error' : /\bwarn(?:ing)?\b/i.test(label) ? 'warning' : undefined,
    logged: LOGGED.test(text),
    goesOn: fitsAny(SURVIVAL, text),
  };
}

/** A command's output, read line by line as far as it is asked for. */
export class Clues {
  private readonly read = new Map<number, Clue>();

  constructor(readonly lines: readonly Line[]) {}

  at(index: number): Clue {
    const line = this.lines[index];
    if (!line) return { text: '', kind: 'blank', logged: false, goesOn: false };
    const known = this.read.get(index);
    if (known) return known;
    const clue = clueOf(line);
    // An echoed command has options too, and the error below them calls itself one.
    const isProse = clue.kind === 'plain' || clue.kind === 'complaint';
    if (isProse && this.isHelp(clue.text, index)) clue.kind = 'boilerplate';
    this.read.set(index, clue);
    return clue;
  }

  /** The lines worth reading, in order: the last ones, and before them those that may tell of trouble. */
  worthReading(): number[] {
    const end = Math.max(0, this.lines.length - READ_OF_THE_END);
    const signs = new Signs(ALL_SIGNS, LINES_FOR_A_SIGN);
    const worth = new Set<number>();
    this.lines.forEach(({ printed }, index) => {
      if (index >= end || signs.areIn(printed)) worth.add(index);
    });
    const shapes = new Set<string>();
    for (let index = end - 1; index >= 0 && shapes.size < MOST_TROUBLED; index--) {
      const printed = this.lines[index]?.printed ?? '';
      if (worth.has(index) || !TROUBLE.test(printed) || shapes.has(shapeOf(printed))) continue;
      shapes.add(shapeOf(printed));
      worth.add(index);
    }
    return [...worth].sort((a, b) => a - b);
  }

  /** The nearest line that is not blank, below or above. */
  beside(index: number, direction: 1 | -1): Clue | undefined {
    const nearest = this.near(index, 3 * direction).find((one) => this.at(one).kind !== 'blank');
    return nearest === undefined ? undefined : this.at(nearest);
  }

  /** Up to `count` lines of the same stream, going down from a line or, if `count` is negative, up. */
  near(index: number, count: number): number[] {
    const stream = this.lines[index]?.stream;
    const step = Math.sign(count);
    const found: number[] = [];
    for (
      let at = index + step;
      this.lines[at] && found.length < count * step && (at - index) * step < 500;
      at += step
    ) {
      if (this.lines[at]?.stream === stream) found.push(at);
    }
    return found;
  }

  /** It names one of a program's options, or is set in below one to describe it. */
  private isHelp(text: string, index: number): boolean {
    if (indentOf(text) === 0) return false;
    const above = this.near(index, -LINES_FOR_AN_OPTION).map((at) => this.lines[at]?.text.replace(LEVEL, '') ?? '');
    return OPTION.test(text) || OPTION.test(above.find((line) => indentOf(line) < indentOf(text)) ?? '');
  }
}

/** Whether a line is, or may be, the heading of a failed test. */
export const isHeading = ({ kind }: Clue): boolean => kind === 'test' || kind === 'numbered';
