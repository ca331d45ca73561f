import { onlyRepeatsFailure } from '../classify/classify.js';
import type { Line } from '../output/line.js';
import type { Entry } from '../problem/entry.js';

// @@ -3,7 +3,8 @@        Diff in /src/main.rs:12:
const HUNK_HEADING = /^(?:@@ -\d|Diff in )/;
const ROW = /^(?:[ +\\-]|$)/;
const GIT_ROW = /^(?:[ +\\@-]|(?:index|old|new|deleted|similarity|rename) )/;

export const isHunk = ({ source }: Entry): boolean => source === 'diff';

/** A script's `::error::Run the generator` says no more than the diff above it. */
function isOtherError({ source, unformatted, problem: { severity, message, file } }: Entry): boolean {
  if (source === 'diff' || unformatted || severity !== 'error') return false;
  return !onlyRepeatsFailure(message) && (file !== null || source !== 'workflow-command');
}

/** A formatter's diff is why a command failed unless an error follows it. Any other is, if there is no error at all. */
export function gradeHunks(entries: Entry[]): Entry[] {
  const lastError = entries.findLastIndex(isOtherError);
  const hunks = entries.flatMap((entry, index) => {
    if (!isHunk(entry)) return [];
    const isWhy = lastError < 0 || (entry.byFormatter && index > lastError);
    const severity = isWhy ? entry.problem.severity : 'notice';
    return { ...entry, problem: { ...entry.problem, severity } };
  });
  return entries.filter((entry) => !isHunk(entry)).concat(hunks);
}

/** The output that may still tell of another failure: that below the last hunk, or all that git does not quote. */
export function outsideDiffs(lines: readonly Line[], hasHunks: boolean): Line[] {
  if (hasHunks) {
    let at = lines.findLastIndex(({ text }) => HUNK_HEADING.test(text)) + 1;
    while (ROW.test(lines[at]?.text ?? 'the end')) at++;
    return lines.slice(at);
  }
  let inDiff = false;
  return lines.filter(({ text }) => {
    inDiff = text.startsWith('diff --git ') || (inDiff && GIT_ROW.test(text));
    return !inDiff;
  });
}
