import { expect, test } from '@jest/globals';
import { MaskFilter } from '../../../src/output/masks.js';
import { chunkSizes, holds, inChunks, textOf } from '../../support/property.js';

test('add-mask lines, and nothing else, leave the output however it is cut into chunks', () => {
  const output = textOf(
    ['::add-mask::', '::add-mask::', '::add-', ':', '\n', '\n', '\r', ' ', '\t', 'secret', 'é'],
    20,
  );
  return holds(1000, output, chunkSizes(15), (text, sizes) => {
    const masked = [];
    const filter = new MaskFilter((value) => masked.push(value));
    const passed = [...inChunks(Buffer.from(text), sizes).map((chunk) => filter.write(chunk)), filter.end()];

    const command = /(?<![^\r\n])[ \t]*::add-mask::([^\n]*)\n?/g;
    expect(Buffer.concat(passed).toString()).toBe(text.replace(command, ''));
    expect(masked).toEqual([...text.matchAll(command)].map(([, value]) => value.trim()));
  });
});
