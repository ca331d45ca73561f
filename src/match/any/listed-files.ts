import type { FindingAt, StreamOutput } from './output.js';

// cart/cart.go, alone on its line
const PATH = /^\s*(?<file>[^\s:]+\.\w{1,7})$/;
// An echoed command or a script's complaint: `gofmt -l .`, `These files need formatting:`
const OF_FORMATTING = /fmt\b|\b(?:goimports|gofumpt|prettier)\b|\b(?:un|re|mis)?formatt(?:ed|ing)\b|\bre-?format\b/i;
const TOLD = 'The formatter would change this file';
const UNTOLD = 'The command only listed this file, as a formatter does with one that it would change';
const NEARBY = 2;

/**
 * The files that a formatter's check lists, as `gofmt -l` and `prettier -l` do. Many commands list files, so the list
 * must be all that was printed, or stand beside a word about formatting.
 */
export function readListedFiles(output: StreamOutput): FindingAt[] {
  const { lines } = output;
  const findings: FindingAt[] = [];
  for (let start = 0; start < lines.length; start++) {
    const files = filesFrom(lines, start);
    if (files.length === 0) continue;
    const end = start + files.length;
    const beside = [...lines.slice(Math.max(0, start - NEARBY), start), ...lines.slice(end, end + NEARBY)];
    const isAll = beside.every((line) => line === '') && lines.length <= files.length + NEARBY;
    const isTold = beside.some((line) => OF_FORMATTING.test(line));
    for (const [index, file] of files.entries()) {
      const at = start + index;
      if (!(isTold || isAll) || !output.sourceOf({ file }, at)) continue;
      const message = isTold ? TOLD : UNTOLD;
      findings.push({ finding: { file, severity: 'error', message, unformatted: true }, at, graded: false });
    }
    start = end;
  }
  return findings;
}

function filesFrom(lines: readonly string[], start: number): string[] {
  const files: string[] = [];
  for (;;) {
    const file = PATH.exec(lines[start + files.length] ?? '')?.groups?.file;
    if (!file) return files;
    files.push(file);
  }
}
