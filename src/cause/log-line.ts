import { type Classification, classify, type Kind, MOST_READ, matches, SUMMARIES } from '../classify/classify.js';
import { indentOf } from '../match/reading/message-text.js';
import type { Line } from '../output/line.js';
import { cut } from '../text/cut.js';

// [ERROR] …      npm ERR! …
const LEVEL = /^\s*(?:\[(?:error|warn(?:ing)?|info)\]|npm (?:ERR!|error))(?: |$)/i;
//   --strict-peer-deps      -w|--workspace      -q, --quiet  Print no errors
const OPTION = /^ +(?:-\w[,|] ?)?--[a-z][\w-]+(?:$|[=[]| {2}| [<A-Z[])/;
const HUNK_LINE = /^(?!--- FAIL)[-+ \\]/;
const HAS_WORDS = /[\p{L}\d]/u;
const LINES_FOR_AN_OPTION = 4;
const MOST_BLANK = 3;

/** A line among its neighbours. It is classified when that is first asked for, as most lines of a long log never are. */
export class LogLine {
  /** Without its label and its level. */
  readonly text: string;
  private readonly label: string;
  private readonly position: number;
  private readonly isInHunk: boolean;
  private classified?: Classification;

  /** Adds the line to the end of `stream`. `index` counts the lines of all streams. */
  constructor(
    readonly output: Line,
    readonly index: number,
    private readonly stream: LogLine[],
  ) {
    const own = output.text.replace(LEVEL, '');
    // It may be quoted, and the cut's mark tells the redactor to look for the start of a secret.
    this.text = cut(own.trimEnd(), MOST_READ);
    this.label = output.printed.slice(0, Math.min(MOST_READ, output.printed.length - own.length));
    this.isInHunk = own.startsWith('@@ ') || Boolean(stream.at(-1)?.isInHunk && HUNK_LINE.test(own));
    this.position = stream.push(this) - 1;
  }

  get classification(): Classification {
    this.classified ??= this.classify();
    return this.classified;
  }

  /** The level that a build tool gave it. */
  get level(): 'error' | 'warning' | undefined {
    if (/\[error\]|\bERR(?:OR)?\b|^npm error/.test(this.label)) return 'error';
    return /\bwarn(?:ing)?\b/i.test(this.label) ? 'warning' : undefined;
  }

  get indent(): number {
    return indentOf(this.text);
  }

  is(...kinds: Kind[]): boolean {
    return kinds.includes(this.classification.kind);
  }

  /** Up to `count` lines of the same stream, the nearest first. */
  above(count: number): LogLine[] {
    return this.stream.slice(Math.max(0, this.position - count), this.position).reverse();
  }

  below(count: number): LogLine[] {
    return this.stream.slice(this.position + 1, this.position + 1 + count);
  }

  /** The nearest line above that is not blank. */
  get previous(): LogLine | undefined {
    return this.above(MOST_BLANK).find(({ text }) => HAS_WORDS.test(text));
  }

  get next(): LogLine | undefined {
    return this.below(MOST_BLANK).find(({ text }) => HAS_WORDS.test(text));
  }

  toString(): string {
    return `line ${this.output.number}`;
  }

  private classify(): Classification {
    if (this.label.startsWith('npm ') && matches(this.label + this.text, 'wrapper')) {
      return { kind: 'wrapper', rule: 'wrapper.npmField' };
    }
    if (this.isInHunk) return { kind: 'source', rule: 'source.hunk' };
    const own = classify(this.text);
    // Below `Failures:` or `There was 1 error:`, the items of a list are failed tests.
    if (own.kind === 'numbered' && this.previous?.is(...SUMMARIES)) return { ...own, kind: 'failedTest' };
    // An echoed command has options too, and the error below them calls itself one.
    const isProse = own.kind === 'plain' || own.kind === 'trouble';
    return isProse && this.isUsage() ? { kind: 'boilerplate', rule: 'usage' } : own;
  }

  /** Whether it names one of a program's options, or is indented below one to describe it. */
  private isUsage(): boolean {
    const parent = this.above(LINES_FOR_AN_OPTION).find(({ indent }) => indent < this.indent);
    return OPTION.test(this.text) || OPTION.test(parent?.text ?? '');
  }
}

export function toLogLines(output: readonly Line[]): LogLine[] {
  const streams = new Map<string, LogLine[]>();
  return output.map((line, index) => {
    const stream = streams.get(line.stream) ?? [];
    streams.set(line.stream, stream);
    return new LogLine(line, index, stream);
  });
}
