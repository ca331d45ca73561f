import { rerunsOf, sumOfTests, type Tested } from '../problem/test-counts.js';
import { describeEnd } from '../process/command-result.js';
import { firstFailure, PASSED, type Verdict } from '../process/verdict.js';
import { relativeTo } from '../repo/paths.js';
import type { Context } from './context.js';
import { MOST_MESSAGES } from './hooks.js';
import { readResultsOfRuns } from './read-result-files.js';
import { type CommandRun, type RunResult, runOnce } from './run-once.js';

/** Runs a command for every file, `jobs` at a time. The result is that of the first file, by name, that failed. */
export async function runEachFile(run: CommandRun, files: string[], context: Context): Promise<RunResult> {
  const { host, journal, root, options } = context;
  const workers = Math.min(options.jobs, files.length);
  const queue = files.entries();
  const failures: { order: number; file: string; verdict: Verdict }[] = [];
  const messages: string[] = [];
  const runs: Tested[] = [];
  let first: { order: number; result?: RunResult } = { order: Infinity };
  let turn = Promise.resolve();

  const work = async (): Promise<void> => {
    for (const [order, file] of queue) {
      if (host.signal.aborted) return;
      const result = await runOnce({ ...run, file, parallel: workers > 1 }, context);
      const { verdict, tee, explained } = result;
      const failed = verdict.status !== 'passed';
      runs.push({ tests: result.tests, rerunTests: result.rerunTests });
      if (messages.length < MOST_MESSAGES) messages.push(...(result.messages ?? []));
      if (failed) failures.push({ order, file: relativeTo(root, file), verdict });
      if (failed && order < first.order) first = { order, result };
      turn = turn.then(async () => {
        await tee?.show(failed);
        if (failed && !explained) host.log.tell(`upbuild: the run for ${journal.show(file)} ${describeEnd(verdict)}`);
      });
      await turn;
    }
  };
  const began = Date.now();
  await Promise.all(Array.from({ length: workers }, work));
  failures.sort((a, b) => a.order - b.order);
  return {
    ...first.result,
    invocation: undefined,
    tests: (await readResultsOfRuns(run, { began, failed: failures.length > 0 }, context)) ?? sumOfTests(runs),
    rerunTests: rerunsOf(runs),
    verdict: failures.map(({ verdict }) => verdict).reduce(firstFailure, PASSED),
    messages: messages.slice(0, MOST_MESSAGES),
    files: { total: files.length, failed: failures.map(({ file, verdict }) => ({ file, exitCode: verdict.exitCode })) },
  };
}
