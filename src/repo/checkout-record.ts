import { posix } from 'node:path';

/** Where a job had the repository, and at which commit. A report carries this to the job that merges it. */
export interface CheckoutRecord {
  /** The repository's top, from the workspace. */
  path: string;
  /** The commit that was built, if that is known. */
  commit?: string;
  /** The commit that GitHub shows for it. */
  head?: string;
  /** The workflow run that checked it out. */
  runId?: string;
}

/** A path of the workspace as the repository in `folder` has it. That of a file beside it starts with `../`. */
export function pathInCheckout(folder: string, file: string): string {
  return folder === '.' ? file : posix.relative(`/workspace/${folder}`, `/workspace/${file}`) || '.';
}

/** Rewrites every `file` in some plain data, for a workspace that has the repository in another folder. */
export function moveFiles(data: unknown, from: string, to: string): void {
  if (from === to || typeof data !== 'object' || data === null) return;
  if ('file' in data && typeof data.file === 'string') data.file = posix.join(to, pathInCheckout(from, data.file));
  for (const value of Object.values(data)) moveFiles(value, from, to);
}
