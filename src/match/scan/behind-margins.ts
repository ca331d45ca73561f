import { isListed, isQuotation } from '../../classify/quotation.js';
import { type Margin, marginOf } from '../../output/margins.js';
import { cut } from '../../text/cut.js';
import { trace } from '../../trace.js';
import type { Log, Match } from '../matcher.js';

const MOST_MARGINS = 3;
const GRADED = /error|warn/i;
const ALARMING = /^\[(?:error|warn)|::(?:error|warning)\b/i;
// [warn] src/A.java:3:1: text, where the level is all that grades the line
const ONLY_WARNED = /^\[warn(?:ing)?\] (?!.*error)/i;

export interface Taken {
  matcher: string;
  match: Match;
}

type Offer = (log: Log) => Taken | undefined;

function behind(margin: Margin, log: Log): Log {
  return {
    line(offset) {
      const line = log.line(offset);
      return line && margin.remove(line);
    },
  };
}

/** Whether a reading has taken some of the margin for a part of the path. */
function swallows({ match }: Taken, line: string, margin: Margin): boolean {
  const at = line.indexOf(match.findings[0]?.file ?? '\n');
  return at >= 0 && at < margin.length;
}

/** A logger's line has a time or a level and a place too. So behind such a margin, a place alone is no problem. */
function isCredible({ lines, findings: [first] }: Match, margin: Margin, log: Log): boolean {
  const line = log.line(0) ?? '';
  if (!first || margin.kind === 'relay' || margin.kind === 'indent') return true;
  const next = log.line(1) ?? '';
  if (lines > 1) return margin.kind !== 'level' || next === '' || margin.remove(next) !== next;
  return first.code !== undefined || (GRADED.test(line) && (first.column !== undefined || ALARMING.test(line)));
}

/** Offers a line to the matchers as it stands and, where that makes no sense of it, without its margin. */
export function offerBehindMargins(offer: Offer, log: Log, margins = 0): Taken | undefined {
  const line = log.line(0) ?? '';
  const margin = margins < MOST_MARGINS ? marginOf(line) : undefined;
  if (!margin) return offer(log);
  const asItStands = margin.kind === 'relay' ? undefined : offer(log);
  if (asItStands && !swallows(asItStands, line, margin)) return asItStands;
  if (margin.kind === 'guess' && (isQuotation(line) || isListed(line))) return asItStands;
  const inner = offerBehindMargins(offer, behind(margin, log), margins + 1);
  if (!inner) return margin.kind === 'relay' ? offer(log) : asItStands;
  if (!isCredible(inner.match, margin, log)) {
    trace('match', () => `${inner.matcher} is refused, as the line may be a logger's: ${cut(line, 200)}`);
    return asItStands;
  }
  for (const finding of inner.match.findings) {
    if (margin.kind === 'guess') finding.tentative = true;
    if (finding.severity === 'error' && ONLY_WARNED.test(line)) finding.severity = 'warning';
  }
  return inner;
}
