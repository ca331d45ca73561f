import { join } from 'node:path';
import type { Finding, Place } from '../match/matcher.js';
import type { Change, Hunk } from '../match/proposal.js';
import { settle } from '../place/settle.js';
import type { Fix, LineEdit } from '../problem/fix.js';
import type { Problem } from '../problem/problem.js';
import { checkoutRoot } from '../repo/paths.js';
import { squeezed } from '../text/squeezed.js';
import type { FileText } from './file-text.js';
import { editsOfChanges } from './from-changes.js';
import { fitHunk } from './from-hunk.js';
import type { Versions } from './versions.js';

type Context = Parameters<typeof settle>[1] & {
  versions: Versions;
  /** When the tool wrote its findings to a file. Their ranges mean nothing in a source that was edited since. */
  writtenAt?: number;
};

/** The file that a place is in, unless it is outside the repository or git ignores it. */
function sourceAt(place: Place, { locator, origin }: Context): string | undefined {
  const { file } = locator.locate(place, origin);
  return file !== null && locator.isSource(file) ? file : undefined;
}

/** A range says nothing of the text in it, so the line that the tool quoted must show which version it read. */
function versionQuoted(file: string, { line, source }: Place, versions: Versions): FileText | undefined {
  const disk = versions.onDisk(file);
  const agrees = (version?: FileText): boolean => squeezed(version?.lines[(line ?? 0) - 1]) === squeezed(source);
  if (source === undefined || agrees(disk)) return disk;
  const committed = versions.committed(file);
  return agrees(committed) ? committed : undefined;
}

function fixOf(finding: Finding, changes: Change[], context: Context): Fix | undefined {
  const edits: LineEdit[] = [];
  const home = sourceAt(finding, context);
  const files = changes.map(({ file = finding.file }) => (file === finding.file ? home : sourceAt({ file }, context)));
  for (const file of new Set(files)) {
    if (file === undefined || context.versions.wasEditedAfter(file, context.writtenAt ?? Infinity)) return undefined;
    const version = versionQuoted(file, file === home ? finding : {}, context.versions);
    const own = changes.filter((_, index) => files[index] === file);
    const made = version && editsOfChanges(file, version, own);
    if (!made) return undefined;
    edits.push(...made);
  }
  return edits.length > 0 ? { edits } : undefined;
}

function settleHunk(finding: Finding, hunk: Hunk, context: Context): Problem | undefined {
  // Whatever folder git runs in, it names files from the top of the checkout.
  const top = hunk.byGit && checkoutRoot(context.origin.cwd);
  for (const place of [...(top ? [{ file: join(top, finding.file ?? ''), source: undefined }] : []), finding]) {
    const file = sourceAt(place, context);
    const fit = file === undefined ? undefined : fitHunk(file, hunk, context.versions);
    const problem = fit && settle({ ...finding, ...place }, context);
    if (problem) return { ...problem, line: fit.line, fix: fit.edit && { edits: [fit.edit] } };
  }
  return undefined;
}

/** Places a finding, with the tool's correction if that fits the repository's text. A hunk that does not is nothing. */
export function settleWithFix(finding: Finding, context: Context): Problem | undefined {
  if (finding.hunk) return settleHunk(finding, finding.hunk, context);
  const problem = settle(finding, context);
  const fix = problem && finding.proposal && fixOf(finding, finding.proposal, context);
  return fix ? { ...problem, fix } : problem;
}
