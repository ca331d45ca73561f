import type { Hit, Scanner } from '../match/scanner.js';
import type { Announced } from '../output/folders.js';
import type { Passage } from '../output/passages.js';
import { WindowCutter } from '../output/window-cutter.js';

const MOST_STREAMS = 256;

/** Each stream gets scanners of its own, as they remember what they have read. */
export interface Makers {
  /** The user's patterns. */
  patterns: (() => Scanner)[];
  builtIn: (() => Scanner)[];
}

/** A hit whose `start` and `end` are positions in the whole output. */
export interface Situated extends Hit {
  scanner: number;
  stream: string;
  announced: Announced;
  /** It was made in the lines with their labels. */
  asPrinted: boolean;
}

class Lane {
  readonly cutter = new WindowCutter();
  private readonly scanners: Scanner[];
  private searched = 0;

  constructor(
    makers: (() => Scanner)[],
    private readonly asPrinted = false,
  ) {
    this.scanners = makers.map((make) => make());
  }

  scan(position: number): Situated[] {
    const { cutter, scanners, asPrinted } = this;
    const window = cutter.next(position);
    if (!window) return [];
    const { text, from, to, offset } = window.stretch();
    const lines = text.slice(1, -1).split('\n');
    const starts = [offset + 1];
    for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length + 1);
    const [first, last] = [starts.indexOf(offset + from), starts.indexOf(offset + to)];
    const slice = { lines, from: first, to: last, offset: this.searched - first };
    this.searched += last - first;
    return scanners.flatMap((scan, scanner) =>
      scan(slice).map((hit) => {
        const { position: start, stream, announced } = cutter.sourceAt(starts[hit.start - slice.offset] ?? 0);
        const end = cutter.sourceAt((starts[hit.end - slice.offset] ?? 0) - 1).position + 1;
        return Object.assign(hit, { start, end, scanner, stream, announced, asPrinted });
      }),
    );
  }
}

/** Scans the lines of each label apart from the others. */
export class StreamScanner {
  private readonly lanes = new Map<string, { lane: Lane; lastPosition: number }>();
  /** A user's pattern may have been written for the labelled line. */
  private printed?: Lane;

  constructor(private readonly makers: Makers) {}

  /** No hit that starts before this is still to come. */
  get scannedUpTo(): number {
    return Math.min(...this.allLanes().map(({ cutter }) => cutter.waitingSince));
  }

  /** Takes the next passages, and returns the hits that are due, in no order. */
  scan(passages: Passage[], position: number): Situated[] {
    const { patterns, builtIn } = this.makers;
    const hits: Situated[][] = [];
    if (patterns.length > 0 && passages.some(({ text, printed }) => text.length < printed.length)) {
      this.printed ??= new Lane(patterns, true);
    }
    for (const passage of passages) {
      let open = this.lanes.get(passage.stream);
      if (!open) {
        if (this.lanes.size >= MOST_STREAMS + Number(this.lanes.has(''))) hits.push(this.closeOldest());
        open = { lane: new Lane([...patterns, ...builtIn]), lastPosition: 0 };
        this.lanes.set(passage.stream, open);
      }
      open.lastPosition = passage.position;
      open.lane.cutter.add(passage.text, passage);
      this.printed?.cutter.add(passage.printed, passage);
    }
    return [...hits, ...this.allLanes().map((lane) => lane.scan(position))].flat();
  }

  private allLanes(): Lane[] {
    return [...[...this.lanes.values()].map(({ lane }) => lane), ...(this.printed ? [this.printed] : [])];
  }

  /** The lines without a label are never closed. */
  private closeOldest(): Situated[] {
    const labelled = [...this.lanes].filter(([stream]) => stream !== '');
    const [stream, { lane }] = labelled.reduce((a, b) => (b[1].lastPosition < a[1].lastPosition ? b : a));
    this.lanes.delete(stream);
    return lane.scan(Infinity);
  }
}
