import { REPORT } from '../plan/script-reports.js';
import type { Announced } from './line.js';

const OPENING = Buffer.from(REPORT.opening);
const MARK = REPORT.closing.charCodeAt(0);
const LONGEST_REPORT = 8 * 1024;
const MOST_SHELLS = 64;

type ScriptReport = { folders: Announced } | { line: number; firstWord: string };

/** Takes a script's reports of its folder and its line out of its output. */
export class ScriptReports {
  private held: Buffer = Buffer.alloc(0);
  private readonly shells = new Map<string, { depth: number; folder: string }>();

  constructor(private readonly cwd: string) {}

  /** The output, and between its parts where the script has moved to. */
  write(chunk: Buffer): (Buffer | ScriptReport)[] {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    const parts: (Buffer | ScriptReport)[] = [];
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
      parts.push(bytes.subarray(copied, at), this.parse(bytes.toString('utf8', at + OPENING.length, end)));
      copied = end + 1;
    }
    this.held = Buffer.from(bytes.subarray(hold));
    return [...parts, bytes.subarray(copied, hold)];
  }

  /** What was held back and turned out to be no report. */
  end(): Buffer {
    return this.held;
  }

  private parse(report: string): ScriptReport {
    const [kind, ...fields] = report.split(REPORT.separator);
    return kind === 'cd'
      ? { folders: this.foldersAfter(fields) }
      : { line: Number(fields[0]), firstWord: fields[1] ?? '' };
  }

  /** A shell waits for its subshells, of which several may run at once. */
  private foldersAfter([depth = '', process, folder]: string[]): Announced {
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
