import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Sieve } from '../../../src/text/sieve.js';
import { holds, textOf } from '../../support/property.js';

const quantifier = fc.constantFrom('', '', '', '?', '*', '+', '+?', '{2}', '{0,2}', '{1,3}', '{2,}', '{9}', '{0,20}');
const character = fc.constantFrom('a', 'b', ' ', ':', '✖', '.', '\\.', '\\d', '\\S', '\\x61', '[ab|]', '[^a)]', '\\(');
const { choice } = fc.letrec((again) => ({
  choice: fc
    .array(fc.array(again('term'), { maxLength: 4 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((terms) => terms.join('')).join('|')),
  term: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: fc.tuple(character, quantifier).map((parts) => parts.join('')) },
    fc.tuple(again('choice'), fc.constantFrom('', '?', '{1,2}')).map(([inner, times]) => `(?:${inner})${times}`),
    fc.constantFrom('\\b', '$', '^', '(?=a)', '(?!b|:)', '(?<=a)', '(?<! )'),
  ),
}));

const matchesAt = (source, text, at) => Object.assign(new RegExp(source, 'y'), { lastIndex: at }).test(text);

test('a sieve keeps every pattern that matches, in either direction', () =>
  holds(1000, fc.array(choice, { maxLength: 5 }), textOf(['a', 'b', ' ', ':', '✖', '.', '1', '(']), (sources, text) => {
    const [ahead, behind] = [new Sieve(sources), new Sieve(sources, -1)];
    for (let at = 0; at <= text.length; at++) {
      const matching = (spelt) => [...sources.keys()].filter((index) => matchesAt(spelt(sources[index]), text, at));
      expect(ahead.candidatesAt(text, at)).toEqual(expect.arrayContaining(matching((source) => source)));
      expect(behind.candidatesAt(text, at)).toEqual(expect.arrayContaining(matching((source) => `(?<=${source})`)));
    }
  }));

test.each([
  ['error: x', [0, 3]],
  ['errand', []],
  ['    at main', [2]],
  ['     at main', []],
  ['warning: x', [0]],
  ['', []],
])('it rules out the others: %j', (text, numbers) => {
  const sieve = new Sieve(['(?:error|warning): ', undefined, ' {2,4}at ', 'error']);
  expect(sieve.candidatesAt(text, 0)).toEqual(numbers);
});

test('it gives the same answers after text has made it start anew', () => {
  // Each word of these leads to a state of its own, and there are more than a sieve keeps.
  const sieve = new Sieve(Array.from({ length: 13 }, (_, at) => `${'[ab]'.repeat(at)}a${'[ab]'.repeat(12 - at)}`));
  for (let bits = 0; bits < 2 ** 13; bits++) {
    const word = bits.toString(2).padStart(13, '0').replaceAll('0', 'a').replaceAll('1', 'b');
    expect(sieve.candidatesAt(word, 0)).toEqual([...word].flatMap((letter, at) => (letter === 'a' ? at : [])));
  }
});
