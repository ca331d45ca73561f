import type { Finding } from '../matcher.js';
import type { Hit } from '../scanner.js';

/** A hit, and which of a command's scanners made it. */
type Attributed = Hit & { scanner: number };

const linesOf = (finding: Finding) => [finding, ...(finding.trace ?? [])].map(({ line }) => line);

function sameOutput(a: Attributed, b: Attributed): boolean {
  if (a.scanner === b.scanner) return false;
  if ((a.builtIn !== b.builtIn || a.ownsLine) && a.start === b.start) return true;
  return linesOf(a.finding).includes(b.finding.line) || linesOf(b.finding).includes(a.finding.line);
}

/** The user's pattern wins, and borrows what a built-in matcher knows of the same place. */
function better<S extends Hit>(a: S, b: S): S {
  if (a.builtIn !== b.builtIn) {
    const [own, { finding }] = a.builtIn ? [b, a] : [a, b];
    if (finding.line !== own.finding.line) return own;
    const { source, code, notes, trace } = finding;
    return { ...own, finding: { source, code, notes, trace, ...own.finding } };
  }
  if (a.finding.severity === b.finding.severity) return a;
  // Real configs pair a catch-all error pattern with a narrow warning one, or the other way round.
  const [error, milder] = a.finding.severity === 'error' ? [a, b] : [b, a];
  return error.saysWarning ? milder : error;
}

/** Leaves one hit of each piece of output. They must be sorted by their start. */
export function withoutOverlaps<S extends Attributed>(hits: S[]): S[] {
  const kept: S[] = [];
  let open: number[] = [];
  for (const hit of hits) {
    open = open.filter((index) => (kept[index]?.end ?? 0) > hit.start).slice(-32);
    const index = open.find((at) => kept[at] && sameOutput(kept[at], hit));
    const rival = index === undefined ? undefined : kept[index];
    if (index !== undefined && rival) kept[index] = better(rival, hit);
    else open.push(kept.push(hit) - 1);
  }
  return kept;
}
