// The one way from what a tool proposes to a `Fix`. A fix needs proof that it was meant as a fix, is whole, and is for
// this text and no other file. Without that the problem stays, and the trace says what was missing.

import { basename, join } from 'node:path';
import type { Finding, Place } from '../match/matcher.js';
import type { Change, Hunk, PrintedDiff } from '../match/proposal.js';
import { normalizePath } from '../place/candidates.js';
import { type PlaceContext, placeFinding } from '../place/place-finding.js';
import { type Fix, type LineEdit, NO_FIX_NOTE, NOT_WHOLE } from '../problem/fix.js';
import type { Problem } from '../problem/problem.js';
import { checkoutRoot, isRooted } from '../repo/paths.js';
import { hasUndecodedBytes } from '../text/decode.js';
import { squeezed } from '../text/squeezed.js';
import { trace } from '../trace.js';
import { editOf } from './edit.js';
import type { FileText } from './file-text.js';
import { editsOfChanges } from './from-changes.js';
import { baseOf, fitHunk } from './from-hunk.js';
import { seemsToLackRows } from './lost-rows.js';
import { withMovesJoined } from './moves.js';
import { DIFF_HEADING, diffsInTestRuns } from './test-runs.js';
import { hunksBetween } from './unified.js';
import type { Versions } from './versions.js';

export interface FixContext extends PlaceContext {
  versions: Versions;
  /** When the command was started. A saved log has no such time, nor has a result file that this run did not write. */
  began?: number;
  /** The command has `| head` in it, which may cut a diff between two hunks, where nothing shows it. */
  pipesToHead?: boolean;
  /** The command's clean lines, and whether the last of them lacks its line break. */
  output?: { lines: readonly { text: string }[]; endsMidLine: boolean };
}

const NOT_DECODED = 'the file or the fix has bytes that do not decode; see `encoding`';
const TWO_FILES = 'another file of that name fits as well';
const TEST_DATA = /(?:^|\/)_*(?:fixtures?|testdata)_*\//;
const C_SOURCE = /\.(?:[ch](?:c|h|pp|xx|\+\+)?|mm?|cuh?|in[cl]|[it]pp|tcc|ino|cppm|ixx)$/i;

class Refusal {
  constructor(readonly reason: string) {}
}

function demand(proof: unknown, otherwise: string): asserts proof {
  if (!proof) throw new Refusal(otherwise);
}

function attempt<T>(prove: () => T): T | Refusal {
  try {
    return prove();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

/** The file that a place is in, unless it is outside the repository or git ignores it. */
function sourceAt(place: Place, { locator, origin }: FixContext): string | undefined {
  const { file } = locator.locate(place, origin);
  return file !== null && locator.isSource(file) ? file : undefined;
}

/** The other files that a printed path would name from some folder. */
function namesakesOf(file: string, printed: string, { locator, versions }: FixContext): FileText[] {
  const path = normalizePath(printed).replace(/^(?:\.\.?\/)+/, '');
  const files = isRooted(path) ? [] : (locator.endingLike(path)[path.split('/').length - 1] ?? []);
  return files.flatMap((other) => (other !== file && versions.onDisk(other)) || []);
}

function demandDecoded(version: FileText, edits: LineEdit[]): void {
  const isGarbled = edits.some(({ before, after }) => hasUndecodedBytes(after) && !hasUndecodedBytes(before));
  demand(version.decodes && !isGarbled, NOT_DECODED);
}

/** A compiler's suggestion, or one from a result file. Its positions mean nothing in any other text. */
function fixOfChanges(finding: Finding, changes: Change[], context: FixContext): Fix {
  const { versions, began } = context;
  demand(began !== undefined, 'it was not made in this run, so the file may have changed since');
  const paths = new Set(changes.map((change) => change.file ?? finding.file ?? ''));
  const edits = [...paths].flatMap((printed) => {
    const place: Place = printed === finding.file ? finding : { file: printed };
    const file = sourceAt(place, context);
    const disk = file === undefined ? undefined : versions.onDisk(file);
    demand(file !== undefined && disk, `${printed} is not a text file of the repository`);
    demand(!versions.changedAfter(file, began), `${file} has changed since the command began`);

    const own = changes.filter((change) => (change.file ?? finding.file) === printed);
    if (own.some((change) => 'preprocessed' in change)) {
      demand(C_SOURCE.test(file) && !disk.hasLineDirective, 'behind #line, the positions are those of another text');
    }
    const editsIn = (version: FileText): LineEdit[] | undefined => {
      const isQuoted =
        place.source === undefined || squeezed(version.lines[(place.line ?? 0) - 1]) === squeezed(place.source);
      return isQuoted ? editsOfChanges(file, version, own) : undefined;
    };
    const made = editsIn(disk);
    demand(made, 'the file does not have the text that the tool showed');
    demandDecoded(disk, made);
    const fitsAlike = (other: FileText): boolean =>
      editsIn(other)?.every(({ before }, index) => before === made[index]?.before) ?? false;
    demand(!namesakesOf(file, printed, context).some(fitsAlike), TWO_FILES);
    return made;
  });
  demand(edits.length > 0, 'it changes nothing');
  return { edits };
}

/** The edits of each hunk, as the log has them. */
function editsAsPrinted(file: string, diff: PrintedDiff, disk: FileText, context: FixContext): LineEdit[][] {
  const { output, pipesToHead } = context;
  const lastHeading = () => output?.lines.findLast(({ text }) => DIFF_HEADING.test(text))?.text;
  demand(!pipesToHead || !lastHeading()?.includes(basename(file)), NOT_WHOLE);
  const isCut = diff.broken || diff.next === 'hunk' || (diff.next === 'end' && output?.endsMidLine);
  demand(!isCut, NOT_WHOLE);
  let end = 1;
  const edits = diff.hunks.map((hunk) => {
    const fit = fitHunk(hunk, disk);
    demand(fit?.whole && fit.line >= end, NOT_WHOLE);
    demand(disk.canStore(fit.text), NOT_DECODED);
    end = fit.line + fit.count;
    const edit = editOf(file, disk, fit);
    return edit ? [edit] : [];
  });
  demand(!seemsToLackRows(diff, disk, end), NOT_WHOLE);
  return edits;
}

/** The edits from the committed text to the rewritten one, each for the printed hunk that it is in or below. */
function editsOnDisk(file: string, { hunks }: PrintedDiff, committed: FileText, disk: FileText): LineEdit[][] {
  const edits: LineEdit[][] = hunks.map(() => []);
  const changed = hunksBetween(committed.lines.join(''), disk.lines.join(''));
  for (const { oldStart, oldLines, newStart, newLines } of changed) {
    const text = disk.lines.slice(newStart - 1, newStart - 1 + newLines).join('');
    const edit = editOf(file, committed, { line: oldStart, count: oldLines, text });
    demand(edit && disk.decodes, NOT_DECODED);
    const owner = hunks.findLastIndex((hunk) => hunk.oldStart <= edit.line + 1);
    edits[Math.max(0, owner)]?.push(edit);
  }
  return edits;
}

/** The fix of each hunk of a diff. If any part of it is in doubt, the file gets none. */
function fixesOfDiff(file: string, finding: Finding, diff: PrintedDiff, base: FileText, context: FixContext) {
  const { versions, output } = context;
  const { formatter, byGit } = finding.hunk ?? {};
  demand(formatter || byGit, 'a bare diff is a comparison');
  demand(!output || !diffsInTestRuns(output.lines).has(diff.heading), 'the diff was printed in a test run');
  demand(byGit || !TEST_DATA.test(file), 'the file is test data');

  const disk = versions.onDisk(file) ?? base;
  const isRewritten = disk.digest !== base.digest;
  // The generator and `git diff` may be two commands, so this goes by the start of the whole run.
  if (isRewritten || byGit)
    demand(isRewritten && versions.changedAfter(file, performance.timeOrigin), 'this run did not rewrite the file');
  const edits = isRewritten ? editsOnDisk(file, diff, base, disk) : editsAsPrinted(file, diff, disk, context);
  demandDecoded(base, edits.flat());
  demand(/\S/.test(base.edited(edits.flat()).toString()) || !/\S/.test(base.lines.join('')), 'it would empty the file');

  const fitsAlike = (other: FileText): boolean => diff.hunks.every((hunk) => fitHunk(hunk, other));
  demand(isRewritten || !namesakesOf(file, finding.file ?? '', context).some(fitsAlike), TWO_FILES);
  const fixes = withMovesJoined(edits, formatter !== undefined);
  return new Map(diff.hunks.map((hunk, index) => [hunk, fixes[index]]));
}

/** A diff is judged once, for the file that its first fitting hunk was placed in. */
const judged = new WeakMap<PrintedDiff, { file: string; fixes: Map<Hunk, Fix | undefined> | Refusal }>();

function withFix(problem: Problem, fix: Fix | Refusal | undefined): Problem {
  if (!(fix instanceof Refusal)) return { ...problem, fix };
  trace('fix', () => `${problem.file}:${problem.line} has no fix: ${fix.reason}`);
  // The log shows a diff, so the user should hear why the patch lacks it.
  const notes = fix.reason === NOT_WHOLE ? [{ file: null, line: null, message: NO_FIX_NOTE }] : [];
  return { ...problem, notes: [...problem.notes, ...notes] };
}

function placeHunk(finding: Finding, hunk: Hunk, diff: PrintedDiff, context: FixContext): Problem | undefined {
  // Whatever folder git runs in, it names files from the top of the checkout.
  const top = hunk.byGit && checkoutRoot(context.origin.cwd);
  for (const place of [...(top ? [{ file: join(top, finding.file ?? ''), source: undefined }] : []), finding]) {
    const file = sourceAt(place, context);
    const base = file === undefined ? undefined : baseOf(file, hunk, context.versions);
    const problem = base && fitHunk(hunk, base) && placeFinding({ ...finding, ...place }, context);
    if (!problem || file === undefined) continue;

    const verdict = judged.get(diff) ?? { file, fixes: attempt(() => fixesOfDiff(file, finding, diff, base, context)) };
    judged.set(diff, verdict);
    const fixes = verdict.file === file ? verdict.fixes : new Refusal(TWO_FILES);
    const line = Math.max(1, Math.min(finding.line ?? 1, base.lines.length));
    return withFix({ ...problem, line }, fixes instanceof Refusal ? fixes : fixes.get(hunk));
  }
  trace('fix', () => `the hunk at ${finding.file}:${finding.line} fits no file`);
  return undefined;
}

/**
 * Places a finding, with the tool's correction if that is proven. A hunk that fits no file is no problem. The rest of
 * a hunk's diff must have been read before.
 */
export function placeWithFix(finding: Finding, context: FixContext): Problem | undefined {
  const { hunk, diff, proposal } = finding;
  if (hunk && diff) return placeHunk(finding, hunk, diff, context);
  const problem = placeFinding(finding, context);
  if (!problem || !proposal) return problem;
  const fix = attempt(() => fixOfChanges(finding, proposal, context));
  return withFix(problem, fix);
}
