import type { Marker } from './review-marker.js';
import type { Suggestion } from './suggestions.js';

const MOST_SUGGESTIONS = 25;

/** A suggestion of ours that is on the pull request. */
export interface Posted extends Marker {
  id: number;
  /** Its last line at the head. Undefined once its lines have changed, when it can no longer be committed. */
  line?: number;
  /** The commit that it was made on. */
  commit?: string;
  hasReply: boolean;
  /** A person's comment may hold a copy of our marker, so only a bot's is ever deleted. */
  byBot: boolean;
}

interface Reviewer {
  owner: string;
  head: string;
  /** Whether every command ran to its end, so that a fix which is missing is no longer needed. */
  isComplete: boolean;
}

/** Chosen before those that are posted are taken away, or a second run would post the next 25. */
function firstFew(fixes: Suggestion[][]): Suggestion[] {
  const few: Suggestion[] = [];
  for (const parts of fixes) if (few.length + parts.length <= MOST_SUGGESTIONS) few.push(...parts);
  return few;
}

/** What to post and what to delete. `fixes` has the suggestions of each fix. */
export function planReview(
  fixes: Suggestion[][],
  posted: Posted[],
  run: Reviewer,
): { fresh: Suggestion[]; stale: Posted[] } {
  const unpaired = new Set(posted.filter(({ line, hasReply }) => line !== undefined || hasReply));
  const takeTwin = (test: (one: Posted) => boolean): boolean => {
    const twin = [...unpaired].find(test);
    return twin !== undefined && unpaired.delete(twin);
  };
  // The same change may be due in two places of a file, so those that are still in their place are paired first.
  const unposted = new Set(
    fixes
      .flat()
      .filter(({ key, lastLine }) => !takeTwin((one) => one.key === key && one.line === lastLine))
      .filter(({ key }) => !takeTwin((one) => one.key === key && (one.owner === run.owner || one.line === undefined))),
  );
  // One that was made on this very commit comes from a leg that has our name, and sees other problems.
  const isNeedless = (one: Posted): boolean =>
    run.isComplete && unpaired.has(one) && one.owner === run.owner && one.commit !== run.head;
  return {
    fresh: firstFew(fixes).filter((suggestion) => unposted.has(suggestion)),
    stale: posted.filter((one) => one.byBot && !one.hasReply && (one.line === undefined || isNeedless(one))),
  };
}
