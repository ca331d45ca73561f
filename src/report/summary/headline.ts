import { type Problem, SEVERITIES } from '../../problem/problem.js';
import { isFailure, labelOf } from '../../process/command-result.js';
import { CUT_MARK, cut } from '../../text/cut.js';
import { counted } from '../../text/words.js';
import { leadingProblem } from '../explanation.js';
import { type Excerpt, placeText, type Report } from '../report.js';
import { failedAlike, titleOf } from './commands.js';
import { failedLegsLine } from './legs.js';
import { block, code, FOLD_END, foldStart, link, sentence } from './markdown.js';
import { factsOf, fixBlock, type Linker, noteLines, testList } from './problems.js';
import { repeatsIn } from './repeats.js';

const VERDICTS = {
  success: ['✅', 'Build passed'],
  failure: ['❌', 'Build failed'],
  'timed-out': ['⏱️', 'Build timed out'],
  cancelled: ['🚫', 'Build cancelled'],
} as const;

const WIDEST = 140;
const MOST_NOTES = 5;
const MOST_LEGS = 20;

/** `Build failed: 2 errors, 1 warning` */
export function verdictLine({ outcome, counts, commands, legs, explanation, tests }: Report): string {
  const found = SEVERITIES.flatMap((severity) => (counts[severity] > 0 ? counted(counts[severity], severity) : []));
  let verdict: string = VERDICTS[outcome][1];
  if (outcome === 'success' && !legs && commands.length === 0) verdict = 'Log read';
  if (outcome === 'success' && commands.some(({ status }) => status === 'planned'))
    verdict = 'Commands printed, none run';
  if (outcome === 'success' && tests?.failed)
    verdict += `${commands.length > 0 ? ', but' : ', and'} ${counted(tests.failed, 'test')} failed`;
  if (found.length === 0) return verdict;
  // `Build failed: 1 warning` would blame the warning.
  const areBeside = counts.error === 0 && explanation?.command !== undefined;
  return `${verdict}${areBeside ? '; also' : ':'} ${found.join(', ')}`;
}

/** A reason that opens with a command shows that as code. */
function reasonText(reason: string, { commands }: Report): string {
  const fitting = commands.map(labelOf).filter((one) => reason.startsWith(`${one} `));
  // A target called `go` fits `go build ./... failed` too.
  const [label] = fitting.sort((a, b) => b.length - a.length);
  return label ? `${code(label)} ${sentence(reason.slice(label.length + 1))}` : sentence(reason);
}

export function verdict(report: Report): string {
  const { outcome, counts, reason, explanation } = report;
  const icon = outcome === 'success' && (counts.error > 0 || report.tests?.failed) ? '⚠️' : VERDICTS[outcome][0];
  // A fault in the config, or a failure with no output, is the cause, which follows.
  const repeated = reason?.endsWith(leadingProblem(report)?.message ?? explanation?.text ?? '\0');
  return `## ${icon} ${verdictLine(report)}\n\n${reason && !repeated ? `${failedLegsLine(report) ?? reasonText(reason, report)}\n\n` : ''}`;
}

/** Source lines with a marker under the column. Tabs are kept in the marker's lead, so that it lines up. */
function sourceLines({ line, column, endLine, endColumn }: Problem, { firstLine, lines }: Excerpt): string[] {
  const width = String(firstLine + lines.length - 1).length;
  const skipped = column && column > WIDEST - 20 ? column - WIDEST / 2 : 0;
  const visible = (text: string): string => cut(skipped ? CUT_MARK + text.slice(skipped + 1) : text, WIDEST);
  return lines.flatMap((text, index) => {
    const here = firstLine + index === line;
    const shown = `${here ? '>' : ' '} ${String(firstLine + index).padStart(width)} | ${visible(text)}`.trimEnd();
    if (!here || !column || column > text.length + 1) return shown;
    const lead = text.slice(skipped, column - 1).replace(/[^\t]/gu, ' ');
    const last = Math.min(endLine === line ? (endColumn ?? column) : column, text.length, skipped + WIDEST);
    return [shown, `  ${' '.repeat(width)} | ${lead}^${'~'.repeat(Math.max(0, last - column))}`];
  });
}

/** Whether the headline leaves nothing for a list of problems to add. */
export function tellsAll(report: Report): boolean {
  return report.problems.length === 1 && (leadingProblem(report)?.notes.length ?? Infinity) <= MOST_NOTES;
}

function problemHeadline(problem: Problem, { excerpt, legs, problems }: Report, linkTo: Linker): string {
  const place = placeText(problem);
  const title = place ? `**${link(code(place), linkTo(problem))}**` : '**First error**';
  const source = excerpt?.file === problem.file ? ['', ...sourceLines(problem, excerpt)] : [];
  const body = block([`${problem.severity}: ${cut(problem.message, 3000)}`, ...source].join('\n'));
  const notes = noteLines(problem.notes.slice(0, MOST_NOTES), linkTo, '');
  const list = testList(problem);
  const tests = list && foldStart('Each failed test') + list + FOLD_END;
  const alike = repeatsIn(problems).find((repeat) => repeat.problems.includes(problem))?.problems.length;
  const elsewhere = alike ? ` and ${counted(alike - 1, 'more place')}` : '';
  return `${title}${elsewhere}${factsOf(problem, legs?.length)}\n\n${body}${fixBlock(problem)}\n${notes && `${notes}\n`}${tests}`;
}

function textHeadline({ explanation, commands }: Report): string {
  if (!explanation?.text) return '';
  const command = commands[explanation.command ?? -1];
  const isOneOfSeveral = command && (command.leg || commands.filter(({ status }) => isFailure(status)).length > 1);
  const alike = commands.filter((one) => one === command || (command && failedAlike(one, command)));
  const where = isOneOfSeveral
    ? ` · in ${alike
        .slice(0, MOST_LEGS)
        .map((one) => code(titleOf(one), 120))
        .join(', ')}`
    : '';
  return `**${explanation.likely ? 'Likely cause' : 'Cause'}**${where}\n\n${block(cut(explanation.text, 4000))}\n`;
}

/** The cause, or the first error of a run that passed. */
export function headline(report: Report, linkTo: Linker): string {
  const problem = leadingProblem(report);
  const help = report.explanation?.help;
  return (problem ? problemHeadline(problem, report, linkTo) : textHeadline(report)) + (help ? `> 💡 ${help}\n\n` : '');
}
