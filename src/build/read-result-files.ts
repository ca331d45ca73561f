import { resolve } from 'node:path';
import type { OpenDiagnoser } from '../diagnose/diagnoser.js';
import { sumOfTests, type TestCounts } from '../problem/test-counts.js';
import { isFailure } from '../process/command-result.js';
import { counted } from '../text/words.js';
import type { Context, Results } from './context.js';
import type { CommandRun } from './run-once.js';

/** For a command that ran on each of many files: one look for what all its runs wrote. */
export async function readResultsOfRuns(
  { command, index }: CommandRun,
  ran: { began: number; failed: boolean },
  { openDiagnoser }: Context,
): Promise<TestCounts | undefined> {
  const diagnoser = await openDiagnoser?.({ command, index, cwd: command.folder });
  await diagnoser?.readResults(ran);
  return diagnoser?.end(ran.failed).tests;
}

/** Files that a glob names and no command wrote go to the command that failed, else to the last that ran. */
async function readRemaining(
  { commands }: Results,
  root: string,
  open: OpenDiagnoser,
): Promise<{ tests?: TestCounts }> {
  const failed = commands.findIndex(({ status }) => isFailure(status));
  const index = failed >= 0 ? failed : commands.findLastIndex(({ status }) => status === 'passed');
  const row = commands[index];
  if (!row) return {};
  const diagnoser = await open({ index, cwd: resolve(root, row.cwd) });
  await diagnoser.readResults('remaining');
  return diagnoser.end(failed >= 0);
}

/** The tests of a whole build that has run. */
export async function testsOfBuild(
  results: Results,
  { root, journal, options, openDiagnoser }: Context,
): Promise<TestCounts | undefined> {
  const remaining = openDiagnoser ? await readRemaining(results, root, openDiagnoser) : {};
  const tests = sumOfTests([...results.commands, remaining]);
  if (tests?.failed && results.verdict.status === 'passed' && options.failOn === 'exit-code') {
    journal.warn(`${counted(tests.failed, 'test')} failed, but no command did; set fail-on to error to fail for that`);
  }
  return tests;
}
