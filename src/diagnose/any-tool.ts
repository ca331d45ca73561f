import { onlyRepeatsFailure } from '../classify/classify.js';
import { groupBy } from '../group-by.js';
import { readListedFiles } from '../match/any/listed-files.js';
import type { StreamOutput } from '../match/any/output.js';
import { readAny } from '../match/any/reader.js';
import type { Line } from '../output/line.js';
import type { Origin } from '../place/candidates.js';
import type { Locator } from '../place/locator.js';
import { placeFinding } from '../place/place-finding.js';
import type { Entry } from '../problem/entry.js';
import type { Problem } from '../problem/problem.js';
import { trace } from '../trace.js';
import type { Placing } from './entries.js';

const MOST_MEGABYTES = 16;
/** How much of a command's output is kept for the reader when the user has asked for it. */
export const KEPT_WHEN_NAMED = MOST_MEGABYTES * 1024 * 1024;
export const TOO_LONG = `matchers: 'any' reads the start and the last ${MOST_MEGABYTES} MB of a command's output, and this one printed more, so it may have missed problems. A pattern in error-match or warning-match reads all of it.`;

/** `a.t:12: check failed` says little, but it does say which check. */
const isOfSubstance = ({ message }: Problem): boolean =>
  !onlyRepeatsFailure(message) || /^(?:test|check|spec) failed\W*$/i.test(message);

function outputOf(stream: Line[], locator: Locator, originAt: (at: number) => Origin): StreamOutput {
  return {
    lines: stream.map(({ text }) => text),
    sourceOf(place, at) {
      // Most of what is asked about is no file at all, so the disk is not searched for it.
      if (!locator.hasNameOf(place.file ?? '')) return undefined;
      const { file } = locator.locate(place, originAt(at));
      return file !== null && locator.isSource(file) ? locator.linesOf(file) : undefined;
    },
  };
}

/** What the reader for any tool finds in a command's output. */
export function entriesOfAnyTool(lines: readonly Line[], { locator, cwd, project, script, command }: Placing): Entry[] {
  const streams = groupBy(lines, ({ stream }) => stream);
  return [...streams.values()].flatMap((stream) => {
    const originAt = (at: number): Origin => ({ announced: stream[at]?.announced ?? [], cwd, project, script });
    const output = outputOf(stream, locator, originAt);
    const placed = readAny(output);
    // A file's name also stands alone as the heading of its problems.
    const headings = new Set(placed.map(({ finding }) => finding.file));
    const listed = readListedFiles(output).filter(({ finding }) => !headings.has(finding.file));
    return [...placed, ...listed].flatMap(({ finding, at, graded }) => {
      trace(
        'match',
        () => `line ${stream[at]?.number}: any found ${finding.severity}: ${finding.message.split('\n', 1)[0]}`,
      );
      const problem = placeFinding(finding, { locator, origin: originAt(at), matcher: 'any', command });
      return problem?.file && isOfSubstance(problem) ? { problem, source: 'any', graded } : [];
    });
  });
}
