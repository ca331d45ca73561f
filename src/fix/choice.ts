import { type Fix, type LineEdit, lastLineOf } from '../problem/fix.js';

const isSame = (a: LineEdit, b: LineEdit): boolean => a.line === b.line && a.before === b.before && a.after === b.after;

function linesOf(edit: LineEdit): string[] {
  return Array.from({ length: lastLineOf(edit) - edit.line + 1 }, (_, index) => `${edit.line + index} ${edit.file}`);
}

/** Edits that can all be made. Of two fixes that want the same line, the one that is offered first gets it. */
export class Choice {
  readonly byFile = new Map<string, LineEdit[]>();
  private readonly owners = new Map<string, LineEdit>();

  /** Takes all of a fix or none of it. Two problems may well have the same fix, which is then a `repeat`. */
  offer({ edits }: Fix): 'taken' | 'repeat' | 'overlap' {
    const fresh = edits.filter((edit) => {
      const owner = this.owners.get(`${edit.line} ${edit.file}`);
      return !owner || !isSame(owner, edit);
    });
    const wanted = fresh.flatMap(linesOf);
    if (new Set(wanted).size < wanted.length || wanted.some((line) => this.owners.has(line))) return 'overlap';
    for (const edit of fresh) {
      for (const line of linesOf(edit)) this.owners.set(line, edit);
      if (!this.byFile.get(edit.file)?.push(edit)) this.byFile.set(edit.file, [edit]);
    }
    return fresh.length > 0 ? 'taken' : 'repeat';
  }
}
