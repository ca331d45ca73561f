import type { Command } from '../config/command.js';
import type { Invocation } from '../plan/invocation.js';
import { type CommandResult, describeEnd, labelOf } from '../process/command-result.js';
import { CANCELLED, PASSED } from '../process/verdict.js';
import { isCrash } from '../process/windows/exit-code.js';
import { cut } from '../text/cut.js';
import { counted } from '../text/words.js';
import type { Context, Results } from './context.js';
import { failWith } from './fail-with.js';
import { invocationOf } from './invoke.js';
import { rowOf } from './row.js';
import { runEachFile } from './run-each-file.js';
import { type CommandRun, type RunResult, runOnce } from './run-once.js';

/** On a terminal, asks the user for the values that the editor's dialogs would have asked for. */
async function withAnswers({ questions = [] }: Command, context: Context): Promise<Context> {
  const { ask } = context.host;
  const vars = { ...context.options.vars };
  for (const { variable, prompt, initial } of questions) {
    if (ask && !Object.hasOwn(vars, variable)) vars[variable] = await ask(prompt, initial);
  }
  context.secrets.addFrom(vars);
  return { ...context, options: { ...context.options, vars } };
}

async function runAll(run: CommandRun, files: string[] | undefined, context: Context): Promise<RunResult> {
  if (files) return runEachFile(run, files, context);
  const result = await runOnce(run, context);
  await result.tee?.show(result.verdict.status !== 'passed');
  return result;
}

/** Runs a selected command, for each of the `files` if there is a list. */
export async function runCommand(run: CommandRun, files: string[] | undefined, context: Context): Promise<Results> {
  const { log, signal } = context.host;
  const planned = rowOf(run.command, 'skipped', context);
  if (files?.length === 0) {
    log.tell(`upbuild: ${planned.name} is skipped, as none of the files is left to run it on`);
    return { commands: [{ ...planned, files: { total: 0, failed: [] } }], verdict: PASSED };
  }

  const answered = await withAnswers(run.command, context);
  const title = planned.line ? `${planned.name}: ${planned.line}` : planned.name;
  log.openGroup(cut(files ? `${title} (${counted(files.length, 'file')})` : title, 300));
  const began = Date.now();
  const result = await runAll(run, files, answered).finally(() => log.closeGroup());
  const verdict = signal.aborted ? { ...result.verdict, ...CANCELLED } : result.verdict;
  const row: CommandResult = {
    ...rowOf(run.command, verdict.status, context, result.invocation),
    exitCode: verdict.exitCode,
    rawExitCode: verdict.rawExitCode ?? verdict.exitCode,
    durationMs: Date.now() - began,
    signal: verdict.signal,
    messages: result.messages?.length ? result.messages : undefined,
    files: result.files,
    tests: result.tests,
    rerunTests: result.rerunTests,
    tail: verdict.status === 'passed' ? undefined : result.tee?.lastLines(),
    suspects: result.suspects,
    failedLine: result.failedLine,
    running: result.running,
  };
  if (verdict.status === 'passed') return { commands: [row], verdict };

  const onLine = row.failedLine ? `, on line ${row.failedLine.number} of the script` : '';
  const where = row.files ? ` on ${row.files.failed.length} of ${counted(row.files.total, 'file')}` : '';
  const reason = `${labelOf(row)} ${describeEnd(row)}${where}${onLine}`;
  // Only a timeout or a crash gets a line of ours. After an exit code or Ctrl-C, the user knows what happened.
  const hasDied = verdict.status === 'failed' && (verdict.signal || isCrash(verdict.exitCode));
  const isUnusual = verdict.status === 'timed-out' || hasDied;
  if (isUnusual && !result.explained && !files) log.tell(`upbuild: ${reason}`);
  return { commands: [row], verdict: { ...verdict, reason: verdict.reason ?? reason } };
}

/** Prints what a selected command would run. */
export async function printCommand(
  { command }: CommandRun,
  files: string[] | undefined,
  context: Context,
): Promise<Results> {
  const { host, journal, config, options } = context;
  let invocation: Invocation | undefined;
  let verdict = PASSED;
  try {
    for (const file of files ?? [undefined]) {
      invocation = await invocationOf(command, process.env, file, context);
      journal.enter(invocation.cwd, config, options);
      host.log.say(invocation.line);
    }
  } catch (thrown) {
    verdict = failWith(thrown, context);
  }
  const row = rowOf(command, 'planned', context, files ? undefined : invocation);
  return { commands: [{ ...row, files: files && { total: files.length, failed: [] } }], verdict };
}
