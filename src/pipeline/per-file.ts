import { resolve } from 'node:path';
import { EXIT, Fault } from '../fault.js';
import { inShard } from '../plan/shard.js';
import { describeEnd, PASSED } from '../process/ending.js';
import { expandGlobs, isMisread } from '../repo/globs.js';
import { relativeTo } from '../repo/paths.js';
import { type Attempt, type Attempted, attemptOnce } from './attempt.js';
import type { Context } from './step.js';

/** The absolute paths that `files`, `changed-only` and `shard` leave. */
export async function chosenFiles({ run, options }: Context): Promise<string[]> {
  const { files: globs, changedOnly, shard } = options;
  const { start } = run.host;
  const matched = expandGlobs(globs, start, true);
  if (matched.length === 0) throw new Fault(`files: nothing matches ${globs.join(', ')}`, undefined, EXIT.invalid);
  const misread = matched.find((file) => isMisread(start, file));
  if (misread) throw new Fault(`files: the name of ${misread} is not UTF-8; rename the file, or exclude it with !`);
  const changes = changedOnly ? await run.loadChanges('all the files are run') : undefined;
  return matched
    .filter((file) => !shard || inShard(file, shard))
    .map((file) => resolve(start, file))
    .filter((file) => changes?.hasFile(relativeTo(run.root, file)) ?? true);
}

/** Runs a command for every file, `jobs` at a time. The result is that of the first file, by name, that failed. */
export async function attemptEach(attempt: Attempt, files: string[], context: Context): Promise<Attempted> {
  const { run, options } = context;
  const { log, signal } = run.host;
  const workers = Math.min(options.jobs, files.length);
  const queue = files.entries();
  const failed: { order: number; file: string; exitCode: number }[] = [];
  let first: { order: number; result: Attempted } = { order: Infinity, result: { verdict: PASSED } };
  let turn = Promise.resolve();

  const work = async (): Promise<void> => {
    for (const [order, file] of queue) {
      if (signal.aborted) return;
      const result = await attemptOnce({ ...attempt, file, parallel: workers > 1 }, context);
      const { verdict, output } = result;
      const isFailure = verdict.status !== 'passed';
      if (isFailure) failed.push({ order, file: relativeTo(run.root, file), exitCode: verdict.exitCode });
      if (isFailure && order < first.order) first = { order, result };
      turn = turn.then(async () => {
        await output?.show(log, isFailure);
        if (isFailure && !result.explained) log.tell(`upbuild: the run for ${run.show(file)} ${describeEnd(verdict)}`);
      });
      await turn;
    }
  };
  await Promise.all(Array.from({ length: workers }, work));
  failed.sort((a, b) => a.order - b.order);
  attempt.row.files = { total: files.length, failed: failed.map(({ file, exitCode }) => ({ file, exitCode })) };
  return first.result;
}
