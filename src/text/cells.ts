const NARROW = /[ -~\u00a1-\u00ac\u00ae-\u02ff\u0370-\u0482\u2010-\u2027]/;
const WIDE = /[\u3001-\u3003\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60\u{1f600}-\u{1f64f}]/u;

/**
 * Where a cell of the screen, counted from 0, starts in a line. Past its end each cell is a space. Undefined inside a
 * wide letter, and after a character whose width is not certain.
 */
export function indexOfCell(line: string, cell: number): number | undefined {
  let [cells, index] = [0, 0];
  for (const char of line) {
    if (cells >= cell) break;
    if (!NARROW.test(char) && !WIDE.test(char)) return undefined;
    cells += WIDE.test(char) ? 2 : 1;
    index += char.length;
  }
  return cells > cell ? undefined : index + cell - cells;
}
