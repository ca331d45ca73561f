import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import XRegExp from 'xregexp';
import { finderFor } from '../../../src/match/patterns/finder.js';
import { withinTime } from '../../../src/user-code.js';
import { holds, textOf } from '../../support/property.js';

const SINGLES = ['a', 'B', ':', ' ', '1', '.', ...String.raw`\n \w \d \s \S \. [\w./] [^:] [^\n] [\s\S]`.split(' ')];

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie('element'), { minLength: 1, maxLength: 5 }).map((elements) => elements.join('')),
  repeated: fc
    .tuple(fc.constantFrom(...SINGLES), fc.constantFrom('', '', '', '+', '+', '*', '?', '+?', '*?', '{2}', '{0,2}'))
    .map((parts) => parts.join('')),
  element: fc.oneof(
    { maxDepth: 2 },
    { weight: 10, arbitrary: tie('repeated') },
    { weight: 1, arbitrary: fc.constantFrom('^', '$', '\\b', '(?=a)', '(?<!:)', '(?!\\n)', '(?:(a)\\1)') },
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom('(', '(?:'), tie('pattern'), fc.constantFrom(')', ')', ')?', '|:)', '){1,2}'))
        .map((parts) => parts.join('')),
    },
  ),
}));

function plainScan(regExp, text) {
  const matches = [];
  XRegExp.forEach(text, regExp, (match) => match.index < text.length && matches.push([match.index, ...match]));
  return matches;
}

function quickScan(regExp, text) {
  const find = finderFor(regExp);
  const matches = [];
  for (let match = find(text, 0); match && match.index < text.length; ) {
    matches.push([match.index, ...match]);
    match = find(text, match.index + Math.max(1, match[0].length));
  }
  return matches;
}

test('the quick search finds what a plain XRegExp scan of the whole text finds', () => {
  const texts = fc.array(textOf(['a', 'a', 'b', 'B', ':', ':', ' ', '1', '\n', '\n', '.', '/'], 24), { minLength: 4 });
  return holds(2500, pattern, fc.constantFrom('m', 'mi', 'ms'), texts, (source, flags, samples) => {
    const regExp = XRegExp(source, flags);
    for (const text of samples) expect(quickScan(regExp, text)).toEqual(plainScan(regExp, text));
  });
});

test.each([
  String.raw`(?<file>[\w./]+):(?<line>\d+)`,
  String.raw`(?<file>.+):(?<line>\d+):(?<col>\d+):\s+(?<message>.+)`,
  String.raw`\n(?<file>[^:]+):(?<line>\d+): error`,
  String.raw`(?<file>([A-Za-z]:[\/])?[^:\n]+):(?<line>\d+)`,
  String.raw`error: (?<message>.+)\n\s*--> (?<file>\S+):(?<line>\d+)`,
])('and so it does for %s', (source) => {
  const regExp = XRegExp(source, 'm');
  const words = ['src/a.c', ':12', ':3', ': error', 'error: x', '\n', '\n --> ', ' ', 'C:/', 'my-repo/', ':'];
  return holds(300, textOf(words, 30), (text) => expect(quickScan(regExp, text)).toEqual(plainScan(regExp, text)));
});

test('a pattern that opens with a word gets through a minified line', () => {
  const text = `${'x'.repeat(1_000_000)}\na.c:3\n`;
  expect(withinTime(20_000, () => finderFor(/(\S+):(\d+)/)(text, 0))[0]).toBe('a.c:3');
});
