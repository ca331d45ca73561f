import type { Command } from '../config/command.js';
import { tagsOf } from '../plan/select.js';
import { counted } from '../text/words.js';
import { placeText, type Report } from './report.js';

const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ');

/** `file:line:col: severity: message`, which editors can jump through. `show` makes a path relative to the user. */
export function problemLines({ problems, omitted }: Report, show: (file: string) => string): string[] {
  const lines = problems.map((problem) => {
    const { file, line, column, severity, message, code, unplaced } = problem;
    const text = `${oneLine(message)}${code ? ` [${code}]` : ''}`;
    if (file !== null) return `${show(file)}:${line ?? 1}:${column ?? 1}: ${severity}: ${text}`;
    // Not in the same form, or an editor would open a file that we know to be wrong.
    const where = problem.rawFile ? ` (at ${placeText(problem).replace(/:(\d+).*/, ', line $1')}; ${unplaced})` : '';
    return `upbuild: ${severity}: ${text}${where}`;
  });
  const more = omitted.error + omitted.warning + omitted.notice;
  return more > 0 ? [...lines, `upbuild: and ${counted(more, 'more problem')}`] : lines;
}

/** The closing lines of a failure. They do not open with a place, so an editor's list does not get the cause twice. */
export function causeLines({ cause, explanation }: Report, show: (file: string) => string): string[] {
  if (cause === undefined) return [];
  const help = explanation?.help === undefined ? [] : [`upbuild: ${explanation.help}`];
  const links = (explanation?.links ?? []).flatMap(({ file, line, message }) =>
    file === null ? [] : `upbuild: the change at ${show(file)}:${line} may be behind it: ${oneLine(message)}`,
  );
  return [...links, `upbuild: ${explanation?.likely ? 'likely cause' : 'cause'}: ${cause}`, ...help];
}

const wordsOf = ({ words, defaults }: Command): string => oneLine([...words, ...defaults].join(' ').trim());

/** Each tag, and under it its commands and where they come from. */
export function tagList(commands: Command[], show: (file: string) => string): string[] {
  const enabled = commands.filter(({ disabled }) => !disabled);
  const describe = (command: Command): string => {
    const facts = [command.at && `${show(command.at.file)}:${command.at.line}`, command.manual ? 'manual' : 'default'];
    return `    ${wordsOf(command)}  (${facts.filter(Boolean).join(', ')})`;
  };
  const untagged = enabled.filter(({ tags }) => tags.length === 0);
  return [
    ...tagsOf(commands).flatMap((tag) => [tag, ...enabled.filter(({ tags }) => tags.includes(tag)).map(describe)]),
    ...(untagged.length > 0 ? ['(no tag)', ...untagged.map(describe)] : []),
  ];
}
