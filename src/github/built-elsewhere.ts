import { resolve } from 'node:path';
import { orUndefined } from '../fault.js';
import type { Options } from '../options/options.js';
import type { CheckoutRecord } from '../repo/checkout-record.js';
import { readStoredReport } from '../report/stored.js';
import { reportsToMerge } from '../report/to-merge.js';
import type { Built } from './built.js';
import type { Event } from './event.js';

/** The merge itself reports a file that cannot be read. */
const claimOf = (file: string): CheckoutRecord | [] => orUndefined(() => readStoredReport(file).checkout) ?? [];

/** A report from an earlier run, or one that a fork made up, must not choose the commit of a check run. */
function isCredible({ head, runId }: CheckoutRecord, event: Event): boolean {
  if (head === event.head) return true;
  if (event.isAboutCommit) return head === event.sha && event.name !== 'workflow_run';
  // On a comment, a schedule or a dispatch, the jobs of this run may have checked out any commit.
  return head !== undefined && (runId === undefined || runId === event.runId);
}

/**
 * Which commit some reports are of. The checkout of the job that merges them says nothing about that. The merge refuses
 * the reports of any other commit.
 */
export function builtElsewhere(options: Options, start: string, event: Event): Built {
  const claims = reportsToMerge(options, start).flatMap((file) => claimOf(resolve(start, file)));
  const { commit, head = event.head } = claims.find((claim) => isCredible(claim, event)) ?? {};
  const doubt = 'the reports are of different merges of the pull request, so lines may be off';
  return claims.some((claim) => claim.head === head && claim.commit !== commit)
    ? { commit, head, doubt }
    : { commit, head };
}
