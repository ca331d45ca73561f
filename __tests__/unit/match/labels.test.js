import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { patternScanners } from '../../../src/match/patterns/pattern.js';
import { clean } from '../../../src/output/clean.js';
import { layOut, loadCases, ROOT } from '../../corpus/cases.js';
import { matchLog } from '../../corpus/match-log.js';
import { folderWith, numbered } from '../../support/project.js';
import { holds } from '../../support/property.js';

const linesOf = (text) => text.slice(0, -1).split('\n');
const bytesOf = (lines) => [Buffer.from(`${lines.join('\n')}\n`)];
const read = ({ stem }) => clean(readFileSync(`${stem}.log`, 'utf8'));

// It takes a few lines to tell a label from a tool's own words.
const samples = loadCases().filter((sample) => linesOf(read(sample)).length > 3 && read(sample).includes('\n '));

const two = (n) => String(n % 60).padStart(2, '0');
const CLOCKS = [
  () => '',
  (n) => `2031-05-17T09:${two(Math.floor(n / 60))}:${two(n)}.${1000000 + n}Z `,
  (n) => `[2031-05-17T09:41:${two(n)}.120Z] `,
  (n) => `2031-05-17T09:41:${two(n)}.120456Z 01O `,
  (n) => `09:41:${two(n)} `,
  (n) => `09:41:${two(n)} | `,
  (n) => `May 17 09:41:${two(n)} `,
  (n) => `[${(n / 8).toFixed(6).padStart(12)}] `,
];
const FORMS = [
  '[%] ',
  '    [%] ',
  '[%]: ',
  '%  | ',
  '%: ',
  '%:build: ',
  'apps/% test: ',
  '(%) ',
  '%> ',
  '% :: ',
  '% » ',
  '%\t',
];

const name = fc.stringMatching(/^[qxz][a-z]{2,6}(?:-[1-9])?$/);
const label = fc.tuple(fc.constantFrom(...FORMS), name).map(([form, word]) => form.replace('%', word));
const stack = fc.array(label, { minLength: 1, maxLength: 2 }).map((labels) => labels.join(''));

/** Takes lines from the logs by turns, so many at a time. */
function interleaved(logs, turns) {
  const left = logs.map((lines) => [...lines]);
  const lines = [];
  for (let turn = 0; left.some((log) => log.length > 0); turn++) {
    lines.push(...left[turn % left.length].splice(0, turns[turn % turns.length]));
  }
  return lines;
}

const digest = (problems) => [...new Set(problems.map((problem) => JSON.stringify({ ...problem, count: 1 })))].sort();

test('any log gives the same problems behind any label and clock, and among the lines of another', () =>
  holds(
    120,
    fc.tuple(fc.constantFrom(...samples), fc.constantFrom(...samples)),
    fc.uniqueArray(stack, { minLength: 2, maxLength: 2, selector: (text) => /[qxz][a-z]+/.exec(text)[0] }),
    fc.constantFrom(...CLOCKS),
    fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
    (pair, labels, clock, turns) => {
      const root = layOut(pair[0]);
      try {
        const where = { root, cwd: join(root, pair[0].cwd ?? '.') };
        const logs = pair.map((sample) => linesOf(read(sample).replaceAll(ROOT, root)));
        const labelled = logs.map((lines, index) => lines.map((line) => labels[index] + line));
        const printed = interleaved(labelled, turns).map((line, n) => clock(n) + line);
        const bare = logs.flatMap((lines) => matchLog(bytesOf(lines), where));
        expect(digest(matchLog(bytesOf(printed), where))).toEqual(digest(bare));
      } finally {
        rmSync(root, { recursive: true });
      }
    },
  ));

const project = folderWith({ 'a.py': numbered(400), 'a.c': numbered(9) });
const placesIn = (lines, options) =>
  matchLog(bytesOf(lines), { ...project, ...options }).map(({ file, line, count }) => `${count} ${file}:${line}`);
const traceback = (line) => [
  'Traceback (most recent call last):',
  `  File "a.py", line ${line}, in run`,
  'KeyError: 1',
];

test('256 streams that alternate line by line are kept apart, and their problems stay in the order of printing', () => {
  const logs = Array.from({ length: 256 }, (_, n) => traceback(n + 1).map((line) => `[job-${n}] ${line}`));
  expect(placesIn(interleaved(logs, [1]))).toEqual(logs.map((_, n) => `1 a.py:${n + 1}`));
});

test('a stream that is closed to make room for others loses nothing', () => {
  const logs = Array.from({ length: 400 }, (_, n) => traceback(n + 1).map((line) => `[job-${n}] ${line}`));
  expect(placesIn(logs.flat())).toEqual(logs.map((_, n) => `1 a.py:${n + 1}`));
});

test.each([
  ['is not printed again', (label, line) => `${label}50%\r${line}`],
  ['is printed again', (label, line) => `${label}50%\r${label}${line}`],
  ['is not printed again after an escape', (label, line) => `${label}50%\x1b[1G\x1b[K${line}`],
])('what is printed over a line stays in its stream if the label %s', (_, over) => {
  const logs = [1, 2].map((n) =>
    traceback(n).map((line, at) => (at === 0 ? over(`[job-${n}] `, line) : `[job-${n}] ${line}`)),
  );
  expect(placesIn(interleaved(logs, [1]).map((line) => `09:41:07 ${line}`))).toEqual(['1 a.py:1', '1 a.py:2']);
});

test('a progress bar that is longer than a line may be does not hide the error that ends it', () => {
  expect(placesIn([`${'50%\r'.repeat(10_000)}a.c:3:1: error: broken`])).toEqual(['1 a.c:3']);
});

test('a label that first appears deep in a long output is learned', () => {
  const chatter = (label) => Array(30_000).fill(`${label}all is well, and there is nothing to say about it`);
  const late = traceback(7).map((line) => `[late] ${line}`);
  expect(placesIn([...chatter('[early] '), ...late, ...chatter('[early] ')])).toEqual(['1 a.py:7']);
});

test.each([
  ['the line without its label', String.raw`^BAD (?<file>\S+) at (?<line>\d+)`],
  ['the line with its label', String.raw`^\S+ \[lint\] BAD (?<file>\S+) at (?<line>\d+)`],
  ['both', String.raw`BAD (?<file>\S+) at (?<line>\d+)`],
])('a pattern that fits %s finds the problem once', (_, source) => {
  const patterns = [patternScanners({ source, severity: 'error', name: 'errorMatch' }, () => {})];
  const lines = ['[lint] starting', '[docs] starting', '[lint] BAD a.c at 3', '[docs] done'];
  expect(
    placesIn(
      lines.map((line) => `09:41:07 ${line}`),
      { patterns },
    ),
  ).toEqual(['1 a.c:3']);
});

test.each(['[INFO] ', '[error] ', 'npm error '])('a tool is read behind %s, which stays on its lines', (margin) => {
  expect(placesIn(traceback(7).map((line) => margin + line))).toEqual(['1 a.py:7']);
});
