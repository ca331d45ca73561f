import { helpFor } from '../cause/help.js';
import { type Cause, wasStopped } from '../judge/cause.js';
import { firstError } from '../judge/order.js';
import type { Problem } from '../problem/problem.js';
import { type CommandResult, describeEnd, labelOf } from '../process/command-result.js';
import { cut } from '../text/cut.js';
import { type Explanation, placeText, type Report } from './report.js';

const LONGEST_CAUSE = 400;
const LAST_LINES = 4;
// com.acme.PriceTest.splits: org.opentest4j.AssertionFailedError: expected: <4> but was: <3>
const JUNIT_FAILURE =
  /^(?<test>[^\n]{1,300}?)(?:: |\n)(?:[a-z]\w*\.)+(?:Assertion(?:Failed)?Error|ComparisonFailure): (?<comparison>.+)/;

type Explained = Pick<Report, 'commands' | 'problems' | 'reason'>;
type WordedCause = Explanation & { line: string };

const endOf = (command: CommandResult): string => `${labelOf(command)} ${describeEnd(command)}`;

/** A JUnit test's name and its exception's can fill a whole line, so what was compared is put before them. */
export const comparisonFirst = (message: string): string => message.replace(JUNIT_FAILURE, '$<comparison> ($<test>)');

function ofProblem(problem: Problem, problems: Problem[]): WordedCause {
  const place = placeText(problem);
  const said = comparisonFirst(problem.message)
    .split(/[\r\n]+/, 3)
    .map((line) => line.trim());
  return { line: `${place && `${place}: `}${said.join(' ')}`, problem: problems.indexOf(problem) };
}

/** `Still running: the test TestDrain` */
function stillRunning({ running }: CommandResult): string | undefined {
  const { tests = [], processes = [] } = running ?? {};
  const names = tests.length > 0 ? `the test${tests.length > 1 ? 's' : ''} ${tests.join(', ')}` : processes.join(', ');
  return names ? `Still running: ${names}` : undefined;
}

/** Of a command that hung, what it did last says more than any error before that. */
function ofStopped(command: CommandResult): WordedCause | undefined {
  // Where the test is known, the last lines are only its runner's answer to our signal.
  const tail = command.running?.tests.length ? '' : (command.tail ?? '');
  const last = tail.split('\n').filter((line) => line.trim());
  const running = stillRunning(command);
  if (!running && last.length === 0) return undefined;
  const end = running ? `${endOf(command)}. ${running}` : endOf(command);
  const shown = [...last.slice(-LAST_LINES), `upbuild: ${endOf(command)}`];
  return {
    line: last.length > 0 ? `${end}; its last line: ${last.at(-1)?.trim()}` : end,
    text: (running ? [running, ...shown] : shown).join('\n'),
  };
}

function ofCommand(command: CommandResult): WordedCause | undefined {
  if (wasStopped(command)) return ofStopped(command);
  const [suspect] = command.suspects ?? [];
  if (!suspect || !command.signal) return suspect && { ...suspect, likely: true };
  const end = endOf(command);
  return { line: `${end}: ${suspect.line}`, text: `${suspect.text}\nupbuild: ${end}`, likely: true };
}

function wordCause({ problem, command: index }: Cause, { commands, problems, reason = '' }: Explained): WordedCause {
  if (problem) return ofProblem(problem, problems);
  const command = commands[index ?? -1];
  const told = command && ofCommand(command);
  return told ? { ...told, command: index } : { line: reason, text: reason };
}

/** Puts a cause into the words of the report. */
export function explain(cause: Cause | undefined, run: Explained): Pick<Report, 'cause' | 'explanation'> {
  if (!cause) return {};
  const { line, ...explanation } = wordCause(cause, run);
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
