import { USUAL_MARGINS } from '../../output/margins.js';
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
  const pattern = new RegExp(sources.filter(Boolean).join('|'));
  return (line) => pattern.test(line);
}

/** A test of whether a line passes any of the prefilters. V8 runs the three kinds faster apart than as one pattern. */
export function joinedTestOf(prefilters: readonly Prefilter[]): (line: string) => boolean {
  const lineStart = new RegExp(`^(?:${USUAL_MARGINS.source})?(?:${joined(prefilters, 'lineStart')})`);
  const afterColon = new RegExp(`:${NOT_IN_A_TIME}(?:${joined(prefilters, 'afterColon')})`);
  const anywhere = new RegExp(joined(prefilters, 'anywhere'));
  return (line) => lineStart.test(line) || afterColon.test(line) || anywhere.test(line);
}
