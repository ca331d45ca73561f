// Says why a run failed, for a person or a coding agent, in plain text of a fixed size.
import { stripVTControlCharacters } from 'node:util';
import { groupBy } from '../group-by.js';
import { repeatsLast } from '../judge/order.js';
import type { Problem } from '../problem/problem.js';
import { describeTests } from '../problem/test-counts.js';
import { type CommandResult, describeEnd, labelOf } from '../process/command-result.js';
import { CUT_MARK, cutBytes } from '../text/cut.js';
import { counted } from '../text/words.js';
import { leadingProblem } from './explanation.js';
import { fixDiff } from './fix-diff.js';
import { placeText, type Report } from './report.js';
import { titleOf } from './summary/commands.js';

const BRIEF_BYTES = 8 * 1024;
/** The most bytes that each part may take. The quoted output gets all that they leave. */
const SHARES = {
  heading: 900,
  cause: 1200,
  changes: 500,
  problems: 1500,
  fixes: 700,
  others: 900,
  warnings: 400,
  tests: 1200,
  script: 700,
};
const LONGEST_LINE = 520;
const LONGEST_ITEM = 240;
const MOST_OTHERS_QUOTED = 2;

/** Makes a path relative to the user. */
type Show = (file: string) => string;

/** Nothing from a log may move the cursor, reorder the text, or be taken for a command by a runner that shows it. */
function plain(line: string, longest = LONGEST_LINE): string {
  const text = stripVTControlCharacters(line).replace(/(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, '');
  const inert = text.replaceAll('##[', '## [').replace(/^(\s*)::/, '$1: :');
  return cutBytes(inert.trimEnd(), longest);
}

const sizeOf = (lines: string[]): number => lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0);
const indented = (text = ''): string[] => (text ? text.split('\n').map((line) => `  ${line}`) : []);
const oneLine = (text: string): string => cutBytes(text.replace(/\s+/g, ' '), LONGEST_ITEM);

/** As many lines as fit under a title, or nothing if there are none. */
function section(title: string | undefined, body: string[], bytes: number): string[] {
  if (body.length === 0) return [];
  const more = (count: number): string => `  ${CUT_MARK} ${counted(count, 'more line')}`;
  const lines = title ? [plain(title)] : [];
  for (const [index, line] of body.entries()) {
    const rest = more(body.length - index);
    if (sizeOf([...lines, plain(line), rest, '']) > bytes) return [...lines, rest, ''];
    lines.push(plain(line));
  }
  return [...lines, ''];
}

/** A command that is cut short would do something else, so it is shown whole or not at all. */
function commandSection(title: string, command: string | undefined, bytes: number): string[] {
  const lines = [title, ...indented(command), ''].map((line) => plain(line, Infinity));
  return command && sizeOf(lines) <= bytes ? lines : [];
}

/** The most telling lines of a step that fit, in the order in which they were printed. */
function quoted(title: string, { highlights = [] }: CommandResult, bytes: number): string[] {
  const best = highlights.map(({ position, text }) => ({ position, text: plain(`  ${text}`) }));
  for (; best.length > 0; best.pop()) {
    const body = best
      .toSorted((a, b) => a.position - b.position)
      .flatMap(({ position, text }, at, all) =>
        position > (all[at - 1]?.position ?? -1) + 1 ? [`  ${CUT_MARK}`, text] : text,
      );
    const lines = [plain(title), ...body, ''];
    if (sizeOf(lines) <= bytes) return lines;
  }
  return [];
}

const placeOf = (problem: Problem, show: Show): string =>
  placeText({ ...problem, file: problem.file && show(problem.file) });

function problemLine(problem: Problem, show: Show): string {
  const { severity, message, code } = problem;
  return `${placeOf(problem, show) || 'upbuild'}: ${severity}: ${oneLine(message)}${code ? ` [${code}]` : ''}`;
}

/** One line on why a step failed. Steps that have the same one failed for the same reason. */
function gistOf(command: CommandResult, { commands, problems }: Report, show: Show): string {
  const { status, messages, leg, suspects } = command;
  if (messages || status !== 'failed') return messages?.[0] ?? describeEnd(command);
  const failedItsJob = commands.find((one) => one.leg === leg) === command;
  const isOwn = (problem: Problem): boolean =>
    failedItsJob
      ? !problem.incidental && (!leg || !!problem.legs?.includes(leg))
      : commands[problem.command ?? -1] === command;
  const error = problems.find((problem) => problem.severity === 'error' && isOwn(problem));
  return error ? problemLine(error, show) : (suspects?.[0]?.line ?? `${labelOf(command)} ${describeEnd(command)}`);
}

function heading(lead: CommandResult, alike: CommandResult[], { legs, tests }: Report): string[] {
  const leg = legs?.find(({ name }) => name === lead.leg);
  const others = alike.flatMap((one) => (one.leg === lead.leg ? [] : (one.leg ?? [])));
  const facts = {
    Job: leg?.name,
    Step: labelOf(lead),
    Result: lead.exitCode ? `Process completed with exit code ${lead.exitCode}.` : describeEnd(lead),
    Tests: tests && describeTests(tests),
    Commit: leg?.commit,
    Log: leg?.url,
    [`Same cause in ${counted(others.length, 'more job')}`]: others.join('; '),
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
}

function causeSection(report: Report, show: Show): string[] {
  const { explanation: { text, likely, help, links = [] } = {} } = report;
  const problem = leadingProblem(report);
  const changes = links.map(
    ({ file, line, message }) => `  ${placeText({ file: file && show(file), line })}: ${oneLine(message)}`,
  );
  const title = problem ? `Cause: ${placeOf(problem, show)}` : `${likely ? 'Likely cause' : 'Cause'}:`;
  return [
    ...section(title, [...indented(problem?.message ?? text), ...indented(problem?.output)], SHARES.cause),
    ...section('These changes may be behind it:', changes, SHARES.changes),
    ...(help ? [plain(`What to do: ${help}`), ''] : []),
  ];
}

/** Warnings are listed only if one is the cause, and errors that the build survived only if there are no others. */
function problemSections(report: Report, show: Show): string[] {
  const errors = report.problems.filter(({ severity }) => severity === 'error');
  const telling = errors.filter(({ incidental }) => !incidental);
  const leading = leadingProblem(report);
  const listed = repeatsLast([telling, errors].find((list) => list.length > 0) ?? (leading ? report.problems : []));
  const fixes = report.problems.flatMap((problem) =>
    problem.fix ? [placeOf(problem, show), ...indented(fixDiff(problem))] : [],
  );
  const lines = listed.map((problem) => problemLine(problem, show));
  return [...section('Problems:', lines, SHARES.problems), ...section('Fixes:', fixes, SHARES.fixes)];
}

export function renderBrief(report: Report, show: Show): string {
  const { commands, explanation, rerun, warnings } = report;
  const lead = commands[leadingProblem(report)?.command ?? explanation?.command ?? 0];
  if (!lead) return 'No job of this run failed.';
  const gists = new Map(commands.map((command) => [command, gistOf(command, report, show)]));
  const withoutTimes = (command: CommandResult) => gists.get(command)?.replace(/\b[\d.]{1,12} ?m?s\b/g, '');
  const groups = [...groupBy(commands, withoutTimes).values()];
  const others = groups.filter((group) => !group.includes(lead));

  const opening = [
    ...section(undefined, heading(lead, groups.find((group) => group.includes(lead)) ?? [], report), SHARES.heading),
    ...causeSection(report, show),
    ...problemSections(report, show),
  ];
  const otherLines = others.flatMap((group) => [
    `  ${oneLine(group.map(titleOf).join('; '))}`,
    `    ${gists.get(group[0] ?? lead)}`,
  ]);
  const closing = [
    ...section('Also failed:', otherLines, SHARES.others),
    ...section(
      'Note:',
      warnings.flatMap(({ message }) => indented(message)),
      SHARES.warnings,
    ),
    ...commandSection('To run only the failed tests:', lead.rerunTests?.join('\n'), SHARES.tests),
    ...section(rerun ? 'To run it again:' : "The step's script:", indented(rerun ?? lead.argv[0]), SHARES.script),
  ];

  const room = BRIEF_BYTES - sizeOf(opening) - sizeOf(closing);
  const quotes = others
    .flatMap(([first]) => (first && first.status !== 'cancelled' && !first.messages ? first : []))
    .slice(0, MOST_OTHERS_QUOTED)
    .flatMap((command) => quoted(`Output of ${titleOf(command)}:`, command, room / 4));
  const own = quoted('Output of the step:', lead, room - sizeOf(quotes));
  return [...opening, ...own, ...quotes, ...closing].join('\n').trimEnd();
}
