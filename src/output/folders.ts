import type { Packages } from '../repo/packages.js';
import { isRooted } from '../repo/paths.js';
import type { Announcement } from './announcements.js';
import type { Announced } from './line.js';
import { OpenFolders } from './open-folders.js';

const TASK = '(task)';
// What looks like the next command, or make's verdict:   + tsc   $ tsc   tsc -p .   make: *** [all] Error 2
const NEXT_COMMAND = /^(?:\++ |\$ |[a-z.][\w./-]*(?: [^:]*)?$|g?make(?:\[\d+\])?: )/;

/** A relative folder starts from where the tool that names it was running. */
function inside(outer: Announced, group: readonly string[]): string[] {
  const bases = outer[0] ?? ['.'];
  return [...new Set(group.flatMap((path) => (isRooted(path) ? path : bases.map((base) => `${base}/${path}`))))];
}

/** Follows the folder that the lines of one stream are printed from. */
export class Folders {
  private readonly open = new OpenFolders();
  private echoed?: { path: string; commands: number };
  /** The package of a script that has probably ended. */
  private lapsed: string[] = [];
  private isParallel = false;
  private known?: { outer: Announced; announced: Announced };

  /** `labelled` are the folders that the stream's label names. */
  constructor(
    private readonly packages: Packages,
    private readonly labelled: string[] = [],
  ) {}

  /** What is announced now, given what is announced to the runner of this stream. */
  within(outer: Announced): Announced {
    if (this.known?.outer === outer) return this.known.announced;
    const base = this.labelled.length > 0 ? [this.labelled] : outer;
    let announced = [...this.open.ranked().map((group) => inside(base, group)), ...base];
    if (this.echoed) announced = [inside(announced, [this.echoed.path]), ...announced];
    if (this.lapsed.length > 0) announced.push(['.'], this.lapsed);
    this.known = { outer, announced };
    return announced;
  }

  /** The whole stream was printed from this folder. */
  start(path: string): void {
    this.hear({ kind: 'enter', tool: '(start)', path }, undefined);
  }

  /** `next` is the stream's next announcement, if it has been printed yet. */
  hear(announcement: Announcement, next: Announcement | undefined): void {
    this.known = undefined;
    switch (announcement.kind) {
      case 'cd':
        this.echoed = { ...announcement };
        break;
      case 'parallel':
        this.isParallel = true;
        break;
      case 'task':
        this.startTask(this.isParallel ? [] : announcement.folders);
        break;
      case 'npm-start':
        this.startScript(announcement.name, next);
        break;
      case 'npm-failure':
        this.startTask([]);
        break;
      case 'enter':
        this.echoed = undefined;
        this.open.enter(announcement.tool, [announcement.path], announcement.makeLevel);
        break;
      case 'leave':
        this.echoed = undefined;
        this.open.leave(announcement.path);
    }
  }

  /** Nothing marks the end of an echoed command's output, so a line that looks like the next command ends it. */
  seeLine(text: string): void {
    if (this.echoed && NEXT_COMMAND.test(text) && this.echoed.commands-- <= 0) this.echoed = this.known = undefined;
  }

  private startTask(folders: string[]): void {
    this.echoed = undefined;
    this.lapsed = [];
    if (folders.length > 0) this.open.enter(TASK, folders);
    else this.open.close(TASK);
  }

  private startScript(name: string, next: Announcement | undefined): void {
    const [folder, namesake] = next?.kind === 'npm-failure' ? [next.path] : this.packages.named(name);
    if (folder === undefined || namesake !== undefined) return;
    // npm reports the failure of every workspace. So this script passed, and an error below is from what ran next.
    const hasPassed = next?.kind !== 'npm-failure' && this.packages.isWorkspace(folder);
    this.lapsed = hasPassed ? [folder] : [];
    if (!hasPassed) this.open.enter(TASK, [folder]);
  }
}
