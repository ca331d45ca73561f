import { onlyRepeatsFailure } from '../cause/repeats.js';
import type { Finding } from '../match/matcher.js';
import { oneLine } from '../match/tools/one-line.js';
import { Collection, type ProblemSink } from '../problem/collection.js';
import { Compactor } from '../problem/compact.js';
import { identity, lineKey, type Problem } from '../problem/problem.js';

const MOST_REMEMBERED = 2000;

type IfPassed = NonNullable<Finding['ifPassed']>;

/** A general shape may fit only some of what its tool prints, which leaves the rest to the reader for any tool. */
const explains = ({ severity, matcher, file, message }: Problem): boolean =>
  severity === 'error' && matcher !== oneLine.name && file !== null && !onlyRepeatsFailure(message);

/** The problems of one command, on their way to those of the run. Some wait to hear how the command ends. */
export class CommandProblems {
  /** The first few, against which later readers check theirs for repeats. */
  first: Problem[] = [];
  /** Whether an error of substance has been placed. */
  explainFailure = false;
  private readonly compactor = new Compactor();
  private readonly waiting = new Map<IfPassed, Collection>();

  constructor(private readonly sink: ProblemSink) {}

  add(problem: Problem, ifPassed: IfPassed = problem.severity): void {
    const isError = problem.severity === 'error';
    if (ifPassed === problem.severity) {
      this.sink.add(problem);
      if (this.first.length < MOST_REMEMBERED) this.first.push(this.compactor.copy(problem, identity(problem)));
      this.explainFailure ||= explains(problem);
    } else if (isError) {
      const queue = this.waiting.get(ifPassed) ?? new Collection();
      this.waiting.set(ifPassed, queue);
      queue.add(problem);
    }
  }

  withdraw(problems: ReadonlySet<Problem>): void {
    if (problems.size === 0) return;
    this.sink.withdraw(problems);
    const gone = new Set([...problems].map(identity));
    const knowsAll = this.first.length < MOST_REMEMBERED;
    this.first = this.first.filter((problem) => !gone.has(identity(problem)));
    if (knowsAll) this.explainFailure = this.first.some(explains);
  }

  decide(failed: boolean): void {
    // What `functionMatch` returned has no place in the output, so it could not be joined with its twin there.
    const returned = new Set(this.first.filter(({ matcher }) => matcher === 'functionMatch').map(lineKey));
    for (const [ifPassed, queue] of this.waiting) {
      const severity = failed ? 'error' : ifPassed;
      if (severity === 'nothing') continue;
      for (const problem of queue.list()) {
        if (ifPassed !== 'nothing' || !returned.has(lineKey(problem))) this.add({ ...problem, severity });
      }
      this.sink.omitted[severity] += queue.omitted.error;
    }
    this.waiting.clear();
  }
}
