import { causeOf } from '../fault.js';
import { type Baseline, union } from '../problem/fingerprint.js';
import type { Api } from './api.js';
import { unpackBaseline } from './baseline-text.js';
import type { Checkout } from './checkout.js';
import { localMergeBase, short } from './commits.js';
import type { Event } from './event.js';

const MOST_ANCESTORS = 10;
const SHA = /^[\da-f]{40,64}$/;

interface Listed {
  name?: string;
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
  const [first, second] = (await checkout.parentsOf(commit)) ?? [];
  if (second === head) return first;
  const change = await checkout.change();
  if (typeof change === 'string' || !change.base) return first;
  return mergeBase(change.base, head, checkout.root, api);
}

/** Legs of a matrix may share a name, and a job may have been run again. */
async function storedOn(commit: string, name: string, api: Api): Promise<string[] | { trouble: string } | undefined> {
  const listing = { check_name: name, filter: 'all', per_page: 100 };
  const { check_runs: runs = [] } = await api.request<{ check_runs?: Listed[] }>(
    `GET /commits/${commit}/check-runs`,
    listing,
  );
  const stored = runs.filter((run) => run.name === name).map((run) => unpackBaseline(run.output?.text ?? ''));
  const whole = stored.filter((one) => Array.isArray(one));
  return whole.length > 0 ? union(whole) : stored.find(Boolean);
}

/** The fingerprints in the check run of the base commit or of its nearest ancestor that has them, or why there are none. */
export async function findBaseline(
  name: string,
  checkout: Checkout,
  event: Event,
  api?: Api,
): Promise<Baseline | string> {
  if (!api) return 'the API is not in use';
  const base = await baseCommit(checkout, event, api);
  if (!base) return 'no earlier commit is known';
  let why = `no complete run of this check on a push was found for ${short(base)} or its ${MOST_ANCESTORS} nearest ancestors`;
  let commit: string | undefined = base;
  try {
    for (let back = 0; commit && back <= MOST_ANCESTORS; back++) {
      const stored = await storedOn(commit, name, api);
      const source = back === 0 ? short(base) : `${short(commit)}, ${back} before the base ${short(base)}`;
      if (Array.isArray(stored)) return { source, fingerprints: stored };
      if (stored) why = `the one stored for ${short(commit)} is ${stored.trouble}`;
      commit = (await checkout.parentsOf(commit))?.[0];
    }
  } catch (error) {
    return `${causeOf(error)}; the token needs checks: read`;
  }
  return why;
}
