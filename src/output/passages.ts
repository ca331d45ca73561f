import type { Packages } from '../repo/packages.js';
import { type Announcement, announcementsIn } from './announcements.js';
import { BlockCutter, type Noted } from './blocks.js';
import { type Announced, Folders } from './folders.js';
import type { Label } from './label.js';
import { type Run, Unwrapper } from './unwrap.js';
import type { Source } from './window-cutter.js';

/** Whole clean lines in a row, each ended by LF, that share a stream and a folder. */
export interface Passage extends Source {
  /** Without labels and clocks. */
  text: string;
  /** The same lines with them. */
  printed: string;
}

interface Heard {
  end: number;
  announcement: Announcement;
  /** The next one of the same stream. */
  next?: Announcement;
}

/** Where so many lines as `lines` has end in `printed`, counted from `from`. */
function sameLinesOn(lines: string, printed: string, from: number): number {
  let end = from;
  for (let at = 0; at < lines.length; at = lines.indexOf('\n', at) + 1) end = printed.indexOf('\n', end) + 1;
  return end;
}

/** The whole way from a command's bytes to its clean lines, each with its stream and its folder. */
export class Passages {
  private readonly cutter = new BlockCutter<Announced>([], (pieces, isLast) => this.read(pieces, isLast));
  private readonly unwrapper: Unwrapper;
  private folders = new WeakMap<Label, Folders>();
  private ofScript: Announced = [];
  private position = 1;

  /** `take` gets a block of passages at a time, and the position that the output has reached. */
  constructor(
    private readonly packages: Packages,
    private readonly take: (passages: Passage[], position: number) => void,
  ) {
    this.unwrapper = new Unwrapper((prefix) => packages.isRunnersLabel(prefix));
  }

  write(chunk: Buffer): void {
    this.cutter.write(chunk);
  }

  /** The script has changed folder at this point of its output. */
  moveTo(announced: Announced): void {
    this.cutter.note(announced);
  }

  end(): void {
    this.cutter.end();
  }

  private read(pieces: Noted<Announced>[], isLast: boolean): void {
    const runs = this.unwrapper.unwrap(
      pieces.map(({ text }) => text),
      isLast,
    );
    const heard = this.announcementsOf(runs.flat());
    const passages: Passage[] = [];
    pieces.forEach(({ note }, index) => {
      // The script has gone on to another command, so what the last one announced is over.
      if (note !== this.ofScript) this.folders = new WeakMap();
      this.ofScript = note;
      for (const run of runs[index] ?? []) this.divide(run, heard.get(run) ?? [], passages);
    });
    this.take(passages, isLast ? Infinity : this.position);
  }

  private announcementsOf(runs: Run[]): Map<Run, Heard[]> {
    const byRun = new Map<Run, Heard[]>();
    const latest = new Map<Label, Heard>();
    for (const run of runs) {
      const heard: Heard[] = announcementsIn(run.text, this.packages);
      if (heard.length > 0) byRun.set(run, heard);
      for (const one of heard) {
        if (one.announcement.kind === 'ran-in' && run.label.outer)
          this.foldersOf(run.label).start(one.announcement.path);
        const before = latest.get(run.label);
        if (before) before.next = one.announcement;
        // A script's own command may be an echoed `cd`.
        if (one.announcement.kind !== 'cd') latest.set(run.label, one);
      }
    }
    return byRun;
  }

  /** Adds a run to the passages, cut wherever its folder changes. */
  private divide({ label, text, printed }: Run, heard: Heard[], passages: Passage[]): void {
    const folders = this.foldersOf(label);
    let done = 0;
    let printedDone = 0;
    const emit = (end: number, announced: Announced): void => {
      if (end === done) return;
      const lines = text.slice(done, end);
      let printedEnd = end === text.length ? printed.length : end;
      if (end < text.length && text.length < printed.length) printedEnd = sameLinesOn(lines, printed, printedDone);
      const { position } = this;
      passages.push({
        text: lines,
        printed: printed.slice(printedDone, printedEnd),
        stream: label.stream,
        announced,
        position,
      });
      this.position += printedEnd - printedDone;
      done = end;
      printedDone = printedEnd;
    };
    const emitUpTo = (end: number): void => {
      const announced = this.announcedTo(label);
      const lapse = folders.endOfEchoed(text.slice(done, end));
      if (lapse !== undefined) emit(done + lapse, announced);
      emit(end, lapse === undefined ? announced : this.announcedTo(label));
    };
    for (const { end, announcement, next } of heard) {
      emitUpTo(end);
      folders.hear(announcement, next);
    }
    emitUpTo(text.length);
  }

  private announcedTo(label: Label): Announced {
    return this.foldersOf(label).within(label.outer ? this.announcedTo(label.outer) : this.ofScript);
  }

  private foldersOf(label: Label): Folders {
    let folders = this.folders.get(label);
    if (!folders) {
      folders = new Folders(this.packages, label.outer ? this.packages.labelled(label.text, 'loosely') : []);
      this.folders.set(label, folders);
    }
    return folders;
  }
}
