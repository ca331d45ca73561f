import type { CommandResult } from '../process/command-result.js';
import type { Report } from '../report/report.js';
import { holdsInputs } from '../report/rerun.js';
import { escapeRegExp } from '../text/regexp.js';
import { withoutFragments } from './fragments.js';
import { isOpaque, wordReplacerOf } from './input-words.js';
import { longestFirst, rewriteText, textsIn } from './rewrite.js';
import { Secrets } from './secrets.js';
import { secretsInOutput, withoutSecretShapes } from './shapes.js';

/** A log with more is full of test data. Past this, a value is still removed where its shape or name tells it. */
const MOST_FOUND = 100;

/** Replaces each command line that holds an input, wherever a text quotes it, in full or cut short. */
function commandHider(commands: CommandResult[]): (text: string) => string {
  const instead = new Map<string, string>();
  for (const { name, line = name, failedLine, publicLine } of commands) {
    for (const text of [line, failedLine?.text]) if (text && publicLine !== undefined) instead.set(text, publicLine);
  }
  const lines = longestFirst(instead.keys());
  // A command of one word, such as `make`, is also an ordinary word of its output.
  const asCommand = (word: string): string => `^${word}$|(?<!\\S)${word}(?= failed with | timed out| was )`;
  const patterns = lines.map((line) => (/\s/.test(line) ? escapeRegExp(line) : asCommand(escapeRegExp(line))));
  const pattern = new RegExp(patterns.join('|') || '(?!)', 'g');
  return (text) =>
    withoutFragments(
      text.replace(pattern, (line) => instead.get(line) ?? '***'),
      lines,
      '***',
    );
}

/** The tokens and keys that only the output told us of. They are removed wherever else they stand, too. */
async function secretsFoundIn(report: Report): Promise<Secrets> {
  const all = [...new Set(textsIn(report))].join('\n\0\n');
  const secrets = new Secrets();
  for (const value of secretsInOutput(all).filter(isOpaque).slice(0, MOST_FOUND)) secrets.add(value);
  const { serviceTokensIn } = await import('./secretlint.js');
  for (const token of await serviceTokensIn(withoutSecretShapes(all))) secrets.add(token);
  return secrets;
}

/** The output that is not the cause stays in the job summary, which the runner masks. */
function withoutOutput({ tail, suspects, highlights, messages, rerunTests, ...command }: CommandResult): CommandResult {
  return { ...command, argv: [] };
}

/**
 * The report as the API may see it. The runner masks no request, so every check run, review and posted summary is made
 * from this. The known secrets are gone from a report already; this also removes the rest of the output, source lines
 * that are not known to be committed, the text of the inputs, and whatever has the shape of a secret. The problems
 * keep their order. A review compares each fix with the pull request's diff, so it keeps those that are unverified.
 */
export async function publicReport(report: Report, { forReview = false } = {}): Promise<Report> {
  const { name, checkout, withheld = [], rerun, excerpt, commands, problems } = report;
  const found = await secretsFoundIn(report);
  const [hideCommands, hideWords] = [commandHider(commands), wordReplacerOf(withheld)];
  const hideInputs = (text: string): string => withoutFragments(hideWords(hideCommands(text)), withheld);
  const copy: Report = structuredClone({
    ...report,
    commands: commands.map(withoutOutput),
    problems: problems.map(({ output, ...problem }) => problem),
    excerpt: excerpt?.committed ? excerpt : undefined,
    withheld: undefined,
    unlisted: undefined,
    uncompared: undefined,
  });
  rewriteText(copy, (text) => found.redact(withoutSecretShapes(hideInputs(text))));
  for (const [index, problem] of copy.problems.entries()) {
    const { file, fix } = problems[index] ?? problem;
    if (problem.file !== file) Object.assign(problem, { file: null, rawFile: problem.file });
    // A fix with a redacted part is dropped, or someone would commit the asterisks.
    if (fix && JSON.stringify(problem.fix) !== JSON.stringify(fix)) problem.fix = undefined;
    if (fix?.unverified && !forReview) problem.fix = undefined;
  }
  for (const [index, link] of copy.explanation?.links?.entries() ?? []) {
    link.diff = undefined;
    if (link.file !== report.explanation?.links?.[index]?.file) Object.assign(link, { file: null, rawFile: link.file });
  }
  // Escapes could hide the shape of a secret, and a line with asterisks would not run.
  copy.rerunTests = copy.rerunTests?.filter((line) => !line.includes('\\') && report.rerunTests?.includes(line));
  return {
    ...copy,
    name: name && withoutSecretShapes(name),
    checkout,
    rerun: rerun && holdsInputs(rerun) ? undefined : copy.rerun,
  };
}
