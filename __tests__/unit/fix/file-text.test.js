import { expect, test } from '@jest/globals';
import { FileText } from '../../../src/fix/file-text.js';

test('every byte of an unknown encoding survives an edit of another line', () => {
  const foreign = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));
  const fileWith = (first) => Buffer.concat([Buffer.from(first), foreign]);
  const edit = { line: 1, before: 'old\n', after: 'new\n' };
  expect(FileText.of(fileWith('old\n')).edited([edit])).toEqual(fileWith('new\n'));
});

test('a file takes no text that its encoding lacks', () => {
  const latin1 = FileText.of(Buffer.from('café\n', 'latin1'));
  expect(['è €', '漢'].map((text) => latin1.canStore(text))).toEqual([true, false]);
});

test.each([
  ['binary data', 'ab\0\0cd'],
  ['a lone CR', 'one\rtwo\n'],
])('a file with %s has no text to fix', (_, content) => {
  expect(FileText.of(Buffer.from(content))).toBeUndefined();
});
