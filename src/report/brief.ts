// Says why a run failed, for a person or a coding agent, in plain text of a fixed size.
import { stripVTControlCharacters } from 'node:util';
import { groupBy } from '../group-by.js';
import { repeatsLast } from '../judge/order.js';
import { describeTests } from '../problem/test-counts.js';
import { type CommandResult, describeEnd, type Highlight, labelOf } from '../process/ending.js';
import { CUT_MARK, cut } from '../text/cut.js';
import { counted } from '../text/words.js';
import { fixDiff } from './fix-diff.js';
import type { Report } from './report.js';
import { problemList } from './terminal.js';

const BRIEF_BYTES = 8 * 1024;
/** The most that each part may take. The quoted output gets all that they leave. */
const SHARES = { heading: 700, cause: 1300, problems: 1600, fixes: 800, others: 1200, rerun: 700, warnings: 400 };
const LONGEST_LINE = 400;
const MOST_QUOTED_STEPS = 3;

/** Nothing from a log may move the cursor, reorder the text, or be taken for a command by a runner that shows it. */
function plain(line: string): string {
  const text = stripVTControlCharacters(line).replace(/(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, '');
  return cut(
    text
      .replaceAll('##[', '## [')
      .replace(/^(\s*)::/, '$1: :')
      .trimEnd(),
    LONGEST_LINE,
  );
}

const sizeOf = (lines: string[]): number => lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0);
const indented = (text = ''): string[] => (text ? text.split('\n').map((line) => `  ${line}`) : []);

/** A title and as many lines as fit, or nothing if there are none. */
function section(title: string[], body: string[], bytes: number): string[] {
  const lines = [...title, ...body.slice(0, bytes)].map(plain);
  let room = bytes - sizeOf([`  ${CUT_MARK} 1,000,000 more lines`, '']);
  const kept = lines.filter((line) => {
    room -= sizeOf([line]);
    return room >= 0;
  });
  const more = title.length + body.length - kept.length;
  return body.length === 0 ? [] : [...kept, ...(more > 0 ? [`  ${CUT_MARK} ${counted(more, 'more line')}`] : []), ''];
}

/** The best lines that fit, in the order in which they were printed. */
function quoted(title: string, highlights: Highlight[], bytes: number): string[] {
  const render = (count: number): string[] => {
    const lines = highlights.slice(0, count).sort((a, b) => a.position - b.position);
    const body = lines.flatMap(({ position, text }, at) => [
      ...(position > (lines[at - 1]?.position ?? -1) + 1 ? [`  ${CUT_MARK}`] : []),
      plain(`  ${text}`),
    ]);
    return count === 0 ? [] : [plain(title), ...body, ''];
  };
  let count = highlights.length;
  while (count > 0 && sizeOf(render(count)) > bytes) count--;
  return render(count);
}

/** One line on why a step failed. Steps that have the same one failed for the same reason. */
function gistOf(command: CommandResult, index: number, { problems }: Report): string {
  if (command.status !== 'failed' || command.messages) return command.messages?.[0] ?? describeEnd(command);
  const errors = problems.filter(
    ({ severity, legs }) => severity === 'error' && (!legs || legs.includes(command.leg ?? '')),
  );
  const error = errors.find((one) => !one.incidental) ?? errors.find((one) => one.command === index);
  const isSecondary = command !== undefined && error?.command !== index && error?.legs?.length === 1;
  return (!isSecondary && error?.message.split('\n', 1)[0]) || (command.suspects?.[0]?.line ?? describeEnd(command));
}

function heading(command: CommandResult, alike: CommandResult[], { legs, tests }: Report): string[] {
  const leg = legs?.find(({ name }) => name === command.leg);
  const others = alike.flatMap((one) => (one.leg === command.leg ? [] : (one.leg ?? [])));
  const facts = {
    Job: leg && [leg.name, leg.url].filter(Boolean).join('  '),
    'Same cause in': others.length > 0 && `${counted(others.length, 'more job')}: ${others.join('; ')}`,
    Commit: leg?.commit,
    Step: labelOf(command),
    Result:
      command.status === 'failed' && command.exitCode
        ? `Process completed with exit code ${command.exitCode}.`
        : describeEnd(command),
    Tests: tests && describeTests(tests),
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
}

/** `show` makes a path relative to the user. */
export function renderBrief(report: Report, show: (file: string) => string): string {
  const { commands, explanation, problems, cause, rerun } = report;
  const leading = problems[explanation?.problem ?? -1];
  const groups = groupBy(commands, (command) => gistOf(command, commands.indexOf(command), report));
  const lead = commands[leading?.command ?? explanation?.command ?? 0];
  if (!lead) return 'No job of this run failed.';
  const others = [...groups].filter(([, alike]) => !alike.includes(lead));
  const alike = [...groups.values()].find((group) => group.includes(lead)) ?? [];

  const told = leading?.message ?? explanation?.text ?? '';
  const advice = [...(lead.messages ?? []), explanation?.help ?? []].flat();
  const errors = problems.filter(({ severity }) => severity === 'error');
  const listed = repeatsLast(errors.length > 0 ? errors : leading ? problems : []);
  const opening = [
    ...section([], heading(lead, alike, report), SHARES.heading),
    ...section(
      [],
      [
        `${explanation?.likely ? 'Likely cause' : 'Cause'}: ${cause}`,
        ...advice,
        ...(told.includes('\n') ? indented(told) : []),
      ],
      SHARES.cause,
    ),
    ...section(['Problems:'], problemList({ ...report, problems: listed }, show), SHARES.problems),
    ...section(
      ['Fixes:'],
      problems
        .filter(({ fix }) => fix)
        .slice(0, 20)
        .flatMap((one) => [`${show(one.file ?? '')}:${one.line}`, ...indented(fixDiff(one))]),
      SHARES.fixes,
    ),
  ];
  const titleOf = ({ leg, ...command }: CommandResult): string => `${leg ? `${leg}: ` : ''}${labelOf(command)}`;
  const closing = [
    ...section(
      ['Also failed:'],
      others.flatMap(([gist, group]) => [`  ${group.map(titleOf).join('; ')}`, `    ${gist}`]),
      SHARES.others,
    ),
    ...section(
      ['Not read:'],
      report.warnings.map(({ message }) => `  ${message}`),
      SHARES.warnings,
    ),
    ...section([rerun ? 'To run the step again:' : 'The step ran:'], indented(rerun ?? lead.line), SHARES.rerun),
  ];

  // The step that leads gets at least half of the room, and all that the others leave.
  const room = BRIEF_BYTES - sizeOf(opening) - sizeOf(closing);
  const more = others
    .flatMap(([, [first]]) => (first?.status === 'failed' && !first.messages ? first : []))
    .slice(0, MOST_QUOTED_STEPS - 1);
  const quotes = more.flatMap((one) =>
    quoted(`Output of ${titleOf(one)}:`, one.highlights ?? [], (room / 2 / MOST_QUOTED_STEPS) * 1.5),
  );
  const own = quoted('Output of the step:', lead.highlights ?? [], room - sizeOf(quotes));
  return [...opening, ...own, ...quotes, ...closing].join('\n').trimEnd();
}
