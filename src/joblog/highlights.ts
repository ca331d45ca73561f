// Ranks the lines of a failed step, so that a brief of any size can quote those that tell the most.
import { classify, type Kind } from '../classify/classify.js';
import type { Line } from '../output/line.js';
import type { Highlight, Suspect } from '../process/ending.js';
import { cut, detached } from '../text/cut.js';

const KEPT_SIZE = 10 * 1024;
const LONGEST_LINE = 300;

const POINTS: Partial<Record<Kind, number>> = {
  failedTest: 90,
  fatal: 85,
  diagnostic: 80,
  mismatch: 80,
  tally: 75,
  error: 70,
  finding: 65,
  numbered: 60,
  wrapper: 60,
  trouble: 40,
};
const SUSPECT_POINTS = [110, 80, 70];
const LAST_LINE_POINTS = 90;
/** What a line loses for each line between it and the one that it is the context of. */
const DECAY = { below: 4, above: 12, end: 3 };
const AS_CONTEXT = 10;
/** What the first line of a log loses against the last. */
const FOR_AGE = 25;
/** What a line loses for each better one that differs from it only in its numbers. */
const FOR_LIKENESS = 12;
const NOISE: Partial<Record<Kind, number>> = { passed: 40, progress: 40, warning: 15, frame: 10, boilerplate: 10 };

/** The best first. */
export function highlightsOf(output: readonly Line[], suspects: Suspect[] = []): Highlight[] {
  const lines = output.filter(({ text }) => /[\p{L}\d]/u.test(text));
  const kinds = lines.map(({ text }) => classify(text).kind);
  const suspected = suspects.map(({ text }) => new Set(text.split('\n')));
  const own = lines.map(({ printed }, at) => {
    const asSuspect = SUSPECT_POINTS[suspected.findIndex((texts) => texts.has(printed.trimEnd()))] ?? 0;
    const points = POINTS[kinds[at] ?? 'plain'] ?? 0;
    return Math.max(points, points && asSuspect) - FOR_AGE * (1 - at / lines.length);
  });
  const scores = own.map((points, at) => Math.max(points, LAST_LINE_POINTS - DECAY.end * (lines.length - 1 - at)));
  const spread = (order: number[], decay: number): void => {
    let carried = 0;
    for (const at of order) {
      scores[at] = Math.max(scores[at] ?? 0, carried);
      carried = Math.max(carried, (own[at] ?? 0) - AS_CONTEXT) - decay;
    }
  };
  spread([...lines.keys()], DECAY.below);
  spread([...lines.keys()].reverse(), DECAY.above);

  const scored = lines.map((line, at) => ({ line, at, score: (scores[at] ?? 0) - (NOISE[kinds[at] ?? 'plain'] ?? 0) }));
  const seen = new Set<string>();
  const alike = new Map<string, number>();
  const distinct = scored
    .sort((a, b) => b.score - a.score)
    .flatMap((one) => {
      const text = one.line.text.trim();
      if (seen.has(text)) return [];
      seen.add(text);
      const shape = text.replace(/\d+/g, '0');
      const count = alike.get(shape) ?? 0;
      alike.set(shape, count + 1);
      return { ...one, score: one.score - FOR_LIKENESS * count };
    });
  let size = 0;
  return distinct
    .sort((a, b) => b.score - a.score)
    .flatMap(({ line, at }) => {
      if (size > KEPT_SIZE) return [];
      const text = detached(cut(line.printed.trimEnd(), LONGEST_LINE));
      size += text.length;
      return { position: at, text };
    });
}
