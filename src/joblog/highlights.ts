// Ranks the lines of a failed step, so that a brief of any size can quote those that tell the most.
import { type LogLine, toLogLines } from '../cause/log-line.js';
import { type Kind, speaksOfTrouble } from '../classify/classify.js';
import { TroubleFilter } from '../classify/prefilter.js';
import type { Line } from '../output/line.js';
import type { Highlight } from '../process/ending.js';
import { cut, detached } from '../text/cut.js';

const KEPT_SIZE = 10 * 1024;
/** Before the last lines, only those with a sign of trouble are classified, and only so many for each sign. */
const READ = { ofTheEnd: 600, forASign: 300 };
const LONGEST_LINE = { telling: 500, context: 200 };

/** What a line scores by its own words. */
const POINTS: Partial<Record<Kind, number>> = {
  failedTest: 90,
  fatal: 90,
  diagnostic: 85,
  mismatch: 80,
  tally: 80,
  error: 80,
  finding: 70,
  numbered: 65,
  wrapper: 65,
  trouble: 55,
};
const SCORE = { cause: 110, lastLine: 90, wordOfTrouble: 45, least: 20 };
const PENALTY = {
  /** For the first line of a log, against the last. */
  age: 20,
  /** For each other line that differs only in its numbers and paths. */
  likeness: 10,
  likeTest: 2,
  asContext: 15,
  /** For each line of distance from a line that scores by itself, or from the end. */
  below: 3,
  above: 8,
  beforeEnd: 2,
  perCharacter: 0.04,
};
const NOISE: Partial<Record<Kind, number>> = { passed: 45, progress: 45, warning: 15, boilerplate: 10, frame: 5 };

interface Candidate {
  line: LogLine;
  /** By its own words, and with what its neighbours add. */
  own: number;
  score: number;
}

function ownPoints(line: LogLine): number {
  const { kind } = line.classification;
  return POINTS[kind] ?? (kind === 'plain' && speaksOfTrouble(line.text) ? SCORE.wordOfTrouble : 0);
}

/** What is left of points that a line gets only for where it stands. */
const lessNoise = (points: number, line: LogLine): number =>
  points > 0 ? points - (NOISE[line.classification.kind] ?? 0) : 0;

/** Lowers the lines that say again what one before them in the list says. The names of failed tests lose the least. */
function penalizeRepeats(candidates: Candidate[], field: 'own' | 'score'): void {
  const seen = new Set<string>();
  const alike = new Map<string, number>();
  for (const one of candidates.filter((one) => one[field] > 0)) {
    const text = one.line.text.trim().slice(0, LONGEST_LINE.context);
    const shape = text.replace(/\S+/g, (word) => (/[\d/\\]/.test(word) ? '' : word));
    const count = alike.get(shape) ?? 0;
    alike.set(shape, count + 1);
    if (seen.has(text)) one[field] -= 3 * PENALTY.likeness * count;
    else if (field === 'own' || one.own <= 0)
      one[field] -= count * (one.line.is('failedTest') ? PENALTY.likeTest : PENALTY.likeness / 2);
    seen.add(text);
  }
}

/** Gives each line a part of the points of those that come before it in the list. */
function spreadToContext(candidates: Candidate[], perLine: number): void {
  let carried = 0;
  for (const one of candidates) {
    one.score = Math.max(one.score, lessNoise(carried, one.line));
    carried = Math.max(carried, one.own - PENALTY.asContext) - perLine;
  }
}

/** The best first. `blamed` are the texts that the diagnosis takes for the cause. */
export function highlightsOf(output: readonly Line[], blamed: string[]): Highlight[] {
  const causes = blamed
    .flatMap((text) => text.split('\n', 2).map((line) => line.trim()))
    .filter((line) => line.length > 15);
  const lines = output.filter(({ text }) => /[\p{L}\d]/u.test(text) && !/^::(?!group::)[a-z]/.test(text));
  const filter = new TroubleFilter(READ.forASign);
  const candidates = toLogLines(lines).map((line): Candidate => {
    const isCause = causes.some((cause) => line.output.printed.includes(cause)) && !line.is('passed');
    const isRead = line.index >= lines.length - READ.ofTheEnd || filter.passes(line.text);
    const points = isCause ? SCORE.cause : isRead ? ownPoints(line) : 0;
    return { line, own: points - PENALTY.age * (1 - line.index / lines.length), score: 0 };
  });
  penalizeRepeats(candidates, 'own');
  for (const one of candidates) {
    const nearEnd = SCORE.lastLine - PENALTY.beforeEnd * (lines.length - 1 - one.line.index);
    one.score = Math.max(one.own, lessNoise(nearEnd, one.line));
  }
  spreadToContext(candidates, PENALTY.below);
  spreadToContext(candidates.toReversed(), PENALTY.above);
  penalizeRepeats(
    candidates.toSorted((a, b) => b.score - a.score),
    'score',
  );

  const isShort = lines.reduce((size, { printed }) => size + printed.length, 0) < KEPT_SIZE / 2;
  const ranked = candidates
    .filter(({ score }) => isShort || score >= SCORE.least)
    .map(({ line, own, score }) => {
      const longest = own > SCORE.wordOfTrouble || isShort ? LONGEST_LINE.telling : LONGEST_LINE.context;
      const text = cut(line.output.printed.replace(/^::group::/, '').trimEnd(), longest);
      return { position: line.index, text, score: score - text.length * PENALTY.perCharacter };
    })
    .sort((a, b) => b.score - a.score);
  let room = KEPT_SIZE;
  return ranked.flatMap(({ position, text }) => {
    room -= text.length;
    return room < 0 ? [] : { position, text: detached(text) };
  });
}
