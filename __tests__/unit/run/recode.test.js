import { expect, test } from '@jest/globals';
import { Recoder } from '../../../src/output/recode.js';
import { encode } from '../../support/encode.js';

const TEXT = 'a.c(1): 表示\r\nplain\n終了';

function recoded(chunks, encoding) {
  const recoder = new Recoder(encoding);
  return Buffer.concat([...chunks.map((chunk) => recoder.write(chunk)), recoder.end()]);
}

const cutsOf = (bytes) => Array.from({ length: bytes.length }, (_, at) => [bytes.subarray(0, at), bytes.subarray(at)]);

test.each(['gbk', 'shift_jis', 'utf-8'])('%s is read alike wherever the stream is cut', (encoding) => {
  for (const chunks of cutsOf(encode(TEXT, encoding))) expect(String(recoded(chunks, encoding))).toBe(TEXT);
});

test.each(['utf16le', 'utf8'])('the byte-order mark of %s overrules encoding, wherever the stream is cut', (name) => {
  for (const chunks of cutsOf(Buffer.from(`\uFEFF${TEXT}`, name))) expect(String(recoded(chunks, 'gbk'))).toBe(TEXT);
});

test.each([
  ['a list with NULs', Buffer.from('a\0b\0c\0')],
  ['one byte that could start a mark', Buffer.from([0xff])],
  ['every byte', Buffer.from(Array.from({ length: 200_000 }, (_, index) => (index * 7) % 256))],
])('%s passes unchanged', (_, bytes) => {
  expect(recoded([bytes]).equals(bytes)).toBe(true);
});
