import { mentionsError } from '../../cause/errors.js';
import { type CommandResult, isFailure, labelOf, type Status } from '../../process/command-result.js';
import { spelled } from '../../process/windows/exit-code.js';
import { cut } from '../../text/cut.js';
import { counted, listOfFirst } from '../../text/words.js';
import type { Report } from '../report.js';
import type { Budget } from './budget.js';
import { block, cellCode, code, FOLD_END, foldStart, htmlCode } from './markdown.js';

const ICONS: Record<Status, string> = {
  passed: '✅',
  failed: '❌',
  'timed-out': '⏱️',
  cancelled: '🚫',
  skipped: '⏭️',
  'not-run': '⏭️',
  planned: '📋',
};
const MOST_ROWS = 100;
const MOST_FILES = 20;
const MOST_OTHER_SUSPECTS = 2;

function timeOf(ms: number): string {
  const seconds = Math.round(ms / 1000);
  if (ms < 1000) return `${ms} ms`;
  return seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

function resultOf({ status, exitCode, rawExitCode, signal, files }: CommandResult): string {
  const ranToItsEnd = status === 'passed' || status === 'failed';
  const mapped = ranToItsEnd && rawExitCode !== null && rawExitCode !== exitCode;
  const details = [
    files && (files.failed.length > 0 ? `${files.failed.length} of ` : '') + counted(files.total, 'file'),
    ranToItsEnd && signal && cellCode(signal),
    mapped
      ? `exit code ${spelled(rawExitCode)} → ${spelled(exitCode)}`
      : status === 'failed' && !signal && exitCode !== null && `exit code ${spelled(exitCode)}`,
  ];
  return [`${ICONS[status]} ${status.replace('-', ' ')}`, ...details].filter(Boolean).join(' · ');
}

/** Commands that were not selected are left out. When the rows are too many, the failures keep theirs. */
export function commandTable({ commands, legs }: Report, budget: Budget): string {
  const shown = commands.filter(({ status, files }) => status !== 'skipped' || files);
  const header = budget.take(
    `${legs ? '| Leg ' : ''}| Command | Result | Time |\n${legs ? '|:--' : ''}|:--|:--|--:|\n`,
  );
  if (shown.length === 0 || !header) return '';
  const rows = new Map<CommandResult, string>();
  const failuresFirst = shown.toSorted((a, b) => Number(isFailure(b.status)) - Number(isFailure(a.status)));
  for (const command of failuresFirst.slice(0, MOST_ROWS)) {
    const { name, line, leg, exitCode, durationMs } = command;
    const label = labelOf(command);
    const what = line && name !== 'default' ? `${cellCode(label, 60)}: ${cellCode(line, 100)}` : cellCode(label, 120);
    const cells = [
      ...(legs ? [cellCode(leg ?? '', 100)] : []),
      what,
      resultOf(command),
      exitCode === null ? '' : timeOf(durationMs),
    ];
    const row = budget.take(`| ${cells.join(' | ')} |\n`);
    if (row) rows.set(command, row);
  }
  const more = shown.length > rows.size ? `And ${counted(shown.length - rows.size, 'more command')}.\n\n` : '';
  return `${header}${shown.map((command) => rows.get(command) ?? '').join('')}\n${more}`;
}

export const titleOf = (command: CommandResult): string =>
  `${command.leg ? `${command.leg}: ` : ''}${labelOf(command)}`;

/** Whether two legs have the same likeliest line. */
export const failedAlike = (a: CommandResult, b: CommandResult): boolean =>
  a.leg !== b.leg && a.suspects?.[0] !== undefined && a.suspects[0].line === b.suspects?.[0]?.line;

/** What else may be the cause: for each failed command, up to two passages that the summary does not open with. */
export function otherSuspects({ commands, explanation, problems }: Report, budget: Budget): string {
  const leading = problems[explanation?.problem ?? -1];
  const isTold = (text: string) => (leading ? mentionsError(text, leading) : explanation?.text?.includes(text));
  return commands
    .map((command) => {
      const unseen = (command.suspects ?? []).filter(({ text }) => !isTold(text));
      const others = unseen.slice(0, MOST_OTHER_SUSPECTS);
      if (others.length === 0 || command.running?.tests.length) return '';
      const title = `What else may have failed ${htmlCode(titleOf(command), 120)}`;
      return budget.take(foldStart(title) + others.map(({ text }) => block(text)).join('\n') + FOLD_END);
    })
    .join('');
}

/** The end of each failure's output. The first is unfolded, unless a problem explains the run or the cause has it all. */
export function logTails({ commands, explanation }: Report, budget: Budget): string {
  return commands
    .filter((command, index) => command.tail && !commands.slice(0, index).some((one) => failedAlike(one, command)))
    .map((command, index) => {
      const lines = (command.tail ?? '').split('\n');
      const addsMuch = explanation?.problem === undefined && !explanation?.text?.includes(command.tail ?? '');
      const fold = (count: number): string =>
        foldStart(`The last output of ${htmlCode(titleOf(command), 120)}`, index === 0 && addsMuch) +
        block(lines.slice(-count).join('\n')) +
        FOLD_END;
      return budget.take(fold(lines.length)) || budget.take(fold(5));
    })
    .join('');
}

/** The files that failed, and what the config's own templates said. */
export function commandDetails({ commands }: Report, budget: Budget): string {
  return commands
    .flatMap((command) => {
      const failed = command.files?.failed ?? [];
      const names = failed.map(({ file }) => code(file, 200));
      const said = command.messages?.join('\n');
      return [
        failed.length > 0 ? `${code(titleOf(command), 120)} failed on ${listOfFirst(MOST_FILES, names)}.\n\n` : '',
        said ? `${code(titleOf(command), 120)} says:\n\n${block(cut(said, 4000))}\n` : '',
      ];
    })
    .map((text) => budget.take(text))
    .join('');
}
