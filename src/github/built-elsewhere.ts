import { resolve } from 'node:path';
import type { Options } from '../options/options.js';
import { readStoredReport } from '../report/stored.js';
import { reportsToMerge } from '../report/to-merge.js';
import type { Built } from './built.js';
import { short } from './commits.js';
import type { Event } from './event.js';

/** The merge itself reports a file that cannot be read. */
function claimOf(file: string): { commit?: string; head?: string }[] {
  try {
    const { checkout } = readStoredReport(file);
    return checkout ? [checkout] : [];
  } catch {
    return [];
  }
}

/** Which commit some reports are of. The checkout of the job that merges them says nothing about that. */
export function builtElsewhere(options: Options, start: string, event: Event): Built {
  const claims = reportsToMerge(options, start).flatMap((file) => claimOf(resolve(start, file)));
  const { commit, head = event.head } = claims[0] ?? {};
  // A report may be a fork's word, which must not put a check run on a commit of its choosing.
  const isCredible =
    head === event.head || !event.isAboutCommit || (head === event.sha && event.name !== 'workflow_run');
  if (!isCredible || claims.some((claim) => claim.head !== head))
    return { head: event.head, doubt: `not every report is of ${short(event.head)}, so lines may be off` };
  const doubt = 'the reports are of different merges of the pull request, so lines may be off';
  return claims.every((claim) => claim.commit === commit) ? { commit, head } : { commit, head, doubt };
}
