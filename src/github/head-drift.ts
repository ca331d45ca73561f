import { type Diff, gitDiff } from '../repo/diff.js';
import { driftAround, holdsPatch } from '../repo/drift.js';
import { Sources } from '../repo/sources.js';
import type { Api } from './api.js';
import type { Built } from './built.js';
import type { Event } from './event.js';
import { comparison, type RemoteDiff } from './remote-diff.js';

/** How the files that were built differ from the head commit's. */
export async function headDrift(built: Built, root: string, event: Event, api: Api | undefined): Promise<RemoteDiff> {
  const { head, commit = event.merge ?? head } = built;
  const local = commit === head ? new Map() : gitDiff(root, head, commit);
  if (local) return { diff: local, complete: true };
  const remote = api && (await comparison(api, head, commit).catch(() => undefined));
  if (!remote) return { diff: new Map(), complete: false };
  if (built.commit !== undefined) return remote;

  // Without git we only assume that the merge was built, so the files on disk are checked against it.
  const sources = new Sources(root);
  const fits = [...remote.diff].flatMap(([path, { patch }]) => {
    const lines = sources.lines(path);
    return patch && lines ? holdsPatch(patch, lines) : [];
  });
  return fits.length > 0 && !fits.includes(true) ? { diff: new Map(), complete: true } : remote;
}

/**
 * Where the drift has gaps, the pull request's own patch still shows where its lines went. `lost` are the files in
 * which they cannot be found.
 */
export function estimateDrift(known: RemoteDiff, change: Diff, root: string): { estimated: Diff; lost: string[] } {
  const sources = new Sources(root);
  const estimated: Diff = new Map();
  const lost: string[] = [];
  for (const [path, { patch }] of change) {
    const drifted = known.diff.get(path);
    if (!patch || (drifted ? drifted.edits : known.complete)) continue;
    const lines = sources.lines(path);
    const edits = lines ? driftAround(patch, lines) : [];
    if (edits.length > 0) estimated.set(path, { oldPath: drifted?.oldPath ?? path, edits });
    else if (!lines || !holdsPatch(patch, lines, 'added')) lost.push(path);
  }
  return { estimated, lost };
}
