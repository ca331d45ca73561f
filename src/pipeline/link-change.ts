import { join, posix } from 'node:path';
import { blame } from '../blame/blame.js';
import type { Services } from '../build/context.js';
import { entriesOf } from '../repo/files.js';
import { Sources } from '../repo/sources.js';
import type { Explanation, Report } from '../report/report.js';
import { trace } from '../trace.js';
import type { Build } from './obtain-build.js';

const FEW_FILES = 5;

/** What the explanation says about the change: the lines that may be behind the cause, or else a few changed files. */
export async function linkChange(
  { problems, explanation }: Pick<Report, 'problems' | 'explanation'>,
  { root, merged, verdict }: Build,
  loadChanges: Services['changes'],
): Promise<Pick<Explanation, 'links' | 'changedFiles'>> {
  const problem = problems[explanation?.problem ?? -1];
  const cause = problem ?? (explanation?.command === undefined ? undefined : explanation.text);
  if (!cause || verdict.status === 'cancelled' || problem?.matcher === 'config') return {};
  // A leg had the sources, which a merge may lack.
  const said = problem?.message ?? explanation?.text;
  const ofLeg = merged?.links.find((one) => one.cause === said)?.links;
  if (ofLeg) return { links: ofLeg };

  const changes = await loadChanges();
  if (!changes) return {};
  const sources = new Sources(root);
  const siblings = (file: string): string[] =>
    entriesOf(join(root, file, '..')).map(({ name }) => posix.join(file, '..', name));
  const blocks = changes.blocks();
  // The workspace may hold another commit than the one that was built, and its functions are then on other lines.
  const outdated = blocks.filter(
    ({ file, line, added: [text] }) => text && !sources.lines(file)?.[line - 1]?.includes(text.trim()),
  );
  const unusable = new Set(outdated.map(({ file }) => file));
  const lines = (file: string): string[] | undefined => (unusable.has(file) ? undefined : sources.lines(file));
  const links = blame(cause, blocks, { lines, siblings });
  for (const { file, line, message } of links) trace('blame', () => `${file}:${line}: ${message}`);
  if (links.length > 0) return { links };
  const { files } = changes;
  const isInChange = problem?.file && problem.line && changes.hasLines(problem.file, problem.line, problem.line);
  return files.length > 0 && files.length <= FEW_FILES && !isInChange ? { changedFiles: files } : {};
}
