import type { Finding, Reader } from '../matcher.js';

/** Offers each of the lines to a reader, for output that another tool has wrapped in its own. */
export function replay(lines: string[], read: Reader): Finding[] {
  const findings: Finding[] = [];
  for (let index = 0; index < lines.length; ) {
    const start = index;
    const match = read(lines[start] ?? '', { line: (offset) => lines[start + offset] });
    findings.push(...(match?.findings ?? []));
    index += Math.max(1, match?.lines ?? 1);
  }
  return findings;
}
