import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { createTwoFilesPatch } from 'diff';
import fc from 'fast-check';
import { applyFixes } from '../../../src/fix/apply.js';
import { patchOf } from '../../../src/fix/patch.js';
import { Versions } from '../../../src/fix/versions.js';
import { suggestionsFor } from '../../../src/github/suggestions.js';
import { matchLog } from '../../corpus/match-log.js';
import { folderWith } from '../../support/project.js';
import { holds } from '../../support/property.js';
import { withSuggestions } from '../../support/reviews.js';

const project = folderWith();
const piece = fc.constantFrom('\t', ' ', 'a', 'b;', 'é', '漢', '😀', '```', '"', '\\', '-', '$&');
const line = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
const style = fc.record({ end: fc.constantFrom('\n', '\r\n'), hasLastEnd: fc.boolean() });

const unified = (before, after, context) =>
  createTwoFilesPatch('a.c.orig', 'a.c', before, after, undefined, undefined, { context });

/** The file that each way of taking the fixes in a log gives, where a pull request has added all of it. */
function outcomes(before, log) {
  project.write({ 'a.c': before });
  const problems = matchLog([Buffer.from(log)], { root: project.root, failed: true });
  const fixes = problems.flatMap(({ fix }) => fix ?? []);
  const versions = new Versions(project.root);

  const added = unified('', before, 0);
  const diff = new Map([['a.c', { patch: added.slice(added.indexOf('@@')) }]]);
  const comments = suggestionsFor(problems, diff, (path, at) => ({ path, line: at, exact: true }))
    .flat()
    .map(({ body, firstLine, lastLine }) => ({ body, start_line: firstLine, line: lastLine }));

  const { bytes } = patchOf(fixes, { versions, repositoryPath: (file) => file, holdsSecret: () => false });
  const skipped = applyFixes(fixes, versions, () => {}).size;
  const fixed = project.read('a.c');
  project.write({ 'a.c': before });
  if (bytes.length > 0) execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: project.root, input: bytes });
  return { skipped, fixed, patched: project.read('a.c'), suggested: withSuggestions(before, comments) };
}

const allAre = (text) => ({ skipped: 0, fixed: text, patched: text, suggested: text });
const fileOf = (lines, { end, hasLastEnd }) => ['first', ...lines].join(end) + (hasLastEnd ? end : '');

test("the patch, --ub-fix and the suggestions all give the file that a formatter's diff asks for", () => {
  const fate = fc.oneof(
    { weight: 3, arbitrary: fc.constant() },
    { weight: 1, arbitrary: fc.array(line, { maxLength: 2 }) },
  );
  const rows = fc.array(fc.tuple(line, fate), { minLength: 1, maxLength: 25, size: 'max' });
  return holds(120, rows, style, fc.boolean(), (pairs, stored, addsLastEnd) => {
    const before = fileOf(
      pairs.map(([old]) => old),
      stored,
    );
    const wanted = pairs.flatMap(([old, updated]) => updated ?? old);
    const after = fileOf(wanted, { ...stored, hasLastEnd: stored.hasLastEnd || addsLastEnd });
    // No suggestion can take away a file's last line break.
    fc.pre(after.endsWith('\n') || !before.endsWith('\n'));
    expect(outcomes(before, unified(before, after, 2))).toEqual(allAre(after));
  });
});

test("they all give the file that a compiler's ranges of bytes ask for", () => {
  const escaped = (text) => [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const rows = fc.array(fc.record({ left: line, old: line, text: line, right: line }), { minLength: 1, maxLength: 5 });
  return holds(60, rows, style, (changes, stored) => {
    const textWith = (key) =>
      fileOf(
        changes.flatMap((change) => ['between', `${change.left}${change[key]}${change.right};`]),
        stored,
      );
    const log = changes.map(({ left, old, text }, index) => {
      const [at, column] = [2 * index + 3, Buffer.byteLength(left) + 1];
      const range = `${at}:${column}-${at}:${column + Buffer.byteLength(old)}`;
      return `a.c:${at}:${column}: error: wrong\nfix-it:"a.c":{${range}}:"${escaped(text)}"\n`;
    });
    expect(outcomes(textWith('old'), log.join(''))).toEqual(allAre(textWith('text')));
  });
});
