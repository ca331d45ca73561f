import type { Line } from '../output/line.js';
import type { Problem } from '../problem/problem.js';
import type { Suspect } from '../process/ending.js';
import { cut, detached } from '../text/cut.js';
import { Clues, isHeading } from './clues.js';
import { outweighed, recaps } from './errors.js';
import { lastWords, type Passage, passageAt, textOf } from './passage.js';
import { type Candidate, Scales } from './weigh.js';
import { isWrappersError } from './wrappers.js';

const MOST_SUSPECTS = 3;
const LONGEST_GIST = 300;
const WORTH_A_MENTION = 40;
const WORTH_A_MENTION_BESIDE_AN_ERROR = 70;
/** A lighter line is less likely than whatever the command said last. */
const LAST_WORDS = 49;
/** Errors with no more than this many lines of other work between them are one run. */
const SAME_RUN = { errors: 12, tests: 60 };
/** The first of a run is the cause of the rest, unless it is so much less telling, or so much lighter. */
const SLACK = { worth: 4, weight: 35 };
/** A second guess is of more use if it is of another kind. */
const MORE_OF_THE_SAME = -20;

/** What the output of a failed command tells of the cause. */
export interface Suspicion {
  /** The likeliest first. None repeats an error that explains the failure. */
  suspects: Suspect[];
  /** The errors that the build survived, or that the first suspect outweighs. */
  incidental: Problem[];
}

function startOfRun(heaviest: Candidate, candidates: Candidate[], scales: Scales, clues: Clues): number {
  const worth = scales.worthOf(heaviest.index);
  const isTest = isHeading(clues.at(heaviest.index));
  const wrapper = clues.near(heaviest.index, -200).find((above) => clues.at(above).kind === 'repeat');
  let start = heaviest.index;
  for (const { index, weight } of candidates.filter((one) => one.index < heaviest.index).reverse()) {
    if (scales.workBetween(index, start) > (isTest ? SAME_RUN.tests : SAME_RUN.errors)) break;
    // What stands above a wrapper's line is another tool's, and what is routine was no surprise.
    if (!isTest && index < (wrapper ?? 0)) break;
    if (scales.isRoutine(index) && !scales.isRoutine(heaviest.index) && !isTest) continue;
    if (scales.worthOf(index) >= worth - SLACK.worth && weight > heaviest.weight - SLACK.weight) start = index;
  }
  return start;
}

function heaviestPassages(clues: Clues, scales: Scales, most: number): (Passage & { weight: number })[] {
  const passages = [];
  let candidates = scales.candidates();
  while (candidates.length > 0 && passages.length < most) {
    const heaviest = candidates.reduce((best, one) => (one.weight >= best.weight ? one : best));
    if (heaviest.weight < WORTH_A_MENTION) break;
    const passage = passageAt(clues, startOfRun(heaviest, candidates, scales, clues), heaviest.index);
    passages.push({ ...passage, weight: heaviest.weight });
    const told = new Set(passage.shown.map((index) => clues.at(index).text));
    const { kind } = clues.at(heaviest.index);
    candidates = candidates
      .filter(({ index }) => !told.has(clues.at(index).text))
      .map(({ index, weight }) => ({ index, weight: weight + (clues.at(index).kind === kind ? MORE_OF_THE_SAME : 0) }));
  }
  return passages;
}

/** Beside an error that has been found, a line must tell of a failure in its own words, and not only by its place. */
function isGoodGuess({ gist: [first = 0], weight }: Passage & Pick<Candidate, 'weight'>, clues: Clues): boolean {
  return weight >= WORTH_A_MENTION_BESIDE_AN_ERROR && !['plain', 'complaint', 'warning'].includes(clues.at(first).kind);
}

function suspectOf(clues: Clues, { shown, gist }: Passage): Suspect {
  const parts = gist.map((index) => clues.at(index).text.trim());
  const line = parts.join(parts[0]?.endsWith(':') ? ' ' : ': ');
  return { line: detached(cut(line, LONGEST_GIST)), text: detached(textOf(clues, shown)) };
}

/** Looks through the output of a failed command. `problems` are those that were found in it, in order. */
export function findSuspects(lines: readonly Line[], problems: readonly Problem[]): Suspicion {
  const clues = new Clues(lines);
  const scales = new Scales(clues);
  const passages = heaviestPassages(clues, scales, MOST_SUSPECTS + 2);
  const errors = problems.filter((problem) => problem.severity === 'error' && !isWrappersError(problem));
  const likeliest = passages.find(({ weight }) => weight >= LAST_WORDS);
  const incidental = likeliest ? outweighed(errors, likeliest, clues, scales) : [];
  const explaining = errors.filter((error) => !incidental.includes(error));
  const fallback = likeliest || errors.length > 0 ? undefined : lastWords(clues);
  const isExplained = explaining.some(({ matcher }) => matcher !== 'any');
  const mentioned = isExplained ? passages.filter((passage) => isGoodGuess(passage, clues)) : passages;
  const suspects = (fallback ? [fallback, ...mentioned] : mentioned)
    .map((passage) => suspectOf(clues, passage))
    .filter(({ text }) => !explaining.some((error) => recaps(text, error)));
  return { suspects: suspects.slice(0, MOST_SUSPECTS), incidental };
}
