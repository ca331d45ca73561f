import type { Command } from '../config/command.js';
import { BuildFault, EXIT, messageOf } from '../fault.js';
import { Outfile } from '../output/outfile.js';
import type { Invocation } from '../plan/invocation.js';
import { withReports } from '../plan/script-reports.js';
import { isPerFile } from '../plan/steps.js';
import type { CommandResult } from '../process/command-result.js';
import type { Sink } from '../process/log.js';
import { type Exit, runProcess, StartError } from '../process/process.js';
import { findProgram, notFound } from '../process/program.js';
import { toSpawn } from '../process/spawning.js';
import { CANCELLED, firstFailure, PASSED, type Verdict, verdictOf } from '../process/verdict.js';
import type { Context } from './context.js';
import { failWith } from './fail-with.js';
import { followScript } from './follow-script.js';
import { HookCaller } from './hooks.js';
import { invocationOf, makeFolders, requireFolder } from './invoke.js';
import { Tee } from './tee.js';

const EXCUSED = /\|\|\s*(?:true|:|exit 0)\s*$/;

/** One run of a command: the only one, or that for one file. */
export interface CommandRun {
  command: Command;
  /** The command's place among the report's rows. */
  index: number;
  file?: string;
  /** Other runs are going on, so the output waits for `Tee.show`. */
  parallel?: boolean;
}

export interface RunResult
  extends Pick<CommandResult, 'messages' | 'files' | 'suspects' | 'tests' | 'rerunTests' | 'failedLine' | 'running'> {
  verdict: Verdict;
  invocation?: Invocation;
  tee?: Tee;
  /** The failure's message has been printed already. */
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
    `${name}: cannot be run: ${reasons[cause.code ?? ''] ?? messageOf(cause)}`,
    command.at,
    EXIT.noProgram,
  );
}

function isCaptured({ hooks, hideOutput, copyOutput }: Command, { parallel }: CommandRun, { host }: Context): boolean {
  return Boolean(host.wantsProblems || hooks?.streams !== undefined || hideOutput || copyOutput || parallel);
}

async function launch(
  command: Command,
  invocation: Invocation,
  sink: Sink | undefined,
  { parallel }: CommandRun,
  { host, options }: Context,
): Promise<Exit> {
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

/** Runs a command's `preBuild` hook, and then fills in its placeholders. */
async function bind(run: CommandRun, hooks: HookCaller, context: Context) {
  const command = await hooks.revise(run.command);
  // `preBuild` may have brought in a file placeholder.
  if (run.file === undefined) isPerFile(command, { files: [] });
  makeFolders(command);
  const invocation = await invocationOf(command, context.environment.of(command), run.file, context);
  context.secrets.addFrom(invocation.env);
  return { command, invocation };
}

/** Enters a command's folder, and sets up whatever reads its output. */
async function connect(command: Command, invocation: Invocation, run: CommandRun, context: Context) {
  const { cwd, copyOutput, shownArgv } = invocation;
  const script = { text: shownArgv.join(' '), isFollowed: withReports(invocation) !== undefined };
  requireFolder(cwd, command, context);
  if (run.file === undefined) context.journal.enter(cwd, context.config, context.options);
  const diagnoser = await context.openDiagnoser?.({ command, index: run.index, cwd, script });
  const tee = new Tee(context, command, diagnoser, run.parallel);
  if (copyOutput) tee.copyTo(copyOutput);
  return { diagnoser, tee, sink: isCaptured(command, run, context) ? tee.sink : undefined };
}

/** Runs a command once, with its hooks. It never throws: a fault becomes a failed verdict. */
export async function runOnce(run: CommandRun, context: Context): Promise<RunResult> {
  const hooks = new HookCaller(context.host, context.options.timeoutMs);
  let verdict = PASSED;
  let explained = false;
  const guarded = async <T>(work: () => Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (thrown) {
      explained ||= verdict.status === 'passed';
      verdict = firstFailure(verdict, context.host.signal.aborted ? CANCELLED : failWith(thrown, context, run.index));
      return undefined;
    }
  };

  const bound = await guarded(() => bind(run, hooks, context));
  const connected = bound && (await guarded(() => connect(bound.command, bound.invocation, run, context)));
  if (!bound || !connected) return { verdict, explained, invocation: bound?.invocation };
  const { command, invocation } = bound;
  const { diagnoser, tee, sink } = connected;
  const began = Date.now();
  const exit = await guarded(async () => {
    await hooks.start(command, invocation);
    const outfile = command.outfile && new Outfile(command.outfile, invocation.cwd);
    const ended = await followScript({ invocation, sink, diagnoser }, (followed, filtered) =>
      launch(command, followed, filtered, run, context),
    );
    verdict = verdictOf(ended, command.retmap);
    if (outfile) await tee.appendOutfile(outfile);
    return ended;
  });
  const started = exit !== undefined;
  await guarded(async () => tee.end());
  if (started) await guarded(() => hooks.match(command, diagnoser, tee));
  const failed = verdict.status !== 'passed';
  // An exit code that was excused does not show that the failed tests passed in the end.
  const wasExcused = Boolean(exit?.code) || EXCUSED.test(invocation.line);
  if (started && run.file === undefined)
    await guarded(async () => diagnoser?.readResults({ began, failed: failed || wasExcused }));
  const diagnosis = await guarded(async () => diagnoser?.end(failed, verdict.status === 'timed-out'));
  const ending = started ? (failed ? 'failed' : 'passed') : 'not-started';
  await guarded(() => hooks.finish(command, invocation, tee, ending, verdict.exitCode));
  // Hidden output stays hidden, and a fault of ours is the cause by itself.
  const suspects = command.hideOutput === 'always' || explained ? undefined : diagnosis?.suspects;
  const tests = command.hideOutput === 'always' ? [] : (diagnosis?.running?.tests ?? []);
  const running = verdict.status === 'timed-out' ? { tests, processes: exit?.alive ?? [] } : undefined;
  const failedLine = failed && !explained ? exit?.lastLine : undefined;
  return { verdict, explained, invocation, tee, messages: hooks.messages, ...diagnosis, suspects, failedLine, running };
}
