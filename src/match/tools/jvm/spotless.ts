import type { Finding, Log, Match, Matcher } from '../../matcher.js';
import type { Hunk } from '../../proposal.js';
import { addHunk, readCountedHunk } from '../../reading/diff-rows.js';
import { linesWhile } from '../../reading/message-text.js';

// [ERROR] Failed to execute goal … on project shop: The following files had format violations:
// [ERROR]     src/main/java/Cart.java
// [ERROR]         @@ -3,3 +3,3 @@
// [ERROR]         -····return··total;
const OPENING = /[:>] The following files had format violations:$/;
const MARGIN = /^(?:\[ERROR\])? +(?=\S)/;
const UNDER_A_FILE = '    ';
// ... (12 more lines that didn't fit)
const LEFT_OUT = /^\.\.\. \(\d+ more/;
const MORE_FILES = 'Violations also present in:';

interface Listed {
  file: string;
  rows: string[];
  /** Spotless left the rest of its rows out. */
  broken?: boolean;
}

/** Spotless shows a space as a dot, and a tab as `\t`. Past the indent, that may as well be a string's own `\t`. */
const asInTheFile = (row: string): string =>
  row.replaceAll('·', ' ').replace(/(?<=^.)(?: |\\t)+/, (indent) => indent.replaceAll('\\t', '\t'));

function hunksIn(shown: string[]): Hunk[] {
  const rows = shown.map(asInTheFile);
  // Where Java does not print UTF-8, some other sign stands for a space, and would end up in the fix.
  const hasDots = shown.some((row) => row.includes('·'));
  return rows.flatMap((_, start) => {
    const hunk = readCountedHunk({ line: (offset) => rows[start + offset] })?.hunk;
    if (!hunk) return [];
    const isCertain = hasDots && !hunk.rows.some((row) => row.startsWith('+') && row.includes('\\t'));
    return { ...hunk, whole: hunk.whole && isCertain, formatter: 'Spotless' };
  });
}

/** The finding for the whole file stands in where no hunk fits, as when the dots came out as question marks. */
function findingsOf({ file, rows, broken }: Listed): Finding[] {
  const diff = { heading: file, hunks: [], broken };
  const hunks = hunksIn(rows).flatMap((hunk) => addHunk(file, hunk, diff));
  const message = 'Spotless would reformat this file';
  return [{ file, line: hunks[0]?.line, severity: 'error', message, unformatted: true }, ...hunks];
}

function read(line: string, log: Log): Match | undefined {
  const margin = OPENING.test(line) ? MARGIN.exec(log.line(1) ?? '')?.[0] : undefined;
  if (!margin) return undefined;
  const isListed = (next: string): boolean => next.startsWith(margin) || next.trimEnd() === margin.trimEnd();
  const body = linesWhile(log, 1, (next) => isListed(next) || next.endsWith(MORE_FILES));
  const files: Listed[] = [];
  for (const text of body.filter(isListed).map((next) => next.slice(margin.length))) {
    const last = files.at(-1);
    if (!/^\S/.test(text)) last?.rows.push(text.slice(UNDER_A_FILE.length));
    else if (!LEFT_OUT.test(text)) files.push({ file: text, rows: [] });
    else if (last) last.broken = true;
  }
  return { lines: 1 + body.length, findings: files.flatMap(findingsOf) };
}

export const spotless: Matcher = {
  name: 'spotless',
  reads: 'Spotless under Maven and Gradle, with its fixes',
  prefilter: { afterColon: / The following files had f/, lineStart: / {0,8}> The following files had f/ },
  // Gradle's `> ` would be taken for a quotation.
  judgesOwnPaths: true,
  reader: () => read,
};
