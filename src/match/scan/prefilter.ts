import { USUAL_MARGINS } from '../../output/margins.js';
import { precompiled, skipMatch } from '../../text/regexp.js';
import type { Prefilter } from '../matcher.js';

// A logger's 12:03:45 looks like a line and a column. This holds after either of its colons.
const NOT_IN_A_TIME = String.raw`(?!\d\d(?::\d\d)?(?<=(?:^|[\s[(]|\dT)\d\d?:\d\d:\d\d))`;

const joined = (prefilters: readonly Prefilter[], kind: keyof Prefilter): string =>
  prefilters.flatMap((prefilter) => prefilter[kind]?.source ?? []).join('|') || '(?!)';

/** A test of whether a line passes one matcher's prefilter. */
export function testOf({ lineStart, afterColon, anywhere }: Prefilter): (line: string) => boolean {
  const sources = [
    lineStart && `^(?:${lineStart.source})`,
    afterColon && `:(?:${afterColon.source})`,
    anywhere?.source,
  ];
  const pattern = precompiled(new RegExp(sources.filter(Boolean).join('|')));
  return (line) => pattern.test(line);
}

/** A test of whether a line passes any of the prefilters. V8 runs the three kinds faster apart than as one pattern. */
export function joinedTestOf(prefilters: readonly Prefilter[]): (line: string) => boolean {
  const lineStart = precompiled(new RegExp(`^(?:${joined(prefilters, 'lineStart')})`));
  const afterColon = precompiled(new RegExp(`:${NOT_IN_A_TIME}(?:${joined(prefilters, 'afterColon')})`));
  const anywhere = precompiled(new RegExp(joined(prefilters, 'anywhere')));
  return (line) => {
    if (lineStart.test(line) || afterColon.test(line) || anywhere.test(line)) return true;
    // As an optional start of `lineStart`, the margins would make it ten times slower to compile.
    const margin = skipMatch(USUAL_MARGINS, line, 0);
    return margin > 0 && lineStart.test(line.slice(margin));
  };
}
