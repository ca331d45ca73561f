import { once } from '../../once.js';
import { USUAL_MARGINS } from '../../output/margins.js';
import { precompiled, skipMatch } from '../../text/regexp.js';
import type { Matcher, Prefilter } from '../matcher.js';

// A logger's 12:03:45 looks like a line and a column. This holds after either of its colons.
const NOT_IN_A_TIME = String.raw`(?!\d\d(?::\d\d)?(?<=(?:^|[\s[(]|\dT)\d\d?:\d\d:\d\d))`;

const KINDS = {
  lineStart: (source: string) => `^(?:${source})`,
  afterColon: (source: string) => `:${NOT_IN_A_TIME}(?:${source})`,
  anywhere: (source: string) => source,
};

/** The matchers that have a prefilter of one kind. V8 runs the three kinds faster apart than as one pattern. */
function ofKind(matchers: readonly Matcher[], kind: keyof Prefilter) {
  const compile = (source: string): RegExp => precompiled(new RegExp(KINDS[kind](source)));
  const members = matchers.flatMap(({ prefilter }, index) => {
    const source = prefilter[kind]?.source;
    return source ? { index, source } : [];
  });
  return {
    any: compile(members.map(({ source }) => source).join('|') || '(?!)'),
    each: once(() => members.map(({ index, source }) => ({ index, pattern: compile(source) }))),
  };
}

/** Picks the matchers that a line may be for. */
export class Prefilters {
  private readonly kinds;

  constructor(private readonly matchers: readonly Matcher[]) {
    this.kinds = [ofKind(matchers, 'lineStart'), ofKind(matchers, 'afterColon'), ofKind(matchers, 'anywhere')] as const;
  }

  /** Whether the line, or what is behind its margin, passes any prefilter. */
  passes(line: string): boolean {
    const [lineStart, afterColon, anywhere] = this.kinds;
    if (lineStart.any.test(line) || afterColon.any.test(line) || anywhere.any.test(line)) return true;
    // As an optional start of `lineStart`, the margins would make it ten times slower to compile.
    const margin = skipMatch(USUAL_MARGINS, line, 0);
    return margin > 0 && lineStart.any.test(line.slice(margin));
  }

  /** The matchers whose prefilter the line passes, in their order. */
  matchersFor(line: string): Matcher[] {
    const passed = new Set<number>();
    for (const { any, each } of this.kinds) {
      if (any.test(line)) for (const { index, pattern } of each()) if (pattern.test(line)) passed.add(index);
    }
    return [...passed].sort((a, b) => a - b).map((index) => this.matchers[index] as Matcher);
  }
}
