import { onlyRepeatsFailure } from '../cause/repeats.js';
import { sharedFixes } from '../fix/moves.js';
import type { Finding } from '../match/matcher.js';
import { workflowCommand } from '../match/tools/workflow-command.js';
import type { Line } from '../output/transcript.js';
import type { Problem } from '../problem/problem.js';

const MOST_HELD = 50_000;
// @@ -3,7 +3,8 @@        Diff in /src/main.rs:12:
const HUNK_HEADING = /^(?:@@ -\d|Diff in )/;
const ROW = /^(?:[ +\\-]|$)/;
const GIT_ROW = /^(?:[ +\\@-]|(?:index|old|new|deleted|similarity|rename) )/;

interface Held {
  problem: Problem;
  ifPassed: Finding['ifPassed'];
}

interface HeldHunk extends Held {
  byFormatter: boolean;
}

/** A script's `::error::Run the generator` says no more than the diff above it. */
function isOfSubstance({ severity, message, matcher, file }: Problem): boolean {
  return severity === 'error' && !onlyRepeatsFailure(message) && (file !== null || matcher !== workflowCommand.name);
}

function withoutGitDiffs(lines: Line[]): Line[] {
  let inDiff = false;
  return lines.filter(({ text }) => {
    inDiff = text.startsWith('diff --git ') || (inDiff && GIT_ROW.test(text));
    return !inDiff;
  });
}

/** The hunks in one command's output. What they mean is known only when it has ended. */
export class HeldDiffs {
  private readonly hunks: HeldHunk[] = [];
  private readonly unformatted: Held[] = [];
  /** How many hunks stand above the last error, if there is an error. */
  private hunksAboveError?: number;

  /** Is shown all problems in their order, and returns whether it keeps this one for later. */
  holds(problem: Problem, { hunk, unformatted, ifPassed }: Partial<Finding> = {}): boolean {
    if (this.hunks.length + this.unformatted.length >= MOST_HELD) return hunk !== undefined;
    const held = { problem, ifPassed };
    if (hunk) this.hunks.push({ ...held, byFormatter: hunk.formatter !== undefined });
    else if (unformatted) this.unformatted.push(held);
    else if (this.hunksAboveError !== this.hunks.length && isOfSubstance(problem))
      this.hunksAboveError = this.hunks.length;
    return Boolean(hunk || unformatted);
  }

  /** Those that say only that a file is not formatted, where no hunk says how. */
  withoutHunks(): Held[] {
    const files = new Set(this.hunks.map(({ problem }) => problem.file));
    return this.unformatted.filter(({ problem }) => !files.has(problem.file));
  }

  /** The output that may still tell of another failure: that below the last hunk, but for what git quotes. */
  below(lines: Line[]): Line[] {
    if (this.hunks.length === 0) return withoutGitDiffs(lines);
    let at = lines.findLastIndex(({ text }) => HUNK_HEADING.test(text)) + 1;
    while (ROW.test(lines[at]?.text ?? 'the end')) at++;
    return lines.slice(at);
  }

  /** A formatter's diff is why a command failed unless an error follows it; any other, if there is no error at all. */
  decide(failed: boolean): Problem[] {
    const shared = sharedFixes(this.hunks);
    return this.hunks.flatMap(({ problem, ifPassed, byFormatter }, index) => {
      if (!failed && (!byFormatter || ifPassed === 'nothing')) return [];
      const isWhy = failed && (this.hunksAboveError === undefined || (byFormatter && index >= this.hunksAboveError));
      return { ...problem, fix: shared.get(problem) ?? problem.fix, severity: isWhy ? 'error' : 'notice' };
    });
  }
}
