import type { Finding, Reader } from '../matcher.js';
import { EchoedCd } from '../reading/echoed-cd.js';
import { isQuotation, mayHoldProse } from '../reading/quotation.js';

// What concurrently, Maven's plugins and Compose put before a tool's line
const LABEL = /^(?:\[[\w@/.-]+\]|[a-z][\w.-]* +\|) +/;
const ROOTED = /^(?:[A-Za-z]+:|[\\/])/;

function startFrom(folder: string, finding: Finding): void {
  for (const place of [finding, ...(finding.trace ?? []), ...(finding.notes ?? [])]) {
    if (place.file && !place.nameOnly && !ROOTED.test(place.file)) place.fuller ??= `${folder}/${place.file}`;
  }
}

function doubtPath(finding: Finding): void {
  const { file, code, spellings = [] } = finding;
  if (!file || !mayHoldProse(file)) return;
  // A logger's line starts alike, but has no rule code.
  if (code && LABEL.test(file)) finding.spellings = [...spellings, file.replace(LABEL, '')];
  else finding.tentative = true;
}

/** Judges a reader's findings by what stands before them: on their own line, and on the one above. */
export function inContext(read: Reader): Reader {
  const cd = new EchoedCd();
  return (line, log) => {
    const match = read(line, log);
    if (!match?.findings.length) return match;
    if (isQuotation(line)) return { lines: 1, findings: [] };
    const folder = cd.folderOf(log, match.lines);
    for (const finding of match.findings) {
      doubtPath(finding);
      if (folder) startFrom(folder, finding);
    }
    return match;
  };
}
