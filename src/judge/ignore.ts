import { resolve } from 'node:path';
import type { Options } from '../options/options.js';
import type { Problem } from '../problem/problem.js';
import { coverTest, exceptionsAmong } from '../repo/globs.js';
import { relativeTo } from '../repo/paths.js';
import { escapeRegExp } from '../text/regexp.js';

function pathTest(globs: string[], root: string, start: string): (file: string) => boolean {
  const named = globs.filter((glob) => !glob.startsWith('!'));
  const isNamed = coverTest(named, start);
  const isExcepted = coverTest(exceptionsAmong(globs), start);
  const answers = new Map<string, boolean>();
  return (file) => {
    if (!answers.has(file)) {
      const path = relativeTo(start, resolve(root, file));
      answers.set(file, isNamed(path) && !isExcepted(path));
    }
    return answers.get(file) === true;
  };
}

/** What `ignore-paths` and `ignore-rules` name. Problems' paths are relative to `root`, and the globs to `start`. */
export function ignoreTest(
  { ignorePaths, ignoreRules }: Pick<Options, 'ignorePaths' | 'ignoreRules'>,
  root: string,
  start: string,
): (problem: Problem) => boolean {
  const isIgnoredPath = pathTest(ignorePaths, root, start);
  const rules = ignoreRules.map((rule) => rule.split('*').map(escapeRegExp).join('.*'));
  const ignoredRule = new RegExp(`^(?:${rules.join('|')})$`, 'i');
  return ({ file, rawFile, code, matcher }) => {
    const path = file ?? rawFile;
    if (matcher === 'config') return false;
    return Boolean((code && ignoredRule.test(code)) || (path && isIgnoredPath(path)));
  };
}
