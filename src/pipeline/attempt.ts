import type { Command } from '../config/command.js';
import { BuildFault, causeOf, EXIT } from '../fault.js';
import type { Invocation } from '../plan/invocation.js';
import { isPerFile } from '../plan/steps.js';
import { CANCELLED, type CommandResult, PASSED, type Verdict, verdictOf } from '../process/ending.js';
import type { Sink } from '../process/log.js';
import { type Exit, runProcess, StartError } from '../process/process.js';
import { findProgram, notFound, toSpawn } from '../process/program.js';
import type { HookCaller } from './hooks.js';
import type { Output } from './output.js';
import { type Context, invocationOf, makeFolders, noteInvocation, requireFolder } from './step.js';

/** One run of a command: the only one, or that for one file. */
export interface Attempt {
  command: Command;
  row: CommandResult;
  /** The row's place in the report. */
  index: number;
  file?: string;
  /** Other runs are going on, so the output waits for `Output.show`. */
  parallel?: boolean;
}

export interface Attempted {
  verdict: Verdict;
  output?: Output;
  /** The failure has had its message already. */
  explained?: boolean;
}

function startFault({ cause }: StartError, command: Command, invocation: Invocation): BuildFault {
  const [name = ''] = invocation.argv;
  if (cause.code === 'ENOENT' && !findProgram(name, invocation, process.platform)) return notFound(name, command);
  const reasons: Record<string, string> = {
    ENOENT: 'its interpreter is missing, or its first line ends in a carriage return',
    EACCES: 'permission denied',
    E2BIG: 'its arguments are too long',
  };
  return new BuildFault(
    `${name}: cannot be run: ${reasons[cause.code ?? ''] ?? causeOf(cause)}`,
    command.at,
    EXIT.noProgram,
  );
}

function isCaptured({ hooks, hideOutput, copyOutput }: Command, { parallel }: Attempt, { run }: Context): boolean {
  return Boolean(run.host.wantsProblems || hooks?.streams !== undefined || hideOutput || copyOutput || parallel);
}

async function launch(
  command: Command,
  invocation: Invocation,
  sink: Sink | undefined,
  { parallel }: Attempt,
  { run, options }: Context,
): Promise<Exit> {
  const { host } = run;
  const { hooks, killSignals } = command;
  // What we have written must come out before what the command writes by itself.
  if (!sink) await host.log.flushed();
  try {
    return await runProcess({
      ...invocation,
      ...toSpawn(invocation, command, process.platform),
      platform: process.platform,
      stdin: parallel ? 'ignore' : host.stdin,
      sink,
      splitStreams: hooks?.streams !== undefined,
      ownGroup: host.ownGroups || (options.timeoutMs !== undefined && !host.onTerminal),
      onTerminal: host.onTerminal,
      timeoutMs: options.timeoutMs,
      killSignals,
      signal: host.signal,
    });
  } catch (error) {
    throw error instanceof StartError ? startFault(error, command, invocation) : error;
  }
}

/** Everything up to the moment of starting. */
async function prepare(attempt: Attempt, hooks: HookCaller | undefined, context: Context) {
  const { run, config, options, environment } = context;
  const command = (await hooks?.revise(attempt.command)) ?? attempt.command;
  // `preBuild` may have brought in a file placeholder.
  if (attempt.file === undefined) isPerFile(command, { files: [] });
  makeFolders(command);
  const invocation = await invocationOf(command, environment.of(command), attempt.file, context);
  run.noteSecrets(invocation.env);
  if (attempt.file === undefined) noteInvocation(attempt.row, invocation, context);
  requireFolder(invocation.cwd, command, context);
  if (attempt.file === undefined) run.enter(invocation.cwd, config, options);

  const session = await run.openSession?.({ command, index: attempt.index, cwd: invocation.cwd });
  const captured = isCaptured(command, attempt, context);
  const needsOutput = captured || command.outfile !== undefined || hooks;
  const output = needsOutput
    ? new (await import('./output.js')).Output(run, command, session, attempt.parallel)
    : undefined;
  if (invocation.copyOutput) output?.copyTo(invocation.copyOutput);
  return { command, invocation, session, output, sink: captured ? output?.sink : undefined };
}

/** Runs a command once, with its hooks. It never throws: a fault becomes a failed verdict. */
export async function attemptOnce(attempt: Attempt, context: Context): Promise<Attempted> {
  const { run } = context;
  const hooks = attempt.command.hooks && new (await import('./hooks.js')).HookCaller(context, attempt.row);
  const result: Attempted = { verdict: PASSED };
  const guarded = async <T>(work: () => Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (thrown) {
      const verdict = run.host.signal.aborted ? CANCELLED : run.fail(thrown, attempt.index);
      if (result.verdict.status === 'passed') Object.assign(result, { verdict, explained: true });
      return undefined;
    }
  };

  const prepared = await guarded(() => prepare(attempt, hooks, context));
  if (!prepared) return result;
  const { command, invocation, session, output, sink } = prepared;
  const started = await guarded(async () => {
    await hooks?.start(command, invocation);
    const outfile =
      command.outfile && new (await import('../output/outfile.js')).Outfile(command.outfile, invocation.cwd);
    result.verdict = verdictOf(await launch(command, invocation, sink, attempt, context), command.retmap);
    if (outfile) await output?.appendOutfile(outfile);
    return true;
  });
  if (!output) return result;
  await guarded(async () => output.end());
  if (started) await guarded(async () => hooks?.match(command, session, output));
  const failed = result.verdict.status !== 'passed';
  await guarded(async () => session?.end(failed));
  const ending = started ? (failed ? 'failed' : 'passed') : 'not-started';
  await guarded(async () => hooks?.finish(command, invocation, output, ending, result.verdict.exitCode));
  return { ...result, output };
}
