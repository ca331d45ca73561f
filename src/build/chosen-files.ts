import { resolve } from 'node:path';
import { EXIT, Fault } from '../fault.js';
import { inShard } from '../plan/shard.js';
import { expandGlobs, isMisread } from '../repo/globs.js';
import { relativeTo } from '../repo/paths.js';
import type { Context } from './context.js';

/** The absolute paths that `files`, `changed-only` and `shard` leave. */
export async function chosenFiles({ host: { start }, root, options, changes }: Context): Promise<string[]> {
  const { files: globs, changedOnly, shard } = options;
  const matched = expandGlobs(globs, start, true);
  if (matched.length === 0) throw new Fault(`files: nothing matches ${globs.join(', ')}`, undefined, EXIT.invalid);
  const misread = matched.find((file) => isMisread(start, file));
  if (misread) throw new Fault(`files: the name of ${misread} is not UTF-8; rename the file, or exclude it with !`);
  const changed = changedOnly ? await changes('all the files are run') : undefined;
  return matched
    .filter((file) => !shard || inShard(file, shard))
    .map((file) => resolve(start, file))
    .filter((file) => changed?.hasFile(relativeTo(root, file)) ?? true);
}
