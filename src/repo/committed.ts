import { decodeFile } from '../text/decode.js';
import { gitBytes } from './git.js';

/** Whether a commit has a line, anywhere in the file and however it is indented. */
export type IsCommitted = (file: string, line: string) => boolean;

/** Reads some files from a commit, in one call of git. Undefined if the commit is not at hand. */
export function committedLines(root: string, commit: string, files: string[], encoding?: string) {
  const paths = [...new Set(files)].filter((file) => !/[\r\n]|^\.\.\//.test(file));
  const output = gitBytes(root, ['cat-file', '--batch'], ['', ...paths].map((path) => `${commit}:${path}\n`).join(''));
  if (!output) return undefined;
  const lines = new Map<string, Set<string>>();
  let at = 0;
  for (const path of ['', ...paths]) {
    const start = output.indexOf('\n', at) + 1;
    // Each object follows a line `ID TYPE SIZE`. One that is missing has only the line `NAME missing`.
    const size = /^[\da-f]+ \w+ (\d+)\n$/.exec(output.toString('utf8', at, start))?.[1];
    at = size === undefined ? start : start + Number(size) + 1;
    const text = decodeFile(output.subarray(start, at), encoding);
    if (size !== undefined) lines.set(path, new Set(text.split('\n').map((line) => line.trim())));
  }
  const isCommitted: IsCommitted = (file, line) => lines.get(file)?.has(line.trim()) ?? false;
  return lines.has('') ? isCommitted : undefined;
}
