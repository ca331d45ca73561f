import { workflowCommand } from '../match/tools/workflow-command.js';
import type { Problem } from '../problem/problem.js';
import { detached } from '../text/cut.js';

const MOST_REMEMBERED = 2000;

const oneSaysTheOther = (a: string, b: string): boolean => a.includes(b.split('\n', 1)[0] ?? '');

type Seen = Pick<Problem, 'matcher' | 'rawFile' | 'column' | 'message'>;

/** An `::error` line often lacks the column. Between two other forms, it tells two problems of one line apart. */
function areTwoForms(a: Seen, b: Seen): boolean {
  if (a.matcher === b.matcher) return false;
  if (a.matcher === workflowCommand.name || b.matcher === workflowCommand.name) return true;
  return a.rawFile === b.rawFile && a.column !== null && a.column === b.column && a.message !== b.message;
}

/** Some tools print a problem twice: in their own form and, under Actions, as an `::error` line; or in two of their own. */
export class Echoes {
  private readonly seen = new Map<string, Seen>();

  /** Whether the problem has been seen already, in another form. */
  repeats(problem: Problem): boolean {
    const { file, rawFile, line, column, severity, matcher, message } = problem;
    const place = `${severity} ${line} ${file}`;
    const other = this.seen.get(place);
    if (!other && this.seen.size < MOST_REMEMBERED) {
      this.seen.set(place, {
        matcher,
        rawFile: rawFile && detached(rawFile),
        column,
        message: detached(message.slice(0, 1000)),
      });
    }
    if (!other || !areTwoForms(problem, other)) return false;
    return oneSaysTheOther(message, other.message) || oneSaysTheOther(other.message, message);
  }
}
