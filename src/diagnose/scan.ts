import { groupBy } from '../group-by.js';
import { withCorrections } from '../match/patterns/corrections.js';
import type { Hit, Scanner } from '../match/scanner.js';
import type { Announced, Line } from '../output/line.js';

const LINES_ABOVE = 500;
const LINES_BELOW = 4000;
const MOST_IDLE_STREAMS = 256;

/** Each stream gets scanners of its own, as they remember what they have read. */
export interface Makers {
  /** The user's patterns. */
  patterns: (() => Scanner)[];
  builtIn: (() => Scanner)[];
}

/** A hit whose `start` and `end` are line numbers of the whole output. */
export interface OutputHit extends Hit {
  scanner: number;
  stream: string;
  announced: Announced;
  withLabels: boolean;
}

/** The batch of lines to search, with the batches before and after it. */
export type Batches = Record<'above' | 'own' | 'below', Line[]>;

class StreamScanner {
  private readonly scanners: Scanner[];
  private scanned = 0;

  constructor(
    makers: (() => Scanner)[],
    private readonly form: 'text' | 'printed',
  ) {
    this.scanners = makers.map((make) => make());
  }

  scan({ above, own, below }: Batches): OutputHit[] {
    const before = above.slice(-LINES_ABOVE);
    const lines = before.concat(own, below.slice(0, LINES_BELOW));
    const from = before.length;
    const offset = this.scanned - from;
    const slice = { lines: lines.map((line) => line[this.form]), from, to: from + own.length, offset };
    this.scanned += own.length;
    const lineAt = (index: number): Line => lines[Math.min(Math.max(0, index - offset), lines.length - 1)] as Line;
    const withLabels = this.form === 'printed';
    return this.scanners.flatMap((scan, scanner) =>
      scan(slice).map((hit) => {
        const { number, stream, announced } = lineAt(hit.start);
        return { ...hit, start: number, end: lineAt(hit.end - 1).number + 1, scanner, stream, announced, withLabels };
      }),
    );
  }
}

const inOrder = (a: OutputHit, b: OutputHit): number => a.start - b.start || a.scanner - b.scanner;
const byStream = <T extends { stream: string }>(items: T[]): Map<string, T[]> => groupBy(items, ({ stream }) => stream);

/** Runs the matchers over a command's lines, each stream apart from the others. */
export class OutputScanner {
  private readonly streams = new Map<string, StreamScanner>();
  /** A user's pattern may have been written for the line with its label. */
  private labelled?: StreamScanner;

  constructor(private readonly makers: Makers) {}

  /** The hits that start in the `own` lines, in the order of printing. */
  scan(batches: Batches): OutputHit[] {
    const { patterns, builtIn } = this.makers;
    const [above, own, below] = [byStream(batches.above), byStream(batches.own), byStream(batches.below)];
    for (const stream of this.streams.size > MOST_IDLE_STREAMS ? this.streams.keys() : []) {
      if (!own.has(stream)) this.streams.delete(stream);
    }
    let hits = [...own].flatMap(([stream, lines]) => {
      const scanner = this.streams.get(stream) ?? new StreamScanner([...patterns, ...builtIn], 'text');
      this.streams.set(stream, scanner);
      return scanner.scan({ above: above.get(stream) ?? [], own: lines, below: below.get(stream) ?? [] });
    });
    if (patterns.length === 0) return hits.sort(inOrder);
    if (batches.own.some(({ text, printed }) => text !== printed)) {
      this.labelled ??= new StreamScanner(patterns, 'printed');
    }
    hits = hits.concat(this.labelled?.scan(batches) ?? []).sort(inOrder);
    return [...byStream(hits).values()].flatMap((stream) => withCorrections(stream)).sort(inOrder);
  }
}
