import type { Command } from '../config/command.js';
import { CANCELLED, describeEnd, labelOf, PASSED, type Verdict } from '../process/ending.js';
import { cut } from '../text/cut.js';
import { counted } from '../text/words.js';
import { type Attempt, type Attempted, attemptOnce } from './attempt.js';
import { type Context, invocationOf, noteInvocation, rowOf } from './step.js';

/** Asks for what a dialog would have, where there is someone to ask. */
async function withAnswers({ questions = [] }: Command, context: Context): Promise<Context> {
  const { ask } = context.run.host;
  const vars = { ...context.options.vars };
  for (const { variable, prompt, initial } of questions) {
    if (ask && !Object.hasOwn(vars, variable)) vars[variable] = await ask(prompt, initial);
  }
  context.run.noteSecrets(vars);
  return { ...context, options: { ...context.options, vars } };
}

async function attemptAll(attempt: Attempt, files: string[] | undefined, context: Context): Promise<Attempted> {
  if (files) return (await import('./per-file.js')).attemptEach(attempt, files, context);
  const result = await attemptOnce(attempt, context);
  await result.output?.show(context.run.host.log, result.verdict.status !== 'passed');
  return result;
}

/** Runs a selected command, for each of the `files` if there is a list, and gives it a row in the report. */
export async function runCommand(command: Command, files: string[] | undefined, context: Context): Promise<Verdict> {
  const { run } = context;
  const { log, signal } = run.host;
  const row = rowOf(command, 'not-run', context);
  const index = run.results.push(row) - 1;
  if (files?.length === 0) {
    Object.assign(row, { status: 'skipped', files: { total: 0, failed: [] } });
    log.tell(`upbuild: ${row.name} is skipped, as none of the files is left to run it on`);
    return PASSED;
  }

  const answered = await withAnswers(command, context);
  const title = row.line ? `${row.name}: ${row.line}` : row.name;
  log.openGroup(cut(files ? `${title} (${counted(files.length, 'file')})` : title, 300));
  const began = Date.now();
  const result = await attemptAll({ command, row, index }, files, answered).finally(() => log.closeGroup());
  const verdict = signal.aborted ? { ...result.verdict, ...CANCELLED } : result.verdict;
  Object.assign(row, verdict, { rawExitCode: verdict.rawExitCode ?? verdict.exitCode, durationMs: Date.now() - began });
  if (verdict.status === 'passed') return verdict;

  row.tail = result.output?.lastLines();
  const where = row.files ? ` on ${row.files.failed.length} of ${counted(row.files.total, 'file')}` : '';
  const reason = `${labelOf(row)} ${describeEnd(row)}${where}`;
  // An exit code speaks for itself, and a command that Ctrl-C ended needs no comment.
  const isUnusual = verdict.status === 'timed-out' || (verdict.status === 'failed' && verdict.signal);
  if (isUnusual && !result.explained && !files) log.tell(`upbuild: ${reason}`);
  run.reason ??= reason;
  return verdict;
}

/** Prints what a selected command would run. */
export async function printCommand(command: Command, files: string[] | undefined, context: Context): Promise<Verdict> {
  const { run, config, options } = context;
  const row = rowOf(command, 'planned', context);
  run.results.push(row);
  for (const file of files ?? [undefined]) {
    const invocation = await invocationOf(command, process.env, file, context);
    if (!files) noteInvocation(row, invocation, context);
    run.enter(invocation.cwd, config, options);
    run.host.log.say(invocation.line);
  }
  if (files) row.files = { total: files.length, failed: [] };
  return PASSED;
}
