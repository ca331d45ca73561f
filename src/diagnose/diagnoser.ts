import { findSuspects } from '../cause/suspects.js';
import type { Command } from '../config/command.js';
import type { Warn } from '../fault.js';
import { Versions } from '../fix/versions.js';
import type { Finding } from '../match/matcher.js';
import { findingsFrom } from '../match/patterns/function-match.js';
import type { Options } from '../options/options.js';
import type { Announced } from '../output/folders.js';
import { Transcript } from '../output/transcript.js';
import { Locator } from '../place/locator.js';
import type { ProblemSink } from '../problem/collection.js';
import type { Problem } from '../problem/problem.js';
import type { TestCounts } from '../problem/test-counts.js';
import type { Suspect } from '../process/ending.js';
import type { Ended } from '../results/finder.js';
import { KEPT_WHEN_NAMED, problemsOfAnyTool, TOO_LONG } from './any-tool.js';
import { CommandProblems } from './command-problems.js';
import { HeldDiffs } from './held-diffs.js';
import { type Chosen, chooseMatchers } from './matcher-choice.js';
import { type ReadResults, ResultFiles } from './result-files.js';
import { Search, type SearchSetup } from './stream-search.js';

/** What a command's output and result files tell, beside its problems. */
export interface Diagnosis {
  suspects?: Suspect[];
  tests?: TestCounts;
}

/** Finds the problems in one run of a command. */
export class Diagnoser {
  readonly functions: Chosen['functions'];
  /** Streams are searched apart, as their chunks may meet in the middle of a line. */
  private readonly searches = new Map<string, Search>();
  private readonly transcript: Transcript;
  private readonly diffs = new HeldDiffs();
  private readonly found: CommandProblems;
  private readResults?: ReadResults;

  constructor(
    private readonly chosen: Chosen,
    private readonly setup: Omit<SearchSetup, 'makers' | 'transcript' | 'found'>,
    private readonly problems: ProblemSink,
    private readonly resultFiles: ResultFiles,
    private readonly warn: Warn,
  ) {
    this.transcript = new Transcript(chosen.anyTool === 'always' ? KEPT_WHEN_NAMED : undefined);
    this.found = new CommandProblems(problems);
    this.functions = chosen.functions;
  }

  write(chunk: Buffer, stream: string): void {
    this.searchOf(stream).output.write(chunk);
  }

  /** The script has changed folder at this point of its output. */
  moveTo(announced: Announced): void {
    for (const stream of ['stdout', 'stderr']) this.searchOf(stream).output.moveTo(announced);
  }

  /** Takes what one of the `functions` returned. */
  addReturned(returned: unknown): void {
    for (const finding of findingsFrom(returned)) this.searchOf('stdout').add(finding, 'functionMatch');
  }

  /** Finds the result files for `end` to read: those that the command wrote, or those that no command did. */
  async findResults(which: Omit<Ended, 'cwd'> | 'remaining'): Promise<void> {
    const { resultFiles, setup } = this;
    this.readResults = await (which === 'remaining'
      ? resultFiles.remaining()
      : resultFiles.writtenBy({ ...which, cwd: setup.cwd }));
  }

  end(failed: boolean): Diagnosis {
    for (const search of this.searches.values()) search.output.end();
    const { found, diffs, chosen, transcript, setup } = this;
    for (const { problem, ifPassed } of diffs.withoutHunks()) found.add(problem, ifPassed);
    found.decide(failed);
    const results = this.readResults?.({ ...setup, found: (problem) => this.add(problem) });
    if (results) found.withdraw(results.superseded);
    if (chosen.anyTool === 'always' || (chosen.anyTool === 'unexplained-failure' && failed && !found.explainFailure)) {
      const known = [...found.first, ...this.problems.of(setup.command)];
      for (const problem of problemsOfAnyTool(diffs.below(transcript.lines()), known, setup)) this.add(problem);
    }
    if (chosen.anyTool === 'always' && !transcript.isWhole) this.warn(TOO_LONG);
    for (const problem of diffs.decide(failed)) found.add(problem);
    return { tests: results?.tests, suspects: failed ? this.suspects() : undefined };
  }

  private suspects(): Suspect[] | undefined {
    const { suspects, incidental } = findSuspects(this.transcript.lines(), this.found.first);
    for (const error of incidental) this.problems.markIncidental(error);
    return suspects.length > 0 ? suspects : undefined;
  }

  private add(problem: Problem, finding?: Finding): void {
    if (!this.diffs.holds(problem, finding)) this.found.add(problem, finding?.ifPassed);
    if (this.found.explainFailure && this.chosen.anyTool !== 'always') this.transcript.stopSifting();
  }

  private searchOf(stream: string): Search {
    const search =
      this.searches.get(stream) ??
      new Search({
        ...this.setup,
        makers: this.chosen.makers,
        found: (problem, finding) => this.add(problem, finding),
        transcript: this.transcript,
      });
    this.searches.set(stream, search);
    return search;
  }
}

export type OpenDiagnoser = (where: { command?: Command; index: number | null; cwd: string }) => Promise<Diagnoser>;

/** Prepares the matchers for a whole run, or throws a fault for a bad option. */
export async function prepareDiagnosis(
  options: Options,
  { root, start, problems, warn }: { root: string; start: string; problems: ProblemSink; warn: Warn },
): Promise<OpenDiagnoser> {
  const choose = await chooseMatchers(options, start, warn);
  const locator = new Locator(root);
  const versions = new Versions(root);
  const resultFiles = new ResultFiles(options.resultFiles, { root, start, problems, warn });
  let previous: number | null = null;
  return async ({ command, index, cwd }) => {
    if (index !== previous) locator.forgetDisk();
    previous = index;
    return new Diagnoser(
      await choose(command),
      { locator, versions, cwd, project: command?.folder ?? cwd, command: index },
      problems,
      resultFiles,
      warn,
    );
  };
}
