import { expect, test } from '@jest/globals';
import { FileText } from '../../../src/fix/file-text.js';

test('a file in a code page of two bytes is edited in that code page', () => {
  const [kanji, ji] = [Buffer.from([0x8a, 0xbf, 10]), Buffer.from([0x8e, 0x9a, 10])];
  const edit = { line: 1, before: '漢\n', after: '字\n' };
  const bytes = Buffer.concat([kanji, kanji]);
  expect(FileText.of(bytes, 'shift_jis').edited([edit])).toEqual(Buffer.concat([ji, kanji]));
  expect(FileText.of(bytes).decodes).toBe(false);
});

test('a file takes no text that its encoding lacks', () => {
  const latin1 = FileText.of(Buffer.from('café\n', 'latin1'), 'windows-1252');
  expect(['è €', '漢'].map((text) => latin1.canStore(text))).toEqual([true, false]);
});

test.each([
  ['binary data', 'ab\0\0cd'],
  ['a lone CR', 'one\rtwo\n'],
])('a file with %s has no text to fix', (_, content) => {
  expect(FileText.of(Buffer.from(content))).toBeUndefined();
});
