import { CUT_MARK, detached } from '../text/cut.js';
import { nextLine } from '../text/hops.js';
import type { Announced } from './folders.js';
import { ALL_SIGNS, PLAIN_SIGNS, Signs } from './signs.js';

const PAGE = 8 * 1024;
const KEPT_OF_THE_START = 256 * 1024;
const KEPT_OF_THE_END = 2 * 1024 * 1024;
const SIFTED_FINELY = 8 * 1024 * 1024;
const PAGES_FOR_A_SIGN = 8;
/** A shorter line counts as this long, as it costs about as much once it is looked through. */
const SHORTEST_LINE = 32;
const SAMPLE = 128;

/** A clean line of output. */
export interface Line {
  /** Without its label. */
  text: string;
  printed: string;
  /** The label that a runner gave it, or nothing. Lines of one stream belong together. */
  stream: string;
  announced: Announced;
}

/** Output is kept and dropped by the page. Each of its `parts` is some whole lines. */
interface Page {
  parts: Line[];
  size: number;
}

const GAP: Page = { parts: [{ text: `${CUT_MARK}\n`, printed: `${CUT_MARK}\n`, stream: '', announced: [] }], size: 0 };

/** Counting every line would slow a large output, so the first few stand for all. */
function sizeOf(text: string): number {
  const sample = Math.min(text.length, SAMPLE);
  let lines = 0;
  for (let end = nextLine(text, 0); end > 0 && end <= sample; end = nextLine(text, end)) lines++;
  return Math.max(text.length, Math.ceil((SHORTEST_LINE * lines * text.length) / (sample || 1)));
}

/** A part keeps alive all the text that it was cut from. */
function compacted({ parts, size }: Page): Page {
  const copyOf = (part: Line): Line => {
    const text = detached(part.text);
    return { ...part, text, printed: part.printed.length === part.text.length ? text : detached(part.printed) };
  };
  return { parts: parts.map(copyOf), size };
}

/**
 * What is kept of a command's output, in flat memory, to be looked through once the command has failed: its start, its
 * end, and of the rest the pages with a sign of failure.
 */
export class Transcript {
  private readonly early: Page[] = [];
  private readonly recent: Page[] = [];
  private recentSize = 0;
  private earlierSize = 0;
  private signs? = { fine: new Signs(ALL_SIGNS, PAGES_FOR_A_SIGN), coarse: new Signs(PLAIN_SIGNS, PAGES_FOR_A_SIGN) };
  private followsSign = false;
  private split?: Line[];

  constructor(private readonly keptOfTheEnd = KEPT_OF_THE_END) {}

  get isWhole(): boolean {
    return !this.early.includes(GAP);
  }

  /** Takes whole lines, each ended by LF, that share a stream and a folder. `printed` is the same with their labels. */
  add(text: string, stream: string, announced: Announced, printed = text): void {
    let page = this.recent.at(-1);
    if (!page || page.size >= PAGE) {
      page = { parts: [], size: 0 };
      this.recent.push(page);
    }
    const size = sizeOf(printed);
    page.parts.push({ text, printed, stream, announced });
    page.size += size;
    this.recentSize += size;
    this.split = undefined;
    while (this.recentSize > this.keptOfTheEnd && this.recent.length > 1) this.retire(this.recent.shift() as Page);
  }

  /** Saves the search for signs, when the output has told of its failure already. */
  stopSifting(): void {
    this.signs = undefined;
  }

  /** In the order in which they were printed. A line of `…` stands for what was dropped. */
  lines(): Line[] {
    this.split ??= [...this.early, ...this.recent]
      .flatMap(({ parts }) => parts)
      .flatMap(({ text, printed, stream, announced }) => {
        const texts = text.slice(0, -1).split('\n');
        const asPrinted = printed === text ? texts : printed.split('\n');
        return texts.map((one, at) => ({ text: one, printed: asPrinted[at] ?? one, stream, announced }));
      });
    return this.split;
  }

  private retire(page: Page): void {
    const isAtStart = this.earlierSize < KEPT_OF_THE_START;
    const signs = this.signs?.[this.earlierSize < SIFTED_FINELY ? 'fine' : 'coarse'];
    const hasSign = !isAtStart && page.parts.some(({ text }) => signs?.areIn(text));
    // A message may go on over the end of its page.
    if (isAtStart || hasSign || this.followsSign) this.early.push(isAtStart ? page : compacted(page));
    else if (this.early.at(-1) !== GAP) this.early.push(GAP);
    this.followsSign = hasSign;
    this.recentSize -= page.size;
    this.earlierSize += page.size;
  }
}
