import { expect, test } from '@jest/globals';
import { Recoder } from '../../../src/output/recode.js';
import { CodePage } from '../../../src/text/code-page.js';
import { encode } from '../../support/encode.js';

function recoded(chunks, encoding) {
  const recoder = new Recoder(new CodePage(encoding, () => []));
  return Buffer.concat([...chunks.map((chunk) => recoder.write(chunk)), recoder.end()]);
}

const cutsOf = (bytes, from = 0) =>
  Array.from({ length: bytes.length - from }, (_, at) => [bytes.subarray(0, from + at), bytes.subarray(from + at)]);

test.each(['gbk', 'shift_jis', 'utf-8'])('%s is read alike wherever the stream is cut', (encoding) => {
  const text = 'a.c(1): 表示\r\nplain\n終了';
  for (const chunks of cutsOf(encode(text, encoding))) expect(String(recoded(chunks, encoding))).toBe(text);
});

test('lines of UTF-16 are read between others, wherever the stream is cut after their start', () => {
  const wide = 'a.c(1): x\r\n上面的错误\r\n\r\nend\r\n';
  const bytes = Buffer.concat([
    Buffer.from('before\n'),
    encode(wide, 'utf-16le'),
    Buffer.from('after\n'),
    encode(wide, 'utf-16le'),
    Buffer.from('last'),
  ]);
  for (const chunks of cutsOf(bytes, 11).slice(0, 45))
    expect(String(recoded(chunks))).toBe(`before\n${wide}after\n${wide}last`);
});

test.each([
  ['a list with NULs', Buffer.from('a\0b\0c\0')],
  ['an array of small numbers', Buffer.from(new Uint16Array([1, 2, 3, 10, 4, 5, 10]).buffer)],
  ['every byte', Buffer.from(Array.from({ length: 200_000 }, (_, index) => (index * 7) % 256))],
])('%s passes unchanged', (_, bytes) => {
  expect(recoded([bytes]).equals(bytes)).toBe(true);
});
