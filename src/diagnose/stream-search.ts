import { settleWithFix } from '../fix/settle-with-fix.js';
import type { Versions } from '../fix/versions.js';
import type { Finding } from '../match/matcher.js';
import { withCorrections } from '../match/patterns/corrections.js';
import { withoutOverlaps } from '../match/scan/overlap.js';
import type { Scanner, Sighting } from '../match/sighting.js';
import { type Announced, Folders } from '../output/folders.js';
import type { Transcript } from '../output/transcript.js';
import type { Window } from '../output/window.js';
import { Cutter } from '../output/window-cutter.js';
import type { Locator } from '../place/locator.js';
import type { Problem } from '../problem/problem.js';
import { Echoes } from './echoes.js';

export interface SearchSetup {
  scanners: Scanner[];
  locator: Locator;
  versions: Versions;
  cwd: string;
  project: string;
  command: number | null;
  transcript?: Transcript;
  found(problem: Problem, finding: Finding): void;
}

type Situated = Sighting & { scanner: number; announced: Announced };

/** Turns one command's output, as it streams by, into placed problems. */
export class Search {
  private readonly cutter = new Cutter((window) => this.search(window));
  private readonly folders = new Folders();
  private readonly echoes = new Echoes();
  /** Sightings that reach into the next window, where another scanner may see the same output. */
  private unfinished: Situated[] = [];

  constructor(private readonly setup: SearchSetup) {}

  write(chunk: Buffer): void {
    if (this.setup.scanners.length > 0) this.cutter.write(chunk);
  }

  end(): void {
    this.cutter.end();
    for (const { finding, matcher, announced } of this.unfinished.splice(0)) this.add(finding, matcher, announced);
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

  private search(window: Window): void {
    const { scanners } = this.setup;
    const changes = this.folders.follow(window.own());
    for (const { text, offset } of window.own()) {
      this.setup.transcript?.add(text, '', changes.findLast(({ start }) => start <= offset)?.announced ?? []);
    }
    let change = 0;
    const fresh = scanners
      .flatMap((scan, scanner) => scan(window).map((sighting) => Object.assign(sighting, { scanner })))
      .sort((a, b) => a.start - b.start)
      .map((sighting) => {
        while ((changes[change + 1]?.start ?? Infinity) < sighting.start) change++;
        return Object.assign(sighting, { announced: changes[change]?.announced ?? [] });
      });
    const all = [...this.unfinished.splice(0), ...fresh];
    for (const sighting of scanners.length > 1 ? withoutOverlaps(withCorrections(all)) : all) {
      if (this.unfinished.length > 0 || sighting.end > window.end) this.unfinished.push(sighting);
      else this.add(sighting.finding, sighting.matcher, sighting.announced);
    }
  }
}
