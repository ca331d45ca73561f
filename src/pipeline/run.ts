import type { Config } from '../config/command.js';
import type { OpenSession } from '../diagnose/diagnoser.js';
import { BuildFault, causeOf, EXIT, Fault, type Position, type Warning } from '../fault.js';
import type { Options } from '../options/options.js';
import { Collection } from '../problem/collection.js';
import type { Problem } from '../problem/problem.js';
import type { CommandResult, Verdict } from '../process/ending.js';
import { isWithin, relativeTo } from '../repo/paths.js';
import type { Excerpt, Report } from '../report/report.js';
import { Secrets } from '../secret/secrets.js';
import type { Changes, Host } from './host.js';

/** What a run gathers on its way to the report. */
export class Run {
  readonly results: CommandResult[] = [];
  readonly warnings: Warning[] = [];
  readonly secrets = new Secrets();
  readonly problems = new Collection((problem) => this.passesFilter(problem));
  /** The files that output has been copied to. */
  readonly copies = new Set<string>();
  root: string;
  tags: string[] = [];
  /** Absent when nobody wants the problems. */
  openSession?: OpenSession;
  changes?: Changes;
  /** Why the run failed first. */
  reason?: string;
  /** The config, an option or we ourselves are at fault, which no `fail-on` excuses. */
  inexcusable = false;
  /** What a merge takes over from its reports. */
  legs?: Report['legs'];
  readonly excerpts: Excerpt[] = [];
  filtered = 0;
  private folder: string;
  private changesAsked?: Promise<Changes | string>;
  private branchAsked?: Promise<string>;
  private readonly told = new Set<string>();

  constructor(
    readonly options: Options,
    readonly host: Host,
  ) {
    this.root = host.workspace ?? host.start;
    this.folder = host.start;
    for (const secret of host.secrets) this.secrets.add(secret);
    for (const variables of [process.env, options.env, options.vars]) this.noteSecrets(variables);
  }

  /** A path as this user would write it. */
  readonly show = (path: string): string => relativeTo(this.host.workspace ?? this.host.start, path);

  readonly warn = (message: string, at?: Position): void => {
    if (this.tellOnce(`${this.prefix(at)}: warning: ${message}`)) this.warnings.push({ message, at });
  };

  noteSecrets(variables: Record<string, string | undefined>): void {
    // With no report there is nothing to remove them from.
    if (this.host.wantsProblems) this.secrets.addFrom(variables);
  }

  /** Records whatever was thrown as the failure of a command, or of the run. */
  fail(thrown: unknown, command: number | null = null): Verdict {
    const fault =
      thrown instanceof Fault ? thrown : new Fault(`internal error: ${causeOf(thrown)}`, undefined, EXIT.failed);
    const { message, at, exitCode } = fault;
    // `NAME: command not found` stands alone, as a shell's would.
    const line = exitCode === EXIT.noProgram ? message : `${this.prefix(at)}: ${message}`;
    this.tellOnce(line);
    if (fault !== thrown && process.env.RUNNER_DEBUG) this.host.log.tell(String(Object(thrown).stack));
    this.reason ??= at ? line : message;
    this.inexcusable ||= !(fault instanceof BuildFault);
    if (at) this.problems.add(this.toProblem(message, at, command));
    return { status: exitCode === EXIT.timedOut ? 'timed-out' : 'failed', exitCode };
  }

  /** Whether `fail-on: never` lets the run pass, however it went. */
  excuses({ status }: Verdict): boolean {
    return this.options.failOn === 'never' && !this.inexcusable && status !== 'cancelled';
  }

  /** Tells editors, which resolve relative paths by these lines, that the folder has changed. */
  enter(folder: string, { quiet }: Pick<Config, 'quiet'>, { mode }: Options): void {
    if (folder === this.folder) return;
    this.folder = folder;
    if (!quiet) this.host.log.say(mode === 'print' ? `# cd '${folder}'` : `upbuild: Entering directory \`${folder}'`);
  }

  branch(): Promise<string> {
    this.branchAsked ??= this.host.branch();
    return this.branchAsked;
  }

  /** Fetches the diff, once. If it cannot be had and something depends on it, `otherwise` says what follows. */
  async loadChanges(otherwise?: string): Promise<Changes | undefined> {
    this.changesAsked ??= this.host.changes(this.root);
    const changes = await this.changesAsked;
    if (typeof changes !== 'string') this.changes = changes;
    else if (otherwise) this.warn(`the diff is not available (${changes}), so ${otherwise}`);
    return this.changes;
  }

  isOnChangedLine({ file, line, endLine }: Problem): boolean | undefined {
    if (file === null || line === null) return this.changes && file !== null && this.changes.hasFile(file);
    return this.changes?.hasLines(file, line, Math.max(line, endLine ?? line));
  }

  passesFilter(problem: Problem): boolean {
    const { filter } = this.options;
    if (filter === 'all' || !this.changes || problem.matcher === 'config') return true;
    // Nothing shows that an error with no place is an old one.
    if (problem.file === null) return problem.severity === 'error';
    if (filter === 'changed-lines') return this.isOnChangedLine(problem) === true;
    return this.changes.hasFile(problem.file);
  }

  private prefix(at: Position | undefined): string {
    return at ? `${this.show(at.file)}:${at.line}` : 'upbuild';
  }

  private tellOnce(line: string): boolean {
    if (this.told.has(line)) return false;
    this.told.add(line);
    this.host.log.tell(line);
    return true;
  }

  private toProblem(message: string, { file, line }: Position, command: number | null): Problem {
    const place = isWithin(this.root, file)
      ? { file: relativeTo(this.root, file) }
      : { file: null, rawFile: file, unplaced: 'it is outside the repository' };
    const range = { line, column: null, endLine: null, endColumn: null };
    return {
      ...place,
      ...range,
      severity: 'error',
      message,
      code: null,
      matcher: 'config',
      command,
      count: 1,
      notes: [],
    };
  }
}
