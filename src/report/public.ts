import type { CommandResult } from '../process/ending.js';
import { withoutFragments } from '../secret/fragments.js';
import { anyOf } from '../secret/input-words.js';
import { longestFirst, rewriteText } from '../secret/rewrite.js';
import { literally } from '../text/regexp.js';
import type { Report } from './report.js';
import { holdsInputs } from './rerun.js';

/** Replaces each command line that holds an input, wherever a text quotes it, in full or cut short. */
function commandHider(commands: CommandResult[]): (text: string) => string {
  const instead = new Map<string, string>();
  for (const { name, line = name, publicLine } of commands) {
    if (line && publicLine !== undefined) instead.set(line, publicLine);
  }
  const lines = longestFirst(instead.keys());
  // A command of one word, such as `make`, is also an ordinary word of its output.
  const asCommand = (word: string): string => `^${word}$|(?<!\\S)${word}(?= failed with | timed out| was )`;
  const patterns = lines.map((line) => (/\s/.test(line) ? literally(line) : asCommand(literally(line))));
  const pattern = new RegExp(patterns.join('|') || '(?!)', 'g');
  return (text) =>
    withoutFragments(
      text.replace(pattern, (line) => instead.get(line) ?? '***'),
      lines,
      '***',
    );
}

/**
 * The report as the API may see it. The runner masks no request, so this has none of the text of `run`, `args`, `env`
 * or `vars`, in any field. Its problems are in the same order.
 */
export function publicReport({ name, checkout, withheld = [], rerun, ...rest }: Report): Report {
  const hasInputs = withheld.length > 0 || rest.commands.some(({ publicLine }) => publicLine !== undefined);
  const repeat = rerun && holdsInputs(rerun) ? undefined : rerun;
  if (!hasInputs) return { ...rest, name, checkout, rerun: repeat };

  const [hideCommands, words] = [commandHider(rest.commands), anyOf(withheld)];
  const copy = structuredClone({ ...rest, commands: rest.commands.map((command) => ({ ...command, argv: [] })) });
  rewriteText(copy, (text) => withoutFragments(hideCommands(text).replace(words, '***'), withheld));
  for (const [index, problem] of copy.problems.entries()) {
    const { file, fix } = rest.problems[index] ?? problem;
    if (problem.file !== file) Object.assign(problem, { file: null, rawFile: problem.file });
    // Someone would commit the asterisks.
    if (fix && JSON.stringify(problem.fix) !== JSON.stringify(fix)) problem.fix = undefined;
  }
  return { ...copy, name, checkout, rerun: repeat };
}
