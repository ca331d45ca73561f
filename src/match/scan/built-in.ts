import { isQuotation } from '../../classify/quotation.js';
import { once } from '../../once.js';
import { isRooted } from '../../repo/paths.js';
import { cut } from '../../text/cut.js';
import { trace } from '../../trace.js';
import type { Log, Match, Matcher, Reader } from '../matcher.js';
import type { Hit, Scanner } from '../scanner.js';
import { offerBehindMargins, type Taken } from './behind-margins.js';
import { Prefilters } from './prefilter.js';

/** Whether a path has swallowed the text that stood before it. Only the disk can say that it has not. */
const mayHoldProse = (file: string): boolean =>
  /^[-+#>*]|[\s"'`:=]/.test(file) && !isRooted(file) && !file.startsWith('file:');

/** A matcher may read this many lines on each side, which bounds the work for one line. */
const REACH_BACK = 500;
const REACH_AHEAD = 4000;

function logAround(lines: readonly string[], index: number): Log {
  return { line: (offset) => (offset < -REACH_BACK || offset > REACH_AHEAD ? undefined : lines[index + offset]) };
}

/** Drops the findings of a line that only quotes an error, and doubts a path that may have swallowed other text. */
function withoutQuotations(match: Match, line: string, { name, judgesOwnPaths }: Matcher): Match {
  if (judgesOwnPaths || match.findings.length === 0) return match;
  if (isQuotation(line)) {
    trace('match', () => `${name} is refused, as the line is a quotation: ${cut(line, 200)}`);
    return { lines: 1, findings: [] };
  }
  for (const finding of match.findings) if (finding.file && mayHoldProse(finding.file)) finding.tentative = true;
  return match;
}

/** Returns a maker of scanners, one for each stream. A line goes to the first of the matchers that takes it. */
export function builtInScanners(matchers: readonly Matcher[]): () => Scanner {
  const compiled = once(() => new Prefilters(matchers));

  return () => {
    const prefilters = compiled();
    const readers = new Map<Matcher, Reader>();
    /** The index in the stream of the first line that no match has consumed. */
    let next = 0;

    const offer = (log: Log): Taken | undefined => {
      const line = log.line(0) ?? '';
      for (const matcher of prefilters.matchersFor(line)) {
        const read = readers.get(matcher) ?? matcher.reader();
        readers.set(matcher, read);
        const match = read(line, log);
        for (const finding of (matcher.readsTests && match?.findings) || []) {
          if (finding.severity === 'error' && !finding.code) finding.failedTest = true;
        }
        if (match) return { matcher: matcher.name, match: withoutQuotations(match, line, matcher) };
      }
      return undefined;
    };

    return ({ lines, from, to, offset }) => {
      const hits: Hit[] = [];
      for (let index = from; index < to; index++) {
        const start = offset + index;
        const line = lines[index] ?? '';
        const taken = start >= next && prefilters.passes(line) && offerBehindMargins(offer, logAround(lines, index));
        if (!taken) continue;
        const { matcher, match } = taken;
        next = Math.min(start + Math.max(1, match.lines), offset + lines.length);
        trace('match', () => `${matcher} takes ${next - start} line(s), starting with: ${cut(line, 200)}`);
        if (next - start > 1) trace('match', () => `${matcher} stops before: ${cut(lines[next - offset] ?? '', 200)}`);
        for (const finding of match.findings) hits.push({ finding, matcher, builtIn: true, start, end: next });
      }
      return hits;
    };
  };
}
