import type { Config } from '../config/command.js';
import { EXIT, Fault, messageOf, type Position, type Warn, type Warning } from '../fault.js';
import type { Options } from '../options/options.js';
import { relativeTo } from '../repo/paths.js';
import type { Host } from './host.js';

/** What upbuild itself tells the user. Each warning and fault is printed once. */
export class Journal {
  readonly warnings: Warning[] = [];
  private folder: string;
  private readonly told = new Set<string>();

  constructor(private readonly host: Pick<Host, 'start' | 'workspace' | 'log'>) {
    this.folder = host.start;
  }

  /** A path as this user would write it. */
  readonly show = (path: string): string => relativeTo(this.host.workspace ?? this.host.start, path);

  readonly warn: Warn = (message, at, kind) => {
    if (this.tellOnce(`${this.prefix(at)}: warning: ${message}`)) this.warnings.push({ message, at, ...kind });
  };

  /** Prints whatever was thrown, and returns it as a fault with the line that told of it. */
  fault(thrown: unknown): { fault: Fault; line: string } {
    const fault =
      thrown instanceof Fault ? thrown : new Fault(`internal error: ${messageOf(thrown)}`, undefined, EXIT.failed);
    // `NAME: command not found` stands alone, as a shell's would.
    const line = fault.exitCode === EXIT.noProgram ? fault.message : `${this.prefix(fault.at)}: ${fault.message}`;
    this.tellOnce(line);
    if (fault.advice) this.tellOnce(`${fault.advice.text}\n${fault.advice.code}`);
    if (fault !== thrown && process.env.RUNNER_DEBUG) this.host.log.tell(String(Object(thrown).stack));
    return { fault, line };
  }

  /** Tells editors, which resolve relative paths by these lines, that the folder has changed. */
  enter(folder: string, { quiet }: Pick<Config, 'quiet'>, { mode }: Options): void {
    if (folder === this.folder) return;
    this.folder = folder;
    if (!quiet) this.host.log.say(mode === 'print' ? `# cd '${folder}'` : `upbuild: Entering directory \`${folder}'`);
  }

  hasTold(line: string): boolean {
    return this.told.has(line);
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
}
