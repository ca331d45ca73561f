import type { Command } from '../config/command.js';
import type { Warn } from '../fault.js';
import { Versions } from '../fix/versions.js';
import { findingsFrom } from '../match/patterns/function-match.js';
import type { Options } from '../options/options.js';
import type { Announced, Line } from '../output/line.js';
import { LineReader } from '../output/line-reader.js';
import { Transcript } from '../output/transcript.js';
import { Locator } from '../place/locator.js';
import { Collection, type ProblemSink } from '../problem/collection.js';
import { type TestCounts, type Tested, totalOf } from '../problem/test-counts.js';
import type { CommandResult, Suspect } from '../process/command-result.js';
import type { Stream } from '../process/log.js';
import { type Ended, ResultFinder } from '../results/finder.js';
import { KEPT_WHEN_NAMED, TOO_LONG } from './any-tool.js';
import { entriesOfFunction, entriesOfHits, type Placing } from './entries.js';
import { outputOfFailedLine } from './failed-line.js';
import { type Chosen, chooseMatchers } from './matcher-choice.js';
import { diagnose } from './passes.js';
import { runningTests } from './running-tests.js';
import { OutputScanner } from './scan.js';
import { TestRuns } from './test-runs.js';

/** What a command's output and result files tell, beside its problems. */
export interface Diagnosis extends Tested {
  suspects?: Suspect[];
  running?: CommandResult['running'];
}

/** What the commands of one run share. */
interface SharedByCommands {
  root: string;
  problems: ProblemSink;
  resultFinder: ResultFinder;
  encoding?: string;
  warn: Warn;
  repositoryPath: (path: string) => string;
  /** The counts that commands printed and wrote no result file for. */
  printedOnly: TestCounts[];
}

/** Gathers the facts of one run of a command, in flat memory, and has them diagnosed when it has ended. */
export class Diagnoser {
  readonly functions: Chosen['functions'];
  /** How much of the output, in lines, came from the lines of a script before its last. */
  passedLines = 0;
  private readonly reader: LineReader;
  private readonly scanner: OutputScanner;
  private readonly transcript: Transcript;
  private readonly logged: Collection;
  private readonly results: Collection;
  private readonly returned: unknown[] = [];
  private readonly testRuns = new TestRuns();
  private tests?: TestCounts;
  /** A batch is scanned when the next one has come, as a record may go on in that. */
  private above: Line[] = [];
  private waiting: Line[] = [];

  constructor(
    private readonly chosen: Chosen,
    private readonly placing: Placing,
    private readonly run: SharedByCommands,
  ) {
    this.functions = chosen.functions;
    this.reader = new LineReader(placing.locator.packages, (batch) => this.take(batch));
    this.scanner = new OutputScanner(chosen.makers);
    this.transcript = new Transcript(chosen.anyTool === 'always' ? KEPT_WHEN_NAMED : undefined);
    this.logged = new Collection(run.problems.isWanted);
    this.results = new Collection(run.problems.isWanted);
  }

  /** Takes the output, whole or in parts that may end anywhere. */
  write(text: string, pipe: Stream = 'stdout'): void {
    this.reader.write(text, pipe);
  }

  /** The script has changed folder at this point of its output. */
  moveTo(announced: Announced): void {
    this.reader.moveTo(announced);
  }

  get lineCount(): number {
    return this.reader.count;
  }

  /** Takes what one of the `functions` returned. */
  addReturned(returned: unknown): void {
    this.returned.push(returned);
  }

  /** Reads the result files that the command wrote, or those that no command did. */
  async readResults(which: Omit<Ended, 'cwd'> | 'remaining'): Promise<void> {
    const { resultFinder, root, warn, encoding } = this.run;
    const files = await (which === 'remaining'
      ? resultFinder.remaining(warn)
      : resultFinder.writtenBy({ ...which, cwd: this.placing.cwd }));
    if (files.length === 0) return;
    const { readResults } = await import('../results/read-results.js');
    this.tests = readResults(files, {
      ...this.placing,
      began: which === 'remaining' ? undefined : which.began,
      root,
      warn,
      encoding,
      found: (problem, testName) =>
        this.results.addEntries([structuredClone({ problem, testName, source: 'result-file' })]),
    });
  }

  /** Hands the command's problems to the run. */
  end(failed: boolean, timedOut = false): Diagnosis {
    const { chosen, placing, logged, results, transcript, run } = this;
    this.reader.end();
    this.take([]);
    logged.addEntries(entriesOfFunction(this.returned.flatMap(findingsFrom), placing));
    const found = { logged: logged.entries(), results: results.entries() };
    const lines = transcript.lines();
    const { entries, suspects } = diagnose({
      ...found,
      failed,
      passedOnRetry: !failed && this.testRuns.joinRetry(placing.script?.text),
      lines,
      ofFailedLine: failed ? outputOfFailedLine(lines, this.passedLines) : undefined,
      anyTool: chosen.anyTool,
      placing,
    });
    // Line numbers mean nothing beside those of another command.
    run.problems.addEntries(entries.map((entry) => ({ ...entry, span: undefined })));
    for (const collection of [logged, results]) run.problems.addOmitted(collection, failed);
    if (chosen.anyTool === 'always' && !transcript.isWhole) run.warn(TOO_LONG);
    const running = timedOut ? { tests: runningTests(lines), processes: [] } : undefined;
    const { runners, tests, rerunTests } = this.testRuns.end(run.root, placing.cwd, run.repositoryPath);
    return { tests: this.countOnce(tests, runners), rerunTests, suspects, running };
  }

  /** What was kept of the output. */
  lines(): Line[] {
    return this.transcript.lines();
  }

  /** Result files and printed totals tell of the same tests, so only one of them counts. */
  private countOnce(printed: TestCounts | undefined, runners: number): TestCounts | undefined {
    const { tests: read, run } = this;
    if (!read) {
      if (printed) run.printedOnly.push(printed);
      return printed;
    }
    // Of several runners, perhaps only one wrote a file.
    if (printed) return runners > 1 && totalOf(printed) > totalOf(read) ? printed : read;
    // A later command may copy the file out of a container, or make it from the log.
    const at = run.printedOnly.findIndex((tests) => totalOf(tests) === totalOf(read) && tests.failed === read.failed);
    if (at < 0) return read;
    run.printedOnly.splice(at, 1);
    return undefined;
  }

  private take(batch: Line[]): void {
    for (const line of batch) {
      this.transcript.add(line);
      this.testRuns.read(line);
    }
    const hits = this.scanner.scan({ above: this.above, own: this.waiting, below: batch });
    const output = { lines: this.above.concat(this.waiting, batch), endsMidLine: this.reader.endsMidLine };
    // A substring keeps the whole output in memory, and a copy does not.
    this.logged.addEntries(structuredClone(entriesOfHits(hits, { ...this.placing, output })));
    this.above = this.waiting;
    this.waiting = batch;
  }
}

interface DiagnosisServices extends Pick<SharedByCommands, 'root' | 'problems' | 'warn'> {
  /** What paths in the options are relative to. */
  start: string;
  repositoryPath?: (path: string) => string;
}

export type OpenDiagnoser = (
  where: { command?: Command; index: number | null } & Pick<Placing, 'cwd' | 'script'>,
) => Promise<Diagnoser>;

/**
 * Prepares the matchers for a whole run, or throws a fault for a bad option. To diagnose a log that exists already,
 * open a diagnoser with its folder, `write` its text and `end` it. `root` may be an empty folder.
 */
export async function prepareDiagnosis(
  options: Pick<Options, 'matchers' | 'patterns' | 'resultFiles' | 'encoding'>,
  { root, start, problems, warn, repositoryPath = (path) => path }: DiagnosisServices,
): Promise<OpenDiagnoser> {
  const choose = await chooseMatchers(options, start, warn);
  const locator = new Locator(root);
  const versions = new Versions(root, options.encoding);
  const resultFinder = new ResultFinder(options.resultFiles, { root, start });
  const run = { root, problems, warn, resultFinder, encoding: options.encoding, repositoryPath, printedOnly: [] };
  let previous: number | null = null;
  return async ({ command, index, cwd, script }) => {
    if (index !== previous) locator.forgetDisk();
    previous = index;
    const began = command && Date.now();
    const pipesToHead = /\|&?\s*head\b/.test(command?.words.join(' ') ?? '');
    const placing = {
      locator,
      versions,
      cwd,
      script,
      project: command?.folder ?? cwd,
      command: index,
      began,
      pipesToHead,
    };
    return new Diagnoser(await choose(command), { ...placing, hidesOutput: command?.hideOutput === 'always' }, run);
  };
}
