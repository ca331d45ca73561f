import type { Reader } from '../matcher.js';
import { isQuotation, mayHoldProse } from '../reading/quotation.js';

/** Judges a reader's findings by what stands before them on their line. */
export function inContext(read: Reader): Reader {
  return (line, log) => {
    const match = read(line, log);
    if (!match?.findings.length) return match;
    if (isQuotation(line)) return { lines: 1, findings: [] };
    for (const finding of match.findings) if (finding.file && mayHoldProse(finding.file)) finding.tentative = true;
    return match;
  };
}
