import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import type { BuildLog, Sink } from '../process/log.js';
import { Writer } from '../process/writer.js';

/**
 * The step's log. The runner obeys `::commands::` in whatever is printed, so all text goes out with commands
 * suspended, and on stdout, as the runner keeps no order between the streams.
 */
export class StepLog implements BuildLog {
  private readonly writer = new Writer(() => process.stdout);
  /** While commands are suspended, the word that resumes them. The build cannot guess it. */
  private resumeWord?: string;

  readonly output: Sink = (chunk) => {
    this.suspend();
    return this.writer.write(chunk);
  };

  readonly say = (text: string): void => {
    this.suspend();
    this.writer.line(text);
  };

  readonly tell = this.say;

  openGroup(title: string): void {
    this.command(() => core.startGroup(title));
    // From here on a config's hooks may print too.
    this.suspend();
  }

  closeGroup(): void {
    // Only what goes through us is known to have ended its line.
    this.writer.write('\n');
    this.command(core.endGroup);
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
