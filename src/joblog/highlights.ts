// Ranks the lines of a failed step, so that a brief of any size can quote those that tell the most.
import { type LogLine, toLogLines } from '../cause/log-line.js';
import { type Kind, speaksOfTrouble } from '../classify/classify.js';
import { TroubleFilter } from '../classify/prefilter.js';
import type { Line } from '../output/line.js';
import type { Highlight } from '../process/command-result.js';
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
  /** For each other line that differs only in its numbers and paths, or not at all. */
  alike: 5,
  alikeTest: 2,
  same: 30,
  asContext: 15,
  /** For each line of distance from a line that scores by itself, or from the end. */
  below: 3,
  above: 8,
  beforeEnd: 2,
  perCharacter: 0.04,
};
const NOISE: Partial<Record<Kind, number>> = { passed: 45, progress: 45, warning: 15, boilerplate: 10, frame: 5 };

type Scored = [LogLine, number];

function ownPoints(line: LogLine): number {
  const { kind } = line.classification;
  return POINTS[kind] ?? (kind === 'plain' && speaksOfTrouble(line.text) ? SCORE.wordOfTrouble : 0);
}

/** Lowers the lines that repeat one before them in the list. The names of failed tests lose the least. */
function withRepeatsLowered(scored: Scored[]): Scored[] {
  const seen = new Set<string>();
  const shapes = new Map<string, number>();
  return scored.map(([line, score]) => {
    const text = line.text.trim().slice(0, LONGEST_LINE.context);
    const shape = text.replace(/\S+/g, (word) => (/[\d/\\]/.test(word) ? '' : word));
    const count = shapes.get(shape) ?? 0;
    const penalty = seen.has(text) ? PENALTY.same : line.is('failedTest') ? PENALTY.alikeTest : PENALTY.alike;
    shapes.set(shape, count + 1);
    seen.add(text);
    return [line, score - count * penalty];
  });
}

/** The lines that score by their own words. `blamed` are the texts that the diagnosis takes for the cause. */
function tellingLines(lines: LogLine[], blamed: string[]): Scored[] {
  const causes = blamed.flatMap((text) => text.split('\n', 2).map((line) => line.trim()));
  const filter = new TroubleFilter(READ.forASign);
  const scored = lines.flatMap((line): Scored[] => {
    const isCause = causes.some((cause) => cause.length > 15 && line.output.printed.includes(cause));
    const isRead = line.index >= lines.length - READ.ofTheEnd || filter.passes(line.text);
    const points = isCause && !line.is('passed') ? SCORE.cause : isRead ? ownPoints(line) : 0;
    return points > 0 ? [[line, points - PENALTY.age * (1 - line.index / lines.length)]] : [];
  });
  return withRepeatsLowered(scored);
}

/** The lines that score for being near a telling line, or near the end. */
function contextLines(lines: LogLine[], telling: Scored[]): Scored[] {
  const scores = new Map<LogLine, number>();
  const spread = (from: number, direction: 1 | -1, points: number, perLine: number): void => {
    for (let distance = 1; points - distance * perLine >= SCORE.least; distance++) {
      const line = lines[from + direction * distance];
      if (!line) return;
      const score = points - distance * perLine - (NOISE[line.classification.kind] ?? 0);
      scores.set(line, Math.max(score, scores.get(line) ?? 0));
    }
  };
  spread(lines.length, -1, SCORE.lastLine, PENALTY.beforeEnd);
  for (const [{ index }, points] of telling) {
    spread(index, 1, points - PENALTY.asContext, PENALTY.below);
    spread(index, -1, points - PENALTY.asContext, PENALTY.above);
  }
  return withRepeatsLowered([...scores].sort(([, a], [, b]) => b - a));
}

/** The best first. A short output is kept whole. */
export function highlightsOf(output: readonly Line[], blamed: string[]): Highlight[] {
  const lines = toLogLines(output.filter(({ text }) => /[\p{L}\d]/u.test(text) && !/^::(?!group::)[a-z]/.test(text)));
  const isShort = output.reduce((size, { printed }) => size + printed.length, 0) < KEPT_SIZE / 2;
  const telling = tellingLines(lines, blamed);
  const [own, near] = [new Map(telling), new Map(contextLines(lines, telling))];
  const ranked = lines
    .flatMap((line) => {
      const score = Math.max(own.get(line) ?? 0, near.get(line) ?? 0);
      if (!isShort && score < SCORE.least) return [];
      const isTelling = isShort || (own.get(line) ?? 0) > SCORE.wordOfTrouble;
      const printed = line.output.printed.replace(/^::group::/, '').trimEnd();
      const text = cut(printed, isTelling ? LONGEST_LINE.telling : LONGEST_LINE.context);
      return { position: line.index, text, score: score - text.length * PENALTY.perCharacter };
    })
    .sort((a, b) => b.score - a.score);
  let room = KEPT_SIZE;
  return ranked.flatMap(({ position, text }) => {
    room -= text.length;
    return room < 0 ? [] : { position, text: detached(text) };
  });
}
