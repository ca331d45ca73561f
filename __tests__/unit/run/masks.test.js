import { expect, test } from '@jest/globals';
import { MaskFilter } from '../../../src/output/masks.js';
import { chunkSizes, holds, inChunks, textOf } from '../../support/property.js';

const OPENINGS = ['::add-mask::', '::ADD-Mask ::', '##[add-mask]', '::add-', '##[', '#', ':'];
// A whole line that is a command, or the bracketed spelling after other text.
const COMMAND =
  /(?<![^\r\n])[ \t\v\f]*(?:::add-mask ?::|##\[add-mask\])([^\r\n]*)(?:\r\n|\r|\n)?|##\[add-mask\]([^\r\n]*)/gi;

test('add-mask commands, and nothing else, leave the output however it is cut into chunks', () => {
  const output = textOf([...OPENINGS, '\n', '\n', '\r', ' ', '\t', 'secret', 'é'], 20);
  return holds(2000, output, chunkSizes(15), (text, sizes) => {
    const masked = [];
    const filter = new MaskFilter((value) => masked.push(value));
    const passed = [...inChunks(Buffer.from(text), sizes).map((chunk) => filter.write(chunk)), filter.end()];

    expect(Buffer.concat(passed).toString()).toBe(text.replace(COMMAND, ''));
    expect(masked).toEqual([...text.matchAll(COMMAND)].map(([, whole, after]) => (whole ?? after).trim()));
  });
});
