import { cut } from '../text/cut.js';
import { trace } from '../trace.js';
import { deduplicate } from './duplicates/deduplicate.js';
import type { Entry } from './entry.js';
import { type Problem, SEVERITIES, type Severity } from './problem.js';

const MOST_KEPT = 50_000;
/** Past this much text, problems are kept in brief, so that memory stays flat however wordy the tool is. */
const TEXT_BUDGET = 32 * 1024 * 1024;
const FEWEST_WAITING = 1000;
const OVERHEAD = 150;
const BRIEF_MESSAGE = 300;

export type Counts = Record<Severity, number>;

/** Where problems go. Nothing is read back from it or changed in it until the build has ended. */
export type ProblemSink = Pick<Collection, 'add' | 'addEntries' | 'addOmitted' | 'omitted' | 'isWanted'>;

function sizeOf({ message, notes, fix }: Problem): number {
  let size = OVERHEAD + message.length;
  for (const note of notes) size += OVERHEAD + note.message.length;
  for (const { before, after } of fix?.edits ?? []) size += OVERHEAD + before.length + after.length;
  return size;
}

function inBrief(entry: Entry): Entry {
  const message = structuredClone(cut(entry.problem.message, BRIEF_MESSAGE));
  return { ...entry, problem: { ...entry.problem, message, notes: [], fix: undefined } };
}

/** A list of problems in flat memory. When there are too many, the least important go, and are counted. */
export class Collection {
  /** Problems past the limit, once the list has been read. Their duplicates cannot be recognised, so each counts. */
  readonly omitted: Counts = { error: 0, warning: 0, notice: 0 };
  /** Those past the limit that a filter would have hidden anyway. */
  unwanted = 0;
  private readonly omittedIfPassed = { error: 0, warning: 0, notice: 0, nothing: 0 };
  private kept: Entry[] = [];
  private added: Entry[] = [];
  private addedSize = 0;
  private commands?: Map<Problem, Entry['alsoPrintedBy']>;

  constructor(readonly isWanted: (problem: Problem) => boolean = () => true) {}

  add(problem: Problem): void {
    this.addEntries([{ problem }]);
  }

  addEntries(entries: readonly Entry[]): void {
    for (const entry of entries) {
      this.added.push(entry);
      this.addedSize += sizeOf(entry.problem);
    }
    // Deduplication reads the whole list, so it runs only when the list has grown by half.
    const isDue = this.added.length > Math.max(FEWEST_WAITING, this.kept.length / 2);
    if (isDue || this.addedSize > TEXT_BUDGET / 2) this.entries();
  }

  /** Counts what the collection of one command had to leave out. */
  addOmitted(other: Collection, failed: boolean): void {
    for (const severity of SEVERITIES)
      this.omitted[severity] += other[failed ? 'omitted' : 'omittedIfPassed'][severity];
    this.unwanted += other.unwanted;
  }

  /** Without duplicates and within the limits, in the order in which they came. */
  entries(): Entry[] {
    if (this.added.length === 0) return this.kept;
    let size = 0;
    this.kept = this.mostImportant(deduplicate(this.kept.concat(this.added))).map((entry) => {
      size += sizeOf(entry.problem);
      return size > TEXT_BUDGET ? inBrief(entry) : entry;
    });
    this.added = [];
    this.addedSize = 0;
    this.commands = undefined;
    return this.kept;
  }

  /** The worst first. */
  list(): Problem[] {
    return this.ranked(this.entries()).map(({ problem }) => problem);
  }

  /** All the commands that printed a problem of the list. Its `command` is only the first. */
  printedBy(problem: Problem): (number | null)[] {
    this.commands ??= new Map(this.kept.map((entry) => [entry.problem, entry.alsoPrintedBy]));
    return [problem.command, ...(this.commands.get(problem) ?? [])];
  }

  private isHidden(problem: Problem): boolean {
    return problem.severity !== 'error' && !this.isWanted(problem);
  }

  /** Errors, warnings, notices, and last whatever a filter will hide. */
  private ranked(entries: Entry[]): Entry[] {
    const ranks: Record<Severity | 'hidden', Entry[]> = { error: [], warning: [], notice: [], hidden: [] };
    for (const entry of entries) ranks[this.isHidden(entry.problem) ? 'hidden' : entry.problem.severity].push(entry);
    return ranks.error.concat(ranks.warning, ranks.notice, ranks.hidden);
  }

  private mostImportant(entries: Entry[]): Entry[] {
    if (entries.length <= MOST_KEPT) return entries;
    const dropped = new Set(this.ranked(entries).slice(MOST_KEPT));
    trace('limit', () => `${dropped.size} problems past the first ${MOST_KEPT} are only counted`);
    for (const { problem, ifPassed } of dropped) {
      if (this.isHidden(problem)) this.unwanted++;
      else {
        this.omitted[problem.severity]++;
        this.omittedIfPassed[ifPassed ?? problem.severity]++;
      }
    }
    return entries.filter((entry) => !dropped.has(entry));
  }
}
