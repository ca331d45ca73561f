import { type Clues, isHeading, type Kind, shapeOf } from './clues.js';
import { PROBE } from './harmless.js';
import { messageOfTest } from './passage.js';
import { ANNOUNCEMENT, LIST_OF_FAILURES, WARNINGS_ARE_FATAL } from './wording.js';

/** What each kind of line is worth by its words alone. The rest explain nothing. */
const WORTH: Partial<Record<Kind, number>> = {
  decisive: 72,
  diagnostic: 72,
  test: 54,
  tagged: 50,
  mismatch: 50,
  finding: 46,
  complaint: 30,
  warning: 6,
};
const TEST_WITH_A_MESSAGE = 82;
const FATAL_WARNING = 72;
const CHECK_OF_A_TEST = 70;
const ANNOUNCED = 60;
const LISTED = 36;
const LABELLED_AN_ERROR = 22;

/** What its circumstances add. */
const AT_THE_END = 24;
const BEFORE_A_WRAPPER = 10;
const LEVELS = { error: 10, warning: -40 };
const LOGGED = -12;
const ROUTINE = -15;
const SURVIVED = -60;

/** After so many lines of other work, half of `AT_THE_END` is left. */
const HALF_AWAY = 25;
/** A suite goes on after a failed test, so no more lines than this count against one. */
const FURTHEST_TEST = 10;
const TIMES_FOR_ROUTINE = 4;
const JUST_BELOW = 6;
const REACH_OF_A_FATAL_WARNING = 200;
// 12 examples, 1 failure
const OF_TESTS = /\b(?:tests|specs|examples|scenarios|assertions|\d (?:failures?|failing|failed)|test fail\w+)\b/i;
const OTHER_WORK = new Set<Kind>(['plain', 'progress', 'warning']);

/** A line that may be the cause. */
export interface Candidate {
  index: number;
  weight: number;
}

/** Weighs the lines of a failed command by their wording, their position and their repetition. */
export class Scales {
  private readonly indexes: number[];
  /** For each line, how many lines of other work followed it. */
  private readonly workAfter: Uint32Array;
  private readonly timesOfShape = new Map<string, number>();
  private readonly fatalWarning?: number;
  private readonly testsFailed: boolean;

  constructor(private readonly clues: Clues) {
    const read = new Set(clues.worthReading());
    this.workAfter = new Uint32Array(clues.lines.length);
    for (let index = clues.lines.length - 1, work = 0; index >= 0; index--) {
      this.workAfter[index] = work;
      const clue = read.has(index) ? clues.at(index) : undefined;
      if (!clue || (OTHER_WORK.has(clue.kind) && clue.level !== 'error')) work++;
      else this.timesOfShape.set(shapeOf(clue.text), (this.timesOfShape.get(shapeOf(clue.text)) ?? 0) + 1);
    }
    const strict = [...read].findLast((index) => WARNINGS_ARE_FATAL.test(clues.at(index).text));
    const above = strict === undefined ? [] : clues.near(strict, -REACH_OF_A_FATAL_WARNING);
    this.fatalWarning = above.find(
      (index) =>
        /\bwarn(?:ing)?(?:[:\]]| {2})/i.test(clues.lines[index]?.printed ?? '') && clues.at(index).kind !== 'repeat',
    );
    this.indexes = [...read];
    this.testsFailed = this.indexes.some(
      (index) => clues.at(index).kind === 'repeat' && OF_TESTS.test(clues.at(index).text),
    );
  }

  /** In the order in which they were printed. */
  candidates(): Candidate[] {
    return this.indexes.flatMap((index) => {
      const worth = this.worthOf(index);
      return worth > 0 ? { index, weight: worth + this.circumstancesOf(index) } : [];
    });
  }

  worthOf(index: number): number {
    const clue = this.clues.at(index);
    if (index === this.fatalWarning) return FATAL_WARNING;
    if (isHeading(clue) && messageOfTest(this.clues, index) !== undefined) return TEST_WITH_A_MESSAGE;
    if (this.isCheckOfATest(index)) return CHECK_OF_A_TEST;
    const own = WORTH[clue.kind] ?? 0;
    if (own === 0 && clue.kind !== 'plain') return 0;
    // It only introduces a wrapper's words.
    if (clue.text.endsWith(':') && this.clues.beside(index, 1)?.kind === 'repeat') return 0;
    const above = this.clues.beside(index, -1);
    if (ANNOUNCEMENT.test(above?.text ?? '')) return Math.max(own, ANNOUNCED);
    if (LIST_OF_FAILURES.test(above?.text ?? '')) return Math.max(own, LISTED);
    return own || (clue.level === 'error' && above?.level !== 'error' ? LABELLED_AN_ERROR : 0);
  }

  circumstancesOf(index: number): number {
    const clue = this.clues.at(index);
    const isFailureItself = isHeading(clue) || this.isCheckOfATest(index) || index === this.fatalWarning;
    const work = Math.min(this.workAfter[index] ?? 0, isFailureItself ? FURTHEST_TEST : Infinity);
    const position = (AT_THE_END * HALF_AWAY) / (HALF_AWAY + work);
    if (isFailureItself) return position;
    const isBeforeWrapper = this.clues.near(index, JUST_BELOW).some((below) => this.clues.at(below).kind === 'repeat');
    return (
      position +
      (clue.level ? LEVELS[clue.level] : 0) +
      (clue.logged ? LOGGED : 0) +
      (this.isRoutine(index) ? ROUTINE : 0) +
      (isBeforeWrapper ? BEFORE_A_WRAPPER : 0) +
      (this.wasSurvived(index) ? SURVIVED : 0)
    );
  }

  /** How many lines of other work stand between two lines. */
  workBetween(first: number, second: number): number {
    return (this.workAfter[first] ?? 0) - (this.workAfter[second] ?? 0);
  }

  /** The output has many lines like it. */
  isRoutine(index: number): boolean {
    return (this.timesOfShape.get(shapeOf(this.clues.at(index).text)) ?? 0) >= TIMES_FOR_ROUTINE;
  }

  private isCheckOfATest(index: number): boolean {
    const { kind, logged, level } = this.clues.at(index);
    return this.testsFailed && kind === 'mismatch' && !logged && level !== 'warning';
  }

  /** It is a probe's, or it or a line just below says that the build goes on. A compiler or a quotation may say anything. */
  wasSurvived(index: number): boolean {
    if (PROBE.test(this.clues.at(index).text)) return true;
    return [index, ...this.clues.near(index, JUST_BELOW)].some((near) => {
      const { goesOn, kind, text } = this.clues.at(near);
      const isQuoted = near !== index && /^\s/.test(text);
      return goesOn && !isQuoted && !['diagnostic', 'finding'].includes(kind) && this.workBetween(index, near) <= 3;
    });
  }
}
