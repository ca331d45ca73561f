import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import type { BuildLog, Sink } from '../process/log.js';
import { Writer } from '../process/writer.js';
import { isAct } from './server.js';

// ::error::boom      note: ##[group]
const MAY_BE_COMMAND = /^[\s\u0085]*::|##\[/m;

/**
 * The step's log. The runner obeys `::commands::` in whatever is printed, so the build's output goes out with commands
 * suspended, and on stdout, as the runner keeps no order between the streams.
 */
export class StepLog implements BuildLog {
  readonly hidesCommands = true;
  private readonly writer = new Writer(() => process.stdout);
  /** While commands are suspended, the word that resumes them. The build cannot guess it. */
  private resumeWord?: string;
  /** Applied to all text of our own, so that the runner can mask it. */
  maskable = (text: string): string => text;

  readonly output: Sink = (chunk) => {
    this.suspend();
    return this.writer.write(chunk);
  };

  readonly say = (text: string): void => {
    // The runner echoes each suspension, so a line that can do no harm gets none.
    if (MAY_BE_COMMAND.test(text)) this.suspend();
    this.writer.line(this.maskable(text));
  };

  readonly tell = this.say;

  /** act has no groups, and would show the commands as unknown. */
  openGroup(title: string): void {
    if (isAct()) this.say(`upbuild: running ${title}`);
    else this.command(() => core.startGroup(this.maskable(title)));
    // From here on a config's hooks may print too.
    this.suspend();
  }

  closeGroup(): void {
    // Only what goes through us is known to have ended its line.
    this.writer.write('\n');
    if (!isAct()) this.command(core.endGroup);
  }

  mask(value: string): void {
    if (!value) return;
    const wasSuspended = this.resumeWord !== undefined;
    this.command(() => core.setSecret(value));
    if (wasSuspended) this.suspend();
  }

  /** Runs toolkit calls that print workflow commands. */
  command<T>(issue: () => T): T {
    this.writer.endLine();
    if (this.resumeWord) this.writer.line(`::${this.resumeWord}::`);
    this.resumeWord = undefined;
    return issue();
  }

  /** Prints a workflow command that the toolkit has no call for. */
  issue(line: string): void {
    this.command(() => this.writer.line(line));
  }

  flushed(): Promise<void> {
    this.command(() => {});
    return this.writer.flushed();
  }

  private suspend(): void {
    if (this.resumeWord) return;
    this.resumeWord = randomUUID();
    this.writer.line(`::stop-commands::${this.resumeWord}`);
  }
}
