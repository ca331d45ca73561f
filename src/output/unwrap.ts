import { heapWatcher } from '../problem/heap.js';
import { codeAt, nextLine } from '../text/hops.js';
import { past } from '../text/regexp.js';
import { Label } from './label.js';
import { LabelLearner } from './label-learner.js';

/** Each round takes off one more label or clock. */
const MOST_ROUNDS = 8;
/** Looking for new labels costs far more than taking off known ones, so a long output is only sampled. */
const STUDIED_BLOCKS = 1;
const SAMPLE_ONE_PIECE_IN = 64;
const SAMPLED_LINES = 2;
const MOST_SAMPLED_IN_A_PIECE = 12;
const SPACE = 0x20;
const CR = 0x0d;

/** Whole lines in a row that carry the same labels. */
export interface Run {
  label: Label;
  /** Without labels and clocks. */
  text: string;
  printed: string;
}

/** Takes the labels and clocks that runners put before lines off a command's clean output. */
export class Unwrapper {
  private readonly outermost = new Label();
  private readonly watchHeap = heapWatcher();
  private blocks = 0;
  private pieces = 0;

  constructor(private readonly namesPackage: (prefix: string) => boolean) {}

  /** The runs in each piece of a block. The evidence for a label may come after its first line, hence the rounds. */
  unwrap(pieces: readonly string[], isLast: boolean): Run[][] {
    const studyAll = isLast || this.blocks++ < STUDIED_BLOCKS;
    const studied = pieces.map(() => studyAll || this.pieces++ % SAMPLE_ONE_PIECE_IN === 0);
    for (let round = 1; ; round++) {
      // Each round copies the block, and a few can make the young heap double twice.
      if (!isLast) this.watchHeap();
      const learner = new LabelLearner(this.namesPackage);
      const runs = pieces.map((text, index) => this.split(text, learner, studied[index] ?? false));
      if (round === MOST_ROUNDS || !learner.conclude()) return runs;
    }
  }

  private split(piece: string, learner: LabelLearner, studyAll: boolean): Run[] {
    const { outermost } = this;
    const hasRewrites = piece.includes('\r');
    const text = hasRewrites ? piece.replaceAll('\r', '\n') : piece;
    if (!studyAll && !outermost.wraps) return [{ label: outermost, text, printed: text }];
    const runs: Run[] = [];
    let current = outermost;
    let bare: string[] = [];
    let runStart = 0;
    let copied = 0;
    let toStudy = 0;
    let allowance = MOST_SAMPLED_IN_A_PIECE;
    const endRun = (end: number): void => {
      const printed = text.slice(runStart, end);
      bare.push(text.slice(copied, end));
      if (printed) runs.push({ label: current, text: bare.join(''), printed });
      bare = [];
      runStart = copied = end;
    };
    const { length } = text;
    for (let start = 0; start < length; ) {
      let label = outermost;
      let at = start;
      while (label.wraps) {
        if (label.clock) at = past(label.clock, text, at);
        const inner = label.innerAt(text, at);
        if (!inner) break;
        label = inner;
        at += inner.text.length;
        if (inner.takesSpace && codeAt(text, at) === SPACE) at++;
      }
      // Most runners label a line only once, however often a tool then prints over it.
      if (hasRewrites && start > 0 && codeAt(piece, start - 1) === CR && current.isBehind(label)) label = current;
      else {
        // Where a known label ends, a runner's next one is likely to start.
        if (label.depth < current.depth) toStudy = SAMPLED_LINES;
        if (studyAll || (toStudy > 0 && allowance-- > 0))
          toStudy = learner.see(label, text, at) ? SAMPLED_LINES : toStudy - 1;
      }
      if (label !== current) endRun(start);
      current = label;
      if (at > start) {
        bare.push(text.slice(copied, start));
        copied = at;
      }
      start = nextLine(text, at);
    }
    endRun(text.length);
    return runs;
  }
}
