import { workflowCommand } from '../match/tools/workflow-command.js';
import type { Problem } from '../problem/problem.js';
import { detached } from '../text/cut.js';

const MOST_REMEMBERED = 2000;

const oneSaysTheOther = (a: string, b: string): boolean => a.includes(b.split('\n', 1)[0] ?? '');

/** Under Actions some tools print each problem twice: in their own form, and as an `::error` line. */
export class Echoes {
  private readonly seen = new Map<string, { isCommand: boolean; message: string }>();

  /** Whether the problem has been seen already, in the other form. */
  repeats({ file, line, severity, matcher, message }: Problem): boolean {
    const isCommand = matcher === workflowCommand.name;
    const place = `${severity} ${line} ${file}`;
    const other = this.seen.get(place);
    if (!other && this.seen.size < MOST_REMEMBERED) {
      this.seen.set(place, { isCommand, message: detached(message.slice(0, 1000)) });
    }
    if (!other || other.isCommand === isCommand) return false;
    return oneSaysTheOther(message, other.message) || oneSaysTheOther(other.message, message);
  }
}
