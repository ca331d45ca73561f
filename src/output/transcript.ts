import { TroubleFilter } from '../classify/prefilter.js';
import { CUT_MARK } from '../text/cut.js';
import { type Announced, Line } from './line.js';

const PAGE_SIZE = 8 * 1024;
const KEPT_OF_THE_START = 256 * 1024;
const KEPT_OF_THE_END = 2 * 1024 * 1024;
const PAGES_FOR_A_SIGN = 8;
/** A shorter line counts as this long, as it costs about as much once it is looked through. */
const SHORTEST_LINE = 32;

/** Some lines in a row. Joined, they take less memory, and let go of the output that they were cut from. */
class Page {
  readonly text: string;
  private readonly printed: string;
  private readonly firstNumber: number;
  private readonly streams: string[];
  private readonly announced: Announced[];

  constructor(
    lines: Line[],
    readonly size: number,
  ) {
    const hasLabels = lines.some((line) => line.text.length < line.printed.length);
    this.text = lines.map((line) => line.text).join('\n');
    this.printed = hasLabels ? lines.map((line) => line.printed).join('\n') : this.text;
    this.firstNumber = lines[0]?.number ?? 0;
    this.streams = lines.map((line) => line.stream);
    this.announced = lines.map((line) => line.announced);
  }

  lines(): Line[] {
    const printed = this.printed.split('\n');
    return this.text.split('\n').map((text, at) => ({
      number: this.firstNumber + at,
      text,
      printed: printed[at] ?? text,
      stream: this.streams[at] ?? '',
      announced: this.announced[at] ?? [],
    }));
  }
}

const GAP = new Page([new Line(0, CUT_MARK, '', [])], 0);

/**
 * What is kept of a command's output, to be looked through once the command has ended: all of it if it is short, else
 * its start, its end, and of the rest the pages with a sign of trouble.
 */
export class Transcript {
  private readonly early: Page[] = [];
  private readonly recent: Page[] = [];
  private readonly last: Line[] = [];
  private readonly sizes = { retired: 0, recent: 0, last: 0 };
  private readonly filter = new TroubleFilter(PAGES_FOR_A_SIGN);
  private followsSign = false;

  constructor(private readonly keptOfTheEnd = KEPT_OF_THE_END) {}

  get isWhole(): boolean {
    return !this.early.includes(GAP);
  }

  add(line: Line): void {
    const { sizes } = this;
    this.last.push(line);
    sizes.last += Math.max(line.printed.length, SHORTEST_LINE);
    if (sizes.last < PAGE_SIZE) return;
    this.recent.push(new Page(this.last.splice(0), sizes.last));
    sizes.recent += sizes.last;
    sizes.last = 0;
    while (sizes.recent > this.keptOfTheEnd) this.retire(this.recent.shift() as Page);
  }

  /** In the order in which they were printed. A line of `…` stands for what was dropped. */
  lines(): Line[] {
    return [...this.early, ...this.recent].flatMap((page) => page.lines()).concat(this.last);
  }

  private retire(page: Page): void {
    const isAtStart = this.sizes.retired < KEPT_OF_THE_START;
    const hasSign = !isAtStart && this.filter.passes(page.text);
    // A message may go on over the end of its page.
    if (isAtStart || hasSign || this.followsSign) this.early.push(page);
    else if (this.early.at(-1) !== GAP) this.early.push(GAP);
    this.followsSign = hasSign;
    this.sizes.recent -= page.size;
    this.sizes.retired += page.size;
  }
}
