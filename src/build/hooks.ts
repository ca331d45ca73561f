import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Command, Ending, RunFacts } from '../config/command.js';
import type { Diagnoser } from '../diagnose/diagnoser.js';
import { BuildFault, EXIT, Fault, messageOf } from '../fault.js';
import type { Invocation } from '../plan/invocation.js';
import { fileNames } from '../plan/placeholders.js';
import { fill } from '../plan/template.js';
import { cut } from '../text/cut.js';
import { awaitUserCode, Overrun, thrownAt } from '../user-code.js';
import type { Host } from './host.js';
import type { Tee } from './tee.js';

/** After a cancellation, `functionMatch` gets this much of the runner's 10 seconds. */
const HURRIED_MS = 1000;
export const MOST_MESSAGES = 20;

/** Calls a config's own code around one run. Whatever goes wrong in it fails the build, on the config's line. */
export class HookCaller {
  /** The messages that the config's templates and scripts printed. */
  readonly messages: string[] = [];
  private readonly limits: RunFacts['limits'];

  constructor(
    private readonly host: Pick<Host, 'log' | 'signal'>,
    limitMs: number | undefined,
  ) {
    this.limits = { limitMs, signal: host.signal };
  }

  async revise(command: Command): Promise<Command> {
    const revise = command.hooks?.revise;
    return revise ? this.call('preBuild', command, revise) : command;
  }

  async start(command: Command, invocation: Invocation): Promise<void> {
    const start = command.hooks?.start;
    if (start) await this.call('startScript', command, () => start(this.facts(command, invocation, {})));
  }

  async match(command: Command, diagnoser: Diagnoser | undefined, tee: Tee): Promise<void> {
    if (!diagnoser?.functions.length) return;
    const text = tee.plainText();
    const limits = this.limits.signal.aborted ? { limitMs: HURRIED_MS } : this.limits;
    for (const match of diagnoser.functions) {
      diagnoser.addReturned(await this.call('functionMatch', command, () => match(text), limits));
    }
  }

  async finish(command: Command, invocation: Invocation, tee: Tee, ending: Ending, exitCode: number): Promise<void> {
    const { finish, streams = Infinity } = command.hooks ?? {};
    if (!finish || this.limits.signal.aborted) return;
    const last = (text: string): string => text.slice(Math.max(0, text.length - streams));
    const results = {
      stdout: last(tee.text('stdout')),
      stderr: last(tee.text('stderr')),
      exitStatus: String(exitCode),
    };
    const name = command.dialect === 'atom-build' ? 'postBuild' : `${ending === 'passed' ? 'success' : 'error'}Script`;
    await this.call(name, command, () => finish(ending, this.facts(command, invocation, results)));
  }

  private facts({ dialect }: Command, { values, env }: Invocation, results: Record<string, string>): RunFacts {
    // What is not known, such as the file of a command that has none, is empty, as it was in the editor.
    const blanks = [...fileNames(dialect), 'stdout', 'stderr', 'exitStatus'].map((name) => [name, '']);
    const all: Record<string, string> = { ...Object.fromEntries([...blanks, ...values]), ...results };
    return {
      values: all,
      env,
      limits: this.limits,
      fill: (template) => fill(template, { dialect, values: new Map(Object.entries(all)) }),
      say: (message) => {
        if (!message.trim()) return;
        this.host.log.say(message.trimEnd());
        if (this.messages.length < MOST_MESSAGES) this.messages.push(cut(message.trimEnd(), 4000));
      },
    };
  }

  private async call<T>(
    name: string,
    { at }: Command,
    work: () => T,
    limits: Partial<RunFacts['limits']> = this.limits,
  ): Promise<Awaited<T>> {
    try {
      const result = await awaitUserCode('it', work, limits);
      // Node tells of a rejection that the hook left behind only on the next turn.
      await nextTurn();
      return result;
    } catch (thrown) {
      if (thrown instanceof Fault) throw thrown;
      const exitCode = thrown instanceof Overrun ? EXIT.timedOut : EXIT.failed;
      throw new BuildFault(`${name} failed: ${messageOf(thrown)}`, (at && thrownAt(thrown, at.file)) ?? at, exitCode);
    }
  }
}
