// Patterns in old configs were written for old versions of their tools, and often for an editor that had no
// severities. So the built-in matchers read the same output, and correct the findings that both of them made.
import type { Finding } from '../matcher.js';
import type { Hit, Scanner } from '../scanner.js';

/** The hits of a config's own pattern, open to correction. */
export function correctable(scan: Scanner): Scanner {
  return (slice) => scan(slice).map((hit) => ({ ...hit, correctable: true }));
}

/** A matcher that the user did not name only corrects a pattern's hits, or adds errors to a command that failed. */
export function standingBy(scan: Scanner, asked: ReadonlySet<string>): Scanner {
  const standBy = (hit: Hit): Hit => ({
    ...hit,
    finding: { ...hit.finding, ifPassed: 'nothing' },
  });
  return (slice) => scan(slice).map((hit) => (asked.has(hit.matcher) ? hit : standBy(hit)));
}

const isOn = ({ line }: Finding, own: Hit): boolean => line === own.finding.line;

function mentions({ trace = [], notes = [] }: Finding, own: Hit): boolean {
  return [...trace, ...notes].some(({ line }) => line !== undefined && line === own.finding.line);
}

/** Of the findings in the pattern's part of the output, the one that it meant. */
function counterpart<S extends Hit>(own: Hit, nearby: S[], taken: Map<S, unknown>): S | undefined {
  const overlapping = nearby.filter(({ start, end }) => start < own.end && own.start < end);
  return (
    overlapping.find((other) => isOn(other.finding, own) && !taken.has(other)) ??
    overlapping.find(({ finding }) => isOn(finding, own) || mentions(finding, own)) ??
    overlapping.find(({ start }) => start === own.start)
  );
}

function merged({ finding: own, lacksMessage }: Hit, known: Finding): Finding {
  const [ownWords = '', knownWords = ''] = [own, known].map(({ message }) => message.split('\n', 1)[0]);
  const agrees = !lacksMessage && (ownWords.includes(knownWords) || knownWords.includes(ownWords));
  const ownPaths = own.file && own.line === known.line ? [own.file, ...(own.spellings ?? [])] : [];
  return {
    ...known,
    message: agrees ? own.message : known.message,
    // A pattern may strip a folder that only its author knows to be foreign.
    spellings: [...(known.spellings ?? []), ...ownPaths],
    tentative: false,
    // A passing command gains no error.
    ifPassed: known.severity === 'error' ? (own.ifPassed ?? own.severity) : undefined,
  };
}

/** Joins each correctable hit with a built-in one of the same output. They must be sorted by their start. */
export function withCorrections<S extends Hit>(hits: S[]): S[] {
  const owners = new Map<S, S>();
  const absorbed = new Set<S>();
  const builtIn = hits.filter((hit) => hit.builtIn);
  let [first, last] = [0, 0];
  for (const own of hits.filter((hit) => hit.correctable)) {
    while ((builtIn[first]?.end ?? Infinity) <= own.start) first++;
    while ((builtIn[last]?.start ?? Infinity) < own.end) last++;
    const known = counterpart(own, builtIn.slice(first, last), owners);
    if (!known) continue;
    absorbed.add(own);
    const rival = owners.get(known);
    if (!rival || own.finding.severity === known.finding.severity) owners.set(known, own);
  }
  return hits.flatMap((hit) => {
    const own = owners.get(hit);
    if (own) return { ...hit, matcher: own.matcher, finding: merged(own, hit.finding) };
    return absorbed.has(hit) ? [] : hit;
  });
}
