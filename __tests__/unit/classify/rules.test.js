import { expect, test } from '@jest/globals';
import { classify, RULES } from '../../../src/classify/classify.js';
import { TroubleFilter } from '../../../src/classify/prefilter.js';
import { filesIn, readText } from '../../support/documents.js';

const SOURCE = filesIn('src/classify', /\.ts$/).map(readText).join('\n');
const constantOf = (group) => group.replace(/[A-Z]/g, '_$&').toUpperCase();

/** The samples in the comment above each rule of a group, which six spaces part. */
function samplesOf(group) {
  const [table] = new RegExp(`^export const ${constantOf(group)} = \\{$[^]*?^\\};$`, 'm').exec(SOURCE);
  return [...table.matchAll(/^ {2}\/\/ (.*)\n {2}(\w+):/gm)].map(([, samples, name]) => [
    name,
    samples.split(/(?<=\S) {6}/),
  ]);
}

test.each(Object.keys(RULES).filter((group) => group !== 'blank'))('each rule of %s matches its samples', (group) => {
  const rules = samplesOf(group);
  expect(rules.map(([name]) => name)).toEqual(Object.keys(RULES[group]));
  for (const [name, samples] of rules) {
    expect([name, samples.filter((sample) => !RULES[group][name].test(sample))]).toEqual([name, []]);
  }
});

test.each(['fatal', 'diagnostic', 'error', 'failedTest'])('the prefilter passes every sample of %s', (group) => {
  const samples = samplesOf(group).flatMap(([, samples]) => samples);
  expect(samples.filter((sample) => !new TroubleFilter(1).passes(`copied a\n${sample}\ncopied b\n`))).toEqual([]);
});

test('the prefilter tires of an everyday sign, and of no other', () => {
  const filter = new TroubleFilter(2);
  const texts = ['copied a', 'cc -Werror a.c', 'cc -Werror b.c', 'cc -Werror c.c', 'error: no cart'];
  expect(texts.map((text) => filter.passes(text))).toEqual([false, true, true, false, true]);
});

test.each([
  ['cleanup finished, 0 errors', 'plain'],
  ['ok 3 - fails politely', 'passed.passFirst'],
  ['Tests: 1 failed, 48 passed', 'tally.countFirst'],
  ['expected the command to have exited with code 0, but got 1', 'mismatch.expectedBut'],
  ['Command failed: No space left on device', 'fatal.diskFull'],
  ['a.c:3:1: warning: this error is ignored', 'warning.label'],
])('%j is %s', (line, rule) => {
  expect(classify(line).rule).toBe(rule);
});
