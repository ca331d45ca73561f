import { isDependencyPath } from '../../../repo/foreign.js';
import type { Matcher, Remark } from '../../matcher.js';
import { firstOf, onLine, placeOf } from '../../reading/fields.js';
import { bareFramesOf, blockBelow, entryOf, fieldOf } from '../../reading/javascript/tap-block.js';
import { framesOf, isFrame } from '../../reading/javascript/v8-stack.js';
import { before, isBlank, linesWhile, ofTest, paragraph } from '../../reading/message-text.js';

// not ok 3 adds, from tape, and not ok 3 - adds, from node-tap
const FAILURE = /^ *not ok \d+(?: -)?(?: (?<name>.*))?$/;
// A failure that was foreseen, or a parent that fails because its own tests have
const ADDS_NOTHING = /(?:^| )# (?:TODO|SKIP|time=)/i;
const COMPARED = ['expected', 'actual', 'wanted', 'found', 'doNotWant', 'pattern'];

// ✖ cart > adds, above a file's name and an excerpt of it
const REPORTED = /^ ?✖ (?<name>\S.*)$/;
const SCRIPT = /^ {2}\S.*\.[cm]?[jt]sx? *$/;
const EXCERPT = /^(?:[> ] +\d+(?: |$)| +\| -*\^| +━*┛)/;
// A line of the diff may end in a place too, but it starts with a sign or is quoted.
const FRAME = /^ +[^\s"+-].*:\d+:\d+\)? *$/;

/** node-tap spells the place out as a map, whose keys changed in version 18. */
function assertedAt(block: string[]): Remark[] {
  const at = fieldOf(block, 'at').map((line) => line.trim());
  const [file, line, column] = [
    ['fileName', 'file'],
    ['lineNumber', 'line'],
    ['columnNumber', 'column'],
  ].map((keys) => keys.flatMap((key) => fieldOf(at, key))[0]);
  return file ? [{ ...placeOf({ file, line, column }), message: 'asserted here' }] : bareFramesOf(at);
}

function traceOf(block: string[]): Remark[] {
  const stack = fieldOf(block, 'stack');
  const frames = stack.some(isFrame) ? framesOf(stack) : bareFramesOf(stack);
  const isNew = (place: Remark) => !frames.some(({ file, line }) => file === place.file && line === place.line);
  return [...frames, ...assertedAt(block).filter(isNew)];
}

function comparisonIn(block: string[]): string {
  const values = COMPARED.flatMap((key) => entryOf(block, key)).map((line) => line.replace(/(?<=^\w+:) [|>]\S*$/, ''));
  return paragraph(fieldOf(block, 'diff')) || paragraph(values);
}

const readProtocol = onLine(FAILURE, ({ name = '' }, log) => {
  const block = blockBelow(log);
  if (!block) return undefined;
  const lines = 2 + block.length;
  if (ADDS_NOTHING.test(name)) return { lines, findings: [] };
  const frames = traceOf(block);
  // Other producers put a compiler's or a linter's own words in the block.
  if (frames.length === 0) return undefined;
  // tape leaves its own frames in every stack.
  const trace = frames.filter(({ file = '' }) => !isDependencyPath(file.replaceAll('\\', '/')));
  return { lines, findings: [{ severity: 'error', ...ofTest(name, comparisonIn(block)), trace }] };
});

/** What node-tap prints in place of TAP when it has colours. */
const readReport = onLine(REPORTED, ({ name = '' }, log) => {
  const heading = isBlank(log.line(1)) ? 2 : 1;
  if (!SCRIPT.test(log.line(heading) ?? '') || !EXCERPT.test(log.line(heading + 1) ?? '')) return undefined;
  const start = heading + 1 + linesWhile(log, heading + 1, (next) => EXCERPT.test(next)).length;
  const details = linesWhile(log, start, (next) => isBlank(next) || next.startsWith('  '));
  const trace = bareFramesOf(details.filter((next) => FRAME.test(next)));
  const text = paragraph(before(details, (next) => /^ {2}\w/.test(next)));
  const findings = [{ severity: 'error' as const, ...ofTest(name.trimEnd(), text), trace }];
  return { lines: start + details.length, findings };
});

export const tap: Matcher = {
  name: 'tap',
  readsTests: true,
  reads: 'tape and node-tap',
  aliases: ['tape', 'node-tap'],
  prefilter: { lineStart: / {0,40}(?:not ok \d|✖ )/ },
  reader: () => firstOf(readProtocol, readReport),
};
