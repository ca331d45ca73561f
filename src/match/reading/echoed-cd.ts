import type { Log } from '../matcher.js';

// As make, npm or ninja echo it: cd web && tsc
const CD_AND_RUN = /^(?:[>$] )?\(?cd (?<folder>[\w./@+-]+) ?(?:&&|;)(?!.*\bcd )/;
// As `set -x` shows it, on the line above the command
const TRACED_CD = /^\++ cd (?<folder>[\w./@+-]+)$/;
// What npm, Go and Pylint print between the command and a problem
const BANNER = /^(?:$|> (?!cd )|# \S+$|\*{13} Module )/;
const MOST_BANNERS = 6;

/**
 * Follows the folder that an echoed command changed to. Nothing shows where that command's output ends, so the folder
 * holds only for an unbroken run of problems right below it.
 */
export class EchoedCd {
  private folder?: string;
  private lastLine?: string;

  /** The folder for the record of so many lines that starts at the cued one. */
  folderOf(log: Log, lines: number): string | undefined {
    let offset = -1;
    while (offset > -MOST_BANNERS && BANNER.test(log.line(offset) ?? '.')) offset--;
    const above = log.line(offset) ?? '';
    if (above !== this.lastLine) {
      const traced = above.startsWith('+') ? TRACED_CD.exec(log.line(offset - 1) ?? '') : undefined;
      this.folder = (traced ?? CD_AND_RUN.exec(above))?.groups?.folder;
    }
    let last = lines - 1;
    while (this.folder && last > 0 && log.line(last) === '') last--;
    this.lastLine = this.folder && log.line(last);
    return this.folder;
  }
}
