import type { Stream } from '../process/log.js';
import type { Packages } from '../repo/packages.js';
import { cleanWithRewrites, shortened } from './clean.js';
import { FolderFollower } from './folder-follower.js';
import { type Announced, Line } from './line.js';
import { Unwrapper } from './unwrap.js';

/** Nearly every real log fits in the first batch. The later ones are small, so that a huge log takes little memory. */
const FIRST_BATCH = 1024 * 1024;
const LATER_BATCH = 256 * 1024;
/** An empty line takes memory too. */
const SIZE_OF_A_LINE = 16;
const LONGEST_UNFINISHED = 256 * 1024;

/** Turns a command's text into lines, each with its stream and its folder. How the text arrives makes no difference. */
export class LineReader {
  /** How many lines have ended so far. */
  count = 0;
  private readonly unwrapper: Unwrapper;
  private readonly folders: FolderFollower;
  private readonly unfinished: Record<Stream, string> = { stdout: '', stderr: '' };
  private scriptFolder: Announced = [];
  private batch: Line[] = [];
  private room = FIRST_BATCH;
  /** The lines of the batch that were printed over the line before them, as by a progress bar. */
  private readonly rewrites = new Set<Line>();

  constructor(
    packages: Packages,
    private readonly take: (batch: Line[]) => void,
  ) {
    this.unwrapper = new Unwrapper((prefix) => packages.isRunnersLabel(prefix));
    this.folders = new FolderFollower(packages);
  }

  write(text: string, pipe: Stream): void {
    const held = this.unfinished[pipe];
    const isEndless = held.length > LONGEST_UNFINISHED;
    const end = text.lastIndexOf('\n') + 1 || (isEndless ? text.lastIndexOf('\r') + 1 : 0);
    if (end > 0) {
      this.addLines(held + text.slice(0, end), pipe);
      this.unfinished[pipe] = text.slice(end);
    } else if (!isEndless) this.unfinished[pipe] += text;
  }

  /** The script has changed folder at this point of its output. */
  moveTo(announced: Announced): void {
    this.scriptFolder = announced;
  }

  /** Whether the last line so far lacks its line break, as when the output was cut. */
  get endsMidLine(): boolean {
    return Object.values(this.unfinished).some((text) => /[^\n]/.test(cleanWithRewrites(text)));
  }

  end(): void {
    this.addLines(this.unfinished.stdout, 'stdout');
    this.addLines(this.unfinished.stderr, 'stderr');
    this.endBatch(true);
  }

  private addLines(text: string, pipe: Stream): void {
    // The two pipes are apart only when a hook wants them so. Their lines may then arrive in any order.
    const stream = pipe === 'stderr' ? pipe : '';
    const lines = cleanWithRewrites(text).split('\n');
    lines.pop();
    for (const line of lines) {
      if (this.room <= 0) this.endBatch(false);
      const end = line.indexOf('\r');
      this.addLine(end < 0 ? line : line.slice(0, end), stream);
      if (end < 0) continue;
      for (const rewrite of line.slice(end + 1).split('\r')) this.rewrites.add(this.addLine(rewrite, stream));
    }
  }

  private addLine(whole: string, stream: string): Line {
    const text = shortened(whole);
    const line = new Line(++this.count, text, stream, this.scriptFolder);
    this.batch.push(line);
    this.room -= text.length + SIZE_OF_A_LINE;
    return line;
  }

  private endBatch(isLast: boolean): void {
    const { batch } = this;
    const labels = this.unwrapper.unwrap(batch, this.rewrites, isLast);
    this.folders.follow(batch, labels);
    this.batch = [];
    this.room = LATER_BATCH;
    this.rewrites.clear();
    this.take(batch);
  }
}
