import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { patternScanners } from '../../../src/match/patterns/pattern.js';
import { loadCases, logsOf } from '../../corpus/cases.js';
import { matchLog } from '../../corpus/match-log.js';
import { folderWith, lines, numbered } from '../../support/project.js';
import { chunkSizes, holds, inChunks, textOf } from '../../support/property.js';

const MIB = 2 ** 20;
const project = folderWith({ 'a.rs': numbered(9) });
const anyLog = fc.constantFrom(...loadCases().flatMap(logsOf)).map((path) => readFileSync(path));
const filler = (bytes) => Buffer.from(`${'-'.repeat(bytes % 64)}\n${`${'-'.repeat(63)}\n`.repeat(bytes / 64)}`);

test('the problems do not depend on how the output is cut into chunks', () =>
  holds(100, anyLog, chunkSizes(40), (log, sizes) => {
    expect(matchLog(inChunks(log, sizes), project)).toEqual(matchLog([log], project));
  }));

// The output is searched in batches of a mebibyte, in which each line counts 15 more than its length.
test.each([Math.round((MIB * 64) / 79)])('nor on whether a record lies across byte %d', (border) =>
  holds(40, anyLog, fc.integer({ min: -9000, max: 1500 }), (log, shift) => {
    const before = filler(Math.max(0, border - (Math.abs(shift) % log.length)));
    expect(matchLog([before, log, Buffer.from('\n'), filler(0.3 * MIB)], project)).toEqual(
      matchLog([filler(64), log, Buffer.from('\n'), filler(4096)], project),
    );
  }),
);

test('a pattern that spans lines finds each record once, wherever the batches end', () => {
  const source = String.raw`^error: (?<message>.+)\n --> (?<file>.+):(?<line>\d+):(?<col>\d+)`;
  const patterns = [patternScanners({ source, severity: 'error', name: 'errorMatch' }, () => {})];
  const messages = Array.from({ length: 12_000 }, (_, n) => `é ${n} ${'x'.repeat(n % 400)}.`);
  const log = Buffer.from(messages.map((message) => lines(`error: ${message}`, ' --> a.rs:2:5')).join(''));
  const problems = matchLog(inChunks(log, [65_521]), { ...project, patterns });
  expect(log.length).toBeGreaterThan(2 * MIB);
  expect(problems.map(({ message, count }) => `${count} ${message}`)).toEqual(messages.map((text) => `1 ${text}`));
});

test('no output makes a matcher throw', () =>
  holds(300, anyLog, anyLog, fc.nat(), fc.nat(), textOf(['\n', ':', '\x1b[', ' ', '0', '\r']), (a, b, i, j, glue) => {
    const spliced = [a.subarray(0, i % a.length), Buffer.from(glue), b.subarray(j % b.length)];
    for (const { message, line } of matchLog(spliced, project)) {
      expect(message).not.toBe('');
      expect(line ?? 1).toBeGreaterThan(0);
    }
  }));
