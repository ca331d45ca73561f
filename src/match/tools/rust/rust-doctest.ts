import { squeezed } from '../../../text/squeezed.js';
import type { Place, Remark } from '../../matcher.js';

// assertion failed: total > 3
const ASSERTED = /^assertion failed: (?<condition>.+)/;
const FENCE = /```|~~~/;

/** The line of the example at `start` that asserts a condition. If several do, its start. */
function lineAsserting(condition: string, source: readonly string[], start: number): number | undefined {
  const found: number[] = [];
  for (let index = start; index < source.length && !FENCE.test(source[index] ?? ''); index++) {
    if (squeezed(source[index]).includes(`!(${squeezed(condition)}`)) found.push(index + 1);
  }
  return found.length > 1 ? start : found[0];
}

function holdsCode(source: readonly string[], { file = '', line = 0, column = 1 }: Place): boolean {
  const text = source[line - 1] ?? '';
  return file.endsWith('.rs') && !text.trimStart().startsWith('//') && text.charAt(column - 1).trim() !== '';
}

/**
 * The trace of an example's panic. Rustdoc wraps an example in code of its own, so the lines that it reports for the
 * example are not those of the file. The file's real code may have panicked too, and only its text tells which.
 */
export function inDoctest(trace: Remark[], place: Place, [said = '']: string[]): Remark[] {
  const condition = ASSERTED.exec(said)?.groups?.condition;
  const start = place.line ?? 1;
  const asserting = (source: readonly string[]): number | undefined =>
    condition === undefined ? undefined : lineAsserting(condition, source, start);
  const checked = (frame: Remark): Remark =>
    frame.file === place.file
      ? { ...frame, lineIn: (source) => asserting(source) ?? (holdsCode(source, frame) ? frame.line : start) }
      : frame;
  // An example's own statements start in the first column, unless it has functions.
  const outside = trace.filter(({ file = '', column }) => !file.includes('doctest_bundle') && column !== 1);
  return [
    ...outside.map(checked),
    { ...place, message: 'in this example', lineIn: (source) => asserting(source) ?? start },
  ];
}
