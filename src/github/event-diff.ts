import { causeOf } from '../fault.js';
import { type Diff, gitDiff } from '../repo/diff.js';
import { git } from '../repo/git.js';
import type { Api } from './api.js';
import type { Event } from './event.js';
import { comparison, pullRequestDiff } from './remote-diff.js';

function localDiff({ base, head }: Event, root: string): Diff | undefined {
  if (!base) return undefined;
  const start = git(root, 'merge-base', base, head) ?? git(root, 'merge-base', `origin/${base}`, head);
  return start === undefined ? undefined : gitDiff(root, start.trim(), head);
}

/**
 * What the pull request or push changed, or why that is not known. The API's diff is the one that GitHub shows. Local
 * git, where it has the commits, fills its gaps.
 */
export async function eventDiff(event: Event, api: Api | undefined, root: string): Promise<Diff | string> {
  const { name, pullNumber, base = '', head } = event;
  if (pullNumber === undefined && !base) return `this ${name || 'unknown'} event has nothing to compare with`;
  let why = 'the API is not in use';
  let partial: Diff | undefined;
  try {
    const remote =
      api && (await (pullNumber === undefined ? comparison(api, base, head) : pullRequestDiff(api, pullNumber)));
    partial = remote?.complete ? remote.diff : undefined;
    if (partial && [...partial.values()].every(({ edits }) => edits)) return partial;
    if (remote) why = 'it has more files than the API lists';
  } catch (error) {
    why = `${causeOf(error)}; the token needs contents: read and pull-requests: read`;
  }
  return localDiff(event, root) ?? partial ?? `${why}, and the checkout lacks the history`;
}
