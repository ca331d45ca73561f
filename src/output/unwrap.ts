import { skipMatch } from '../text/regexp.js';
import { Label } from './label.js';
import { LabelLearner } from './label-learner.js';
import type { Line } from './line.js';

/** Each round takes off one more label or clock. */
const MOST_ROUNDS = 8;
/** Looking for new labels costs far more than taking off known ones, so the middle of a long output is only sampled. */
const SAMPLE = { every: 256, lines: 2, mostInABatch: 300 };

/** Takes off the labels and clocks that runners put before lines. */
export class Unwrapper {
  private readonly outermost = new Label();
  private isFirst = true;

  constructor(private readonly namesPackage: (prefix: string) => boolean) {}

  /** Sets each line's `text` and `stream`, and returns its label. The proof of a label may come after its first line. */
  unwrap(lines: Line[], rewrites: ReadonlySet<Line>, isLast: boolean): Label[] {
    const studiesAll = this.isFirst || isLast;
    this.isFirst = false;
    for (let round = 1; ; round++) {
      const learner = new LabelLearner(this.namesPackage);
      const labels = this.takeOffKnown(lines, rewrites, learner, studiesAll);
      if (round < MOST_ROUNDS && learner.conclude()) continue;
      lines.forEach((line, index) => {
        line.stream += labels[index]?.stream ?? '';
      });
      return labels;
    }
  }

  private takeOffKnown(
    lines: Line[],
    rewrites: ReadonlySet<Line>,
    learner: LabelLearner,
    studiesAll: boolean,
  ): Label[] {
    let previous = this.outermost;
    let toStudy = 0;
    let allowance = SAMPLE.mostInABatch;
    return lines.map((line) => {
      const label = this.takeOffFrom(line);
      // Most runners label a line only once, however often a tool then prints over it.
      if (previous.isBehind(label) && rewrites.has(line)) return previous;
      // Where a known label ends, a runner's next one is likely to start.
      if (label.depth < previous.depth || line.number % SAMPLE.every === 0) toStudy = SAMPLE.lines;
      if (studiesAll || (toStudy > 0 && allowance-- > 0)) {
        toStudy = learner.see(label, line.text) ? SAMPLE.lines : toStudy - 1;
      }
      previous = label;
      return label;
    });
  }

  private takeOffFrom(line: Line): Label {
    const { printed } = line;
    let label = this.outermost;
    let at = 0;
    for (;;) {
      if (label.clock) at = skipMatch(label.clock, printed, at);
      const inner = label.innerAt(printed, at);
      if (!inner) break;
      label = inner;
      at += inner.text.length;
      if (inner.takesSpace && printed[at] === ' ') at++;
    }
    if (at > 0) line.text = printed.slice(at);
    return label;
  }
}
