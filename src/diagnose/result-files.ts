import type { Warn } from '../fault.js';
import type { ProblemSink } from '../problem/collection.js';
import { type Ended, type ResultFile, ResultFinder } from '../results/finder.js';
import type { Owner, ResultsRead } from '../results/read-results.js';

/** Reads the files that were found for a command. */
export type ReadResults = (command: Omit<Owner, 'root' | 'warn' | 'logged'>) => ResultsRead;

/** The result files of a whole run. The parsers are loaded only once there is a file to read. */
export class ResultFiles {
  private readonly finder: ResultFinder;

  constructor(
    asked: string[],
    private readonly run: { root: string; start: string; problems: ProblemSink; warn: Warn },
  ) {
    this.finder = new ResultFinder(asked, run);
  }

  async writtenBy(command: Ended): Promise<ReadResults | undefined> {
    return this.readerOf(await this.finder.writtenBy(command));
  }

  async remaining(): Promise<ReadResults | undefined> {
    return this.readerOf(await this.finder.remaining(this.run.warn));
  }

  private async readerOf(files: ResultFile[]): Promise<ReadResults | undefined> {
    if (files.length === 0) return undefined;
    const { readResults } = await import('../results/read-results.js');
    const { root, problems, warn } = this.run;
    return (owner) => readResults(files, { ...owner, root, warn, logged: () => problems.of(owner.command) });
  }
}
