import { expect, test } from '@jest/globals';
import { matchLog } from '../../corpus/match-log.js';
import { folderWith, lines, numbered } from '../../support/project.js';

const project = folderWith({ 'a.py': numbered(5) });
const unparsed = (place) => `error: Failed to parse ${place}: Expected a colon`;
const linted = (place, text = 'Expected a colon') => `${place}: E999 SyntaxError: ${text}`;

test.each([
  ['at one place are one problem', [unparsed('a.py:2:3'), linted('a.py:2:3')], 1],
  ['in different columns are two', [unparsed('a.py:2:3'), linted('a.py:2:5')], 2],
  ['with different words are two', [unparsed('a.py:2:3'), linted('a.py:2:3', 'Unclosed string')], 2],
  ['in different files that are not ours are two', [unparsed('b.py:2:3'), linted('c.py:2:3')], 2],
])("a tool's two forms %s", (_, log, count) => {
  expect(matchLog([Buffer.from(lines(...log))], project)).toHaveLength(count);
});
