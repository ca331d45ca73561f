import { settleWithFix } from '../fix/settle-with-fix.js';
import type { Versions } from '../fix/versions.js';
import { groupBy } from '../group-by.js';
import type { Finding } from '../match/matcher.js';
import { withCorrections } from '../match/patterns/corrections.js';
import { withoutOverlaps } from '../match/scan/overlap.js';
import type { Announced } from '../output/folders.js';
import { type Passage, Passages } from '../output/passages.js';
import type { Transcript } from '../output/transcript.js';
import type { Locator } from '../place/locator.js';
import type { Problem } from '../problem/problem.js';
import { Echoes } from './echoes.js';
import { type Makers, type Situated, StreamScanner } from './stream-scanner.js';

export interface SearchSetup {
  makers: Makers;
  locator: Locator;
  versions: Versions;
  cwd: string;
  project: string;
  command: number | null;
  transcript: Transcript;
  found(problem: Problem, finding: Finding): void;
}

const inOrder = (a: Situated, b: Situated): number => a.start - b.start || a.scanner - b.scanner;

/** Where a pattern matches a line both with its label and without, the reading without it has the cleaner path. */
function withoutLabelledTwins(hits: Situated[]): Situated[] {
  if (!hits.some(({ asPrinted }) => asPrinted)) return hits;
  const ends = ({ scanner, start, end }: Situated): string[] => [`${scanner} ${start}-`, `${scanner} -${end}`];
  const unwrapped = new Set(hits.filter(({ asPrinted }) => !asPrinted).flatMap(ends));
  return hits.filter((one) => !one.asPrinted || !ends(one).some((end) => unwrapped.has(end)));
}

/** Leaves one hit of each piece of output, where several scanners saw it. */
function reconciled(hits: Situated[]): Situated[] {
  const streams = groupBy(withoutLabelledTwins(hits), ({ stream }) => stream);
  return [...streams.values()].flatMap((stream) => withoutOverlaps(withCorrections(stream))).sort(inOrder);
}

/** Turns one command's output, as it streams by, into placed problems. */
export class Search {
  readonly output: Passages;
  private readonly scanner: StreamScanner;
  private readonly echoes = new Echoes();
  /** Hits wait until all the output up to their end has been scanned, so that they come in the order of printing. */
  private waiting: Situated[] = [];

  constructor(private readonly setup: SearchSetup) {
    this.scanner = new StreamScanner(setup.makers);
    this.output = new Passages(setup.locator.packages, (passages, position) => this.search(passages, position));
  }

  /** Places a finding, which may also come from outside the stream. */
  add(finding: Finding, matcher: string, announced: Announced = []): void {
    const { locator, versions, cwd, project, command, found } = this.setup;
    const problem = settleWithFix(finding, {
      locator,
      versions,
      origin: { announced, cwd, project },
      matcher,
      command,
    });
    if (problem && !this.echoes.repeats(problem)) found(problem, finding);
  }

  private search(passages: Passage[], position: number): void {
    const { transcript, makers } = this.setup;
    for (const { text, stream, announced, printed } of passages) transcript.add(text, stream, announced, printed);
    const all = [...this.waiting, ...this.scanner.scan(passages, position)].sort(inOrder);
    const { scannedUpTo } = this.scanner;
    const unfinished = all.findIndex(({ end }) => end > scannedUpTo);
    this.waiting = unfinished < 0 ? [] : all.splice(unfinished);
    for (const { finding, matcher, announced } of makers.patterns.length > 0 ? reconciled(all) : all) {
      this.add(finding, matcher, announced);
    }
  }
}
