import { once } from '../once.js';
import { type Baseline, union } from '../problem/fingerprint.js';
import { gitDiff, oldLineOf, renamedFrom, touches } from '../repo/diff.js';
import { trace } from '../trace.js';
import type { Api } from './api.js';
import { unpackBaseline } from './baseline-text.js';
import type { Checkout } from './checkout.js';
import { firstParents, localMergeBase, readCommit, short } from './commits.js';
import type { Event } from './event.js';
import { comparison } from './remote-diff.js';
import { isGitea, whyRequestFailed } from './server.js';

const MOST_ANCESTORS = 50;
const SHA = /^[\da-f]{40,64}$/;
/** The app that a job's own token belongs to. */
const ACTIONS_APP = 'github-actions';

interface ListedRun {
  name?: string;
  app?: { slug?: string } | null;
  output?: { text?: string | null };
}

async function mergeBase(base: string, head: string, root: string, api: Api): Promise<string | undefined> {
  const local = localMergeBase(base, head, root);
  if (local) return local;
  const compared = await api
    .request<{ merge_base_commit?: { sha?: string } }>('GET /compare/{basehead}', { basehead: `${base}...${head}` })
    .catch(() => undefined);
  return compared?.merge_base_commit?.sha ?? (SHA.test(base) ? base : undefined);
}

/** The commit that the change was made on. The event's `base.sha` can be hours old, so the commits are asked first. */
async function baseCommit(checkout: Checkout, event: Event, api: Api): Promise<string | undefined> {
  const { head, commit = event.merge ?? head } = checkout.built;
  // The first parent of a pull request's merge is the base that was really built.
  const [first, second] = (await readCommit(commit, checkout.root, api))?.parents ?? [];
  if (second === head) return first;
  const change = await checkout.change();
  if (typeof change === 'string' || !change.base) return first;
  return mergeBase(change.base, head, checkout.root, api);
}

/** The check runs of a commit, for each of the names. One request is enough unless the commit has over a page of them. */
async function runsOn(commit: string, names: string[], api: Api): Promise<ListedRun[][]> {
  const list = (check_name?: string) =>
    api.request<{ total_count?: number; check_runs?: ListedRun[] }>(`GET /commits/${commit}/check-runs`, {
      check_name,
      filter: 'all',
      per_page: 100,
    });
  const all = await list();
  const named = async (name: string): Promise<ListedRun[]> => {
    const { check_runs: runs = [] } = all.total_count === all.check_runs?.length ? all : await list(name);
    return runs.filter((run) => run.name === name);
  };
  return Promise.all(names.map(named));
}

/** The fingerprints in our own runs among these. There are several if a job was run again, or if legs share a name. */
async function storedIn(runs: ListedRun[], ownApp: () => Promise<string>): Promise<ReturnType<typeof unpackBaseline>> {
  const appOf = ({ app = { slug: ACTIONS_APP } }: ListedRun) => app?.slug;
  const ours = runs.every((run) => appOf(run) === ACTIONS_APP) ? ACTIONS_APP : await ownApp();
  const stored = runs.filter((run) => appOf(run) === ours).map((run) => unpackBaseline(run.output?.text ?? ''));
  const whole = stored.filter((one) => Array.isArray(one));
  return whole.length > 0 ? union(whole) : stored.find(Boolean);
}

/** What the base branch changed between the baseline's commit and the base. If that is unknown, nothing is excused. */
async function changesSince(commit: string, base: string, checkout: Checkout, api: Api): Promise<Baseline['since']> {
  const between =
    gitDiff(checkout.root, commit, base) ?? (await comparison(api, commit, base).catch(() => undefined))?.diff;
  const own = await checkout.diff();
  if (!between || typeof own === 'string') return undefined;
  return {
    formerPath: (path) => renamedFrom(between, path),
    hasLine: (file, line) => {
      const atHead = checkout.atHead(file, line);
      const { oldPath = checkout.repositoryPath(file), edits = [] } = own.get(atHead.path) ?? {};
      // The lines that the pull request added or removed further up are not in the base.
      const inBase = line - (atHead.line - oldLineOf(edits, atHead.line).line);
      const changed = between.get(checkout.repositoryPath(file)) ?? between.get(oldPath);
      return changed?.edits !== undefined && touches(changed, inBase, inBase);
    },
  };
}

/**
 * The fingerprints in the check run of the base commit or of its nearest ancestor that has them, or why there are none.
 * On each commit, the first of the `names` that has any counts.
 */
export async function findBaseline(
  names: string[],
  checkout: Checkout,
  event: Event,
  api?: Api,
): Promise<Baseline | string> {
  if (isGitea()) return 'this server has no check runs to keep one in, so name a report with the input baseline';
  if (!api) return 'the API is not in use';
  const base = await baseCommit(checkout, event, api);
  if (!base) return 'no earlier commit is known';
  const ownApp = once(async () => (await api.login())?.replace(/\[bot\]$/, '') ?? ACTIONS_APP);
  let why = `no complete run of this check on a push was found for ${short(base)} or its ${MOST_ANCESTORS} nearest ancestors`;
  let back = 0;
  try {
    for await (const commit of firstParents(base, checkout.root, api)) {
      for (const runs of await runsOn(commit, names, api)) {
        const stored = await storedIn(runs, ownApp);
        if (runs.length > 0) trace('baseline', () => `${short(commit)} has ${runs.length} of '${runs[0]?.name}'`);
        if (stored && !Array.isArray(stored)) why = `the one stored for ${short(commit)} is ${stored.trouble}`;
        if (!Array.isArray(stored)) continue;
        if (back === 0) return { source: short(base), fingerprints: stored };
        const source = `${short(commit)}, ${back} before the base ${short(base)}`;
        return { source, fingerprints: stored, since: await changesSince(commit, base, checkout, api) };
      }
      if (++back > MOST_ANCESTORS) break;
    }
  } catch (error) {
    return whyRequestFailed(error, 'checks: read');
  }
  return why;
}
