import { helpFor } from '../cause/help.js';
import { type Cause, wasStopped } from '../judge/cause.js';
import { firstError } from '../judge/order.js';
import type { Problem } from '../problem/problem.js';
import { type CommandResult, describeEnd, labelOf } from '../process/ending.js';
import { cut } from '../text/cut.js';
import { type Explanation, placeText, type Report } from './report.js';

const LONGEST_CAUSE = 400;
const LAST_LINES = 4;

type Told = Explanation & { line: string };

function ofProblem(problem: Problem, problems: Problem[]): Told {
  const place = placeText(problem);
  const said = problem.message.split(/[\r\n]+/, 3).map((line) => line.trim());
  return { line: `${place && `${place}: `}${said.join(' ')}`, problem: problems.indexOf(problem) };
}

/** Of a command that hung or crashed, what it did last says more than any error before that. */
function ofSuddenEnd(command: CommandResult): Told {
  const end = `${labelOf(command)} ${describeEnd(command)}`;
  const last = (command.tail ?? '').split('\n').filter((line) => line.trim());
  return {
    line: last.length > 0 ? `${end}; its last line: ${last.at(-1)?.trim()}` : end,
    text: [...last.slice(-LAST_LINES), `upbuild: ${end}`].join('\n'),
  };
}

function tell(
  cause: Cause,
  { commands, problems, reason = '' }: Pick<Report, 'commands' | 'problems' | 'reason'>,
): Told {
  if (cause.problem) return ofProblem(cause.problem, problems);
  const command = commands[cause.command ?? -1];
  // A command with no signal and no suspects may have been stopped by a fault of its own hooks.
  if (command?.suspects && (wasStopped(command) || command.signal)) {
    return { ...ofSuddenEnd(command), command: cause.command };
  }
  const [suspect] = command?.suspects ?? [];
  return suspect ? { ...suspect, command: cause.command, likely: true } : { line: reason, text: reason };
}

/** Puts a cause into the words of the report. */
export function explain(
  cause: Cause | undefined,
  run: Pick<Report, 'commands' | 'problems' | 'reason'>,
): Pick<Report, 'cause' | 'explanation'> {
  if (!cause) return {};
  const { line, ...explanation } = tell(cause, run);
  const help = helpFor(cause.problem ? line : `${explanation.text}\n${run.reason}`);
  return { cause: cut(line.replace(/[\r\n]+/g, ' ').trim(), LONGEST_CAUSE), explanation: { ...explanation, help } };
}

/** The problem that the summary opens with: the cause, or the first error of a run that passed. */
export function leadingProblem({
  problems,
  explanation,
}: Pick<Report, 'problems' | 'explanation'>): Problem | undefined {
  return explanation ? problems[explanation.problem ?? -1] : firstError(problems);
}
