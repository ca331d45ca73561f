import { git } from '../repo/git.js';
import { fetchedCommits, headOf } from '../repo/git-folder.js';
import { Sources } from '../repo/sources.js';
import type { Api } from './api.js';
import { readCommit, short } from './commits.js';
import type { Event } from './event.js';
import type { Found } from './find-checkout.js';
import { pullRequestDiff } from './remote-diff.js';

export interface Built {
  /** The commit whose files were built. Undefined where nothing says. */
  commit?: string;
  /** The commit that GitHub shows for it, and that gets the check run: of a pull request's merge, its head. */
  head: string;
  /** A warning for the user, if the commit is a guess or is not the event's. */
  doubt?: string;
}

const notTheEvents = (built: string, { head }: Event): string =>
  `the checkout is of ${short(built)}, so the result is for that commit and not for this event's ${short(head)}`;

/** An earlier step may have committed or merged. GitHub knows only the commit that it started from. */
function lastPublished(commit: string, root: string, event: Event): string | undefined {
  const fetched = fetchedCommits(root);
  // With no trace of a fetch, every commit looks as if it were made here.
  if (!event.isAboutCommit && fetched.length === 0 && !git(root, 'for-each-ref', 'refs/remotes')) return commit;
  const named = [event.head, event.sha, event.base, ...fetched.slice(0, 100)].flatMap((one) => one || []);
  const listed = git(root, 'rev-list', '--boundary', '--ignore-missing', commit, '--not', '--remotes', ...named, '--');
  if (!listed) return commit;
  const starts: string[] = listed.match(/(?<=^-)\w+/gm) ?? [];
  if (event.isAboutCommit && starts.includes(event.head)) return event.head;
  // Of a branch that was merged here into the default checkout, the branch is what is being tried.
  return starts.find((start) => start !== event.sha) ?? starts[0];
}

/** The head that a commit stands for, or undefined if it cannot be read. */
async function headFor(commit: string, root: string, event: Event, api: Api | undefined): Promise<string | undefined> {
  if (commit === event.head || commit === event.merge) return event.head;
  if (commit === event.sha) return commit;
  const read = await readCommit(commit, root, api);
  if (!read) return undefined;
  const [, merged] = read.parents;
  // This is the message of the merge commit that GitHub makes for a pull request.
  const isTestMerge = merged !== undefined && read.message.startsWith(`Merge ${merged} into `);
  return isTestMerge || (merged === event.head && event.head !== event.sha) ? merged : commit;
}

/** Whether a file of the pull request is there without the lines that it adds. */
async function lacksChange(root: string, { pullNumber, head }: Event, api: Api | undefined): Promise<boolean> {
  const listed =
    pullNumber === undefined ? undefined : api && (await pullRequestDiff(api, pullNumber).catch(() => undefined));
  if (!listed || (listed.head ?? head) !== head) return false;
  const sources = new Sources(root);
  return [...listed.diff].some(([path, { patch = '' }]) => {
    const lines = sources.lines(path);
    const present = new Set(lines?.map((line) => line.trimEnd()));
    return lines && patch.match(/(?<=^\+).*/gm)?.some((added) => !present.has(added.trimEnd()));
  });
}

async function withoutGit({ root, foreign }: Found, event: Event, api: Api | undefined): Promise<Built> {
  const { name, head, sha, merge, repository } = event;
  if (foreign) return { head, doubt: `the build ran in a checkout of ${foreign}, and none of ${repository} was found` };
  // Either commit of a `pull_request` event stands for its head.
  if (head === sha || merge) return { head };
  if (await lacksChange(root, event, api)) return { head: sha, doubt: notTheEvents(sha, event) };
  const assumed = `it is taken to be ${short(head)}, though by default ${name} checks out ${short(sha)}`;
  return { head, doubt: `the checkout has no .git folder to tell which commit was built, so ${assumed}` };
}

/** Which commit a checkout holds. Ask before the build, which may move it. */
export async function builtIn(found: Found, event: Event, api: Api | undefined): Promise<Built> {
  const { root, hasGit } = found;
  const commit = hasGit ? headOf(root) : undefined;
  if (commit === undefined) return withoutGit(found, event, api);
  const published = commit === event.head || commit === event.sha ? commit : lastPublished(commit, root, event);
  const head = published && (await headFor(published, root, event, api));

  if (head === undefined && published && !event.merge) return { commit, head: published };
  if (head === undefined) {
    const doubt = `${short(commit)} is checked out and its history cannot be read, so it is taken for ${short(event.head)}`;
    return { commit, head: event.head, doubt };
  }
  if (head === event.head || !event.isAboutCommit) return { commit, head };
  return { commit, head, doubt: notTheEvents(head, event) };
}
