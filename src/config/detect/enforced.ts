import type { Folder } from './folder.js';

const GATES = ['.pre-commit-config.yaml', '.gitlab-ci.yml'];
const WORKFLOWS = '.github/workflows';

/**
 * Whether the project's hooks or workflows have a line that matches. A formatter's settings would not be enough: many
 * projects have them and are not formatted, and `ci` must not fail what the project itself lets pass.
 */
export function isEnforced(sign: RegExp, folder: Folder): boolean {
  const files = [...GATES, ...folder.names(WORKFLOWS).map((name) => `${WORKFLOWS}/${name}`)];
  const lines = files.flatMap((file) => folder.text(file).split('\n'));
  return lines.some((line) => !line.trimStart().startsWith('#') && sign.test(line));
}
