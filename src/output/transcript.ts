import { TroubleFilter } from '../classify/prefilter.js';
import { CUT_MARK } from '../text/cut.js';
import type { Line } from './line.js';

const PAGE_SIZE = 8 * 1024;
const KEPT_OF_THE_START = 256 * 1024;
const KEPT_OF_THE_END = 2 * 1024 * 1024;
const PAGES_FOR_A_SIGN = 8;
/** A shorter line counts as this long, as it costs about as much once it is looked through. */
const SHORTEST_LINE = 32;

const GAP: Line = { number: 0, text: CUT_MARK, printed: CUT_MARK, stream: '', announced: [] };

/**
 * What is kept of a command's output, to be looked through once the command has ended: all of it if it is short, else
 * its start, its end, and of the rest the pages with a sign of trouble.
 */
export class Transcript {
  private readonly early: Line[] = [];
  private readonly recent: { page: Line[]; size: number }[] = [];
  private recentSize = 0;
  private readonly filter = new TroubleFilter(PAGES_FOR_A_SIGN);
  private page: Line[] = [];
  private pageSize = 0;
  private retired = 0;
  private followsSign = false;

  constructor(private readonly keptOfTheEnd = KEPT_OF_THE_END) {}

  get isWhole(): boolean {
    return !this.early.includes(GAP);
  }

  add(line: Line): void {
    this.page.push(line);
    this.pageSize += Math.max(line.printed.length, SHORTEST_LINE);
    if (this.pageSize < PAGE_SIZE) return;
    this.recent.push({ page: this.page, size: this.pageSize });
    this.recentSize += this.pageSize;
    this.page = [];
    this.pageSize = 0;
    while (this.recentSize > this.keptOfTheEnd) this.retireOldest();
  }

  /** In the order in which they were printed. A line of `…` stands for what was dropped. */
  lines(): Line[] {
    return this.early.concat(...this.recent.map(({ page }) => page), this.page);
  }

  private retireOldest(): void {
    const { page = [], size = 0 } = this.recent.shift() ?? {};
    this.recentSize -= size;
    const isAtStart = this.retired++ * PAGE_SIZE < KEPT_OF_THE_START;
    const hasSign = !isAtStart && this.filter.passes(page.map(({ text }) => text).join('\n'));
    // A message may go on over the end of its page. The copy lets go of the text that the lines were cut from.
    if (isAtStart || hasSign || this.followsSign) this.early.push(...structuredClone(page));
    else if (this.early.at(-1) !== GAP) this.early.push(GAP);
    this.followsSign = hasSign;
  }
}
