import { posix } from 'node:path';
import type { Problem } from '../problem/problem.js';
import { anyOf } from '../text/regexp.js';
import type { Clues } from './clues.js';
import { type Passage, textOf } from './passage.js';
import type { Scales } from './weigh.js';
import { OF_SCRIPTS, THROWN } from './wrappers.js';

/** What an error is worth at the least, on the scales of lines. */
const WORTH = {
  /** A compiler's or a linter's, or a failed test. */
  known: 104,
  unplaced: 70,
  /** Scripts and tests often survive an exception. */
  thrown: 70,
  /** Placed by the look of it. */
  guessed: 52,
};
/** Mere words of trouble outweigh no error. */
const LEAST_TO_OUTWEIGH = 46;
const MOST_WEIGHED = 20;
const SHORTEST_TRACE = 12;
const LONGEST_TRACE = 60;

/** Texts that an error is known by in the output. A matcher may have put its message together from several lines. */
function tracesOf({ file, rawFile, line, message }: Problem): string[] {
  const name = posix.basename(file ?? rawFile ?? '');
  const places = name && line ? [`${name}:${line}`, `${name}(${line}`] : [];
  const [first = ''] = message.split('\n', 1);
  const said = [first, first.slice(first.indexOf(': ') + 2)].map((text) => text.trim().slice(0, LONGEST_TRACE));
  return [...places, ...said.filter((text) => text.length >= SHORTEST_TRACE)];
}

export const tellsOf = (text: string, error: Problem): boolean => tracesOf(error).some((trace) => text.includes(trace));

/** A test runner's recap has what a failed test said, and may lack its name and its exception's. */
export function recaps(text: string, error: Problem): boolean {
  const said = error.message.split('\n', 2).map((line) => line.split(/(?:Error|Exception): /).at(-1) ?? '');
  const traces = said.map((one) => one.trim().slice(0, LONGEST_TRACE)).filter((one) => one.length >= SHORTEST_TRACE);
  return tellsOf(text, error) || traces.some((trace) => text.includes(trace));
}

function worthOf({ file, matcher, message, code }: Problem): number {
  // With no code, it is a shell's own complaint, after which a script may well go on.
  if (matcher === 'any' || (matcher === 'shellcheck' && !code)) return WORTH.guessed;
  // One that a test runner reports has failed its run.
  if (OF_SCRIPTS.has(matcher) && THROWN.test(message)) return WORTH.thrown;
  return file === null ? WORTH.unplaced : WORTH.known;
}

/** The errors before the first that passes a test. Of a long list, the last stands for all that are not weighed. */
function before(errors: Problem[], passes: (error: Problem) => boolean): Problem[] {
  const first = errors.slice(0, MOST_WEIGHED).findIndex(passes);
  if (first >= 0) return errors.slice(0, first);
  return errors.slice(MOST_WEIGHED).slice(-1).some(passes) ? errors.slice(0, MOST_WEIGHED) : errors;
}

/** The errors that explain a failure less well than a passage does. */
export function outweighed(
  errors: Problem[],
  passage: Passage & { weight: number },
  clues: Clues,
  scales: Scales,
): Problem[] {
  const [shown, gist] = [textOf(clues, passage.shown), textOf(clues, passage.gist)];
  const isWeak = passage.gist.every((index) => scales.worthOf(index) < LEAST_TO_OUTWEIGH);
  const holdsItsOwn = (error: Problem): boolean => {
    if (tellsOf(error.matcher === 'any' ? gist : shown, error)) return true;
    const traces = anyOf(tracesOf(error));
    const index = clues.lines.findLastIndex(({ text }) => traces.test(text));
    // It comes from elsewhere, such as a result file.
    if (index < 0) return true;
    if (clues.at(index).level === 'warning') return false;
    if (isWeak && !scales.wasSurvived(index)) return true;
    return Math.max(worthOf(error), scales.worthOf(index)) + scales.circumstancesOf(index) >= passage.weight;
  };
  const guessed = errors.filter(({ matcher }) => matcher === 'any');
  const known = errors.filter(({ matcher }) => matcher !== 'any');
  return [...before(known, holdsItsOwn), ...before(guessed, holdsItsOwn)];
}
