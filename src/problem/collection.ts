import { cut } from '../text/cut.js';
import { Compactor } from './compact.js';
import { identity, type Problem, SEVERITIES, type Severity } from './problem.js';

const MOST_KEPT = 50_000;
/** Past this much text, problems are kept in brief, so that memory stays flat however wordy the tool is. */
const TEXT_BUDGET = 32 * 1024 * 1024;
const OVERHEAD = 150;
const BRIEF_MESSAGE = 300;

export type Counts = Record<Severity, number>;

/** Where problems go as they are found. */
export type ProblemSink = Pick<Collection, 'add' | 'markIncidental' | 'omitted' | 'of' | 'withdraw'>;

/** The distinct problems of a run. When there are too many, the least important go, and are counted. */
export class Collection {
  /** Problems past the limit. Repeats among them cannot be told apart, so each counts. */
  readonly omitted: Counts = { error: 0, warning: 0, notice: 0 };
  /** Those past the limit that a filter would have hidden anyway. */
  unwanted = 0;
  private readonly known = new Map<string, Problem>();
  /** Errors, warnings, notices, and last whatever a filter will hide. */
  private readonly ranks: Problem[][] = [[], [], [], []];
  private readonly repeats = new WeakMap<Problem, Set<number | null>>();
  private readonly compactor = new Compactor();
  private text = 0;

  constructor(private readonly isWanted: (problem: Problem) => boolean = () => true) {}

  add(found: Problem): void {
    const brief = (): Problem => ({ ...found, message: cut(found.message, BRIEF_MESSAGE), notes: [], fix: undefined });
    const overBudget = this.text > TEXT_BUDGET;
    const key = identity(found);
    const known = this.known.get(key) ?? (overBudget ? this.known.get(identity(brief())) : undefined);
    if (known) {
      known.count += found.count;
      known.incidental &&= found.incidental;
      if (found.new) known.new = true;
      if (found.fix) known.fix ??= found.fix;
      if (found.legs) known.legs = [...new Set([...(known.legs ?? []), ...found.legs])];
      if (found.command !== known.command)
        this.repeats.set(known, (this.repeats.get(known) ?? new Set()).add(found.command));
      return;
    }
    const rank = this.rankOf(found);
    if (this.known.size >= MOST_KEPT && !this.makeRoomFor(rank)) {
      this.omit(found);
      return;
    }
    this.ranks[rank]?.push(overBudget ? this.keep(brief()) : this.keep(found, key));
  }

  markIncidental(problem: Problem): void {
    const known = this.known.get(identity(problem));
    if (known?.command === problem.command) known.incidental = true;
  }

  list(): Problem[] {
    return this.ranks.flat();
  }

  /** Those that one command printed. */
  of(command: number | null): Problem[] {
    return this.list().filter((problem) => this.printedBy(problem).includes(command));
  }

  /** Takes back problems that `of` gave, but for those that another command printed too. */
  withdraw(problems: ReadonlySet<Problem>): void {
    const goes = (problem: Problem): boolean => problems.has(problem) && !this.repeats.has(problem);
    for (const problem of problems) if (goes(problem)) this.known.delete(identity(problem));
    for (const [rank, kept] of this.ranks.entries()) this.ranks[rank] = kept.filter((problem) => !goes(problem));
  }

  /** All the commands that printed a problem, of which `command` is only the first. */
  printedBy(problem: Problem): (number | null)[] {
    return [problem.command, ...(this.repeats.get(problem) ?? [])];
  }

  private keep(found: Problem, key = identity(found)): Problem {
    for (const { file, rawFile, message } of [found, ...found.notes]) {
      this.text += OVERHEAD + message.length + (file ?? rawFile ?? '').length;
    }
    for (const { before, after } of found.fix?.edits ?? []) this.text += OVERHEAD + before.length + after.length;
    const problem = this.compactor.copy(found, key);
    this.known.set(key, problem);
    return problem;
  }

  private rankOf(problem: Problem): number {
    const hidden = problem.severity !== 'error' && !this.isWanted(problem);
    return hidden ? SEVERITIES.length : SEVERITIES.indexOf(problem.severity);
  }

  private makeRoomFor(rank: number): boolean {
    const least = this.ranks.findLastIndex((problems) => problems.length > 0);
    const dropped = least > rank ? this.ranks[least]?.pop() : undefined;
    if (!dropped) return false;
    this.known.delete(identity(dropped));
    this.omit(dropped);
    return true;
  }

  private omit(problem: Problem): void {
    if (this.rankOf(problem) < SEVERITIES.length) this.omitted[problem.severity]++;
    else this.unwanted++;
  }
}
