import { REPORT } from '../plan/folder-reports.js';
import type { Announced } from './line.js';

const OPENING = Buffer.from(REPORT.opening);
const MARK = REPORT.closing.charCodeAt(0);
const LONGEST_REPORT = 8 * 1024;
const MOST_SHELLS = 64;

/** Takes a script's reports of its folder out of its output. */
export class ScriptFolders {
  private held: Buffer = Buffer.alloc(0);
  private readonly shells = new Map<string, { depth: number; folder: string }>();

  constructor(private readonly cwd: string) {}

  /** The output, and between its parts the folders that the script has moved to. */
  write(chunk: Buffer): (Buffer | Announced)[] {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    const parts: (Buffer | Announced)[] = [];
    let copied = 0;
    let hold = bytes.length;
    for (let at = bytes.indexOf(MARK); at >= 0; at = bytes.indexOf(MARK, Math.max(at + 1, copied))) {
      const head = bytes.subarray(at, at + OPENING.length);
      if (!head.equals(OPENING.subarray(0, head.length))) continue;
      const end = bytes.indexOf(MARK, at + 1);
      if (end < 0) {
        if (bytes.length - at < LONGEST_REPORT) hold = at;
        break;
      }
      parts.push(bytes.subarray(copied, at), this.hear(bytes.toString('utf8', at + OPENING.length, end)));
      copied = end + 1;
    }
    this.held = Buffer.from(bytes.subarray(hold));
    return [...parts, bytes.subarray(copied, hold)];
  }

  /** What was held back and turned out to be no report. */
  end(): Buffer {
    return this.held;
  }

  /** A shell waits for its subshells, of which several may run at once. */
  private hear(report: string): Announced {
    const [depth = '', process, folder] = report.split(REPORT.separator);
    const shell = `${depth} ${process}`;
    if (!folder) this.shells.delete(shell);
    else if (this.shells.size < MOST_SHELLS || this.shells.has(shell))
      this.shells.set(shell, { depth: Number(depth), folder });
    const open = [...this.shells.values()];
    const deepest = Math.max(...open.map((one) => one.depth));
    const folders = new Set(open.filter((one) => one.depth === deepest).map((one) => one.folder));
    return [...folders].every((one) => one === this.cwd) ? [] : [[...folders]];
  }
}
