import type { Folder } from './folder.js';

const GATES = ['.pre-commit-config.yaml', '.gitlab-ci.yml'];
const WORKFLOWS = '.github/workflows';

/** The lines of the project's hooks and workflows, without comments. */
export function gateLines(folder: Folder): string[] {
  const files = [...GATES, ...folder.names(WORKFLOWS).map((name) => `${WORKFLOWS}/${name}`)];
  return files.flatMap((file) => folder.text(file).split('\n')).filter((line) => !line.trimStart().startsWith('#'));
}

/**
 * Whether the project's hooks or workflows have a line that matches. A formatter's settings would not be enough: many
 * projects have them and are not formatted, and `ci` must not fail what the project itself lets pass.
 */
export const isEnforced = (sign: RegExp, folder: Folder): boolean => gateLines(folder).some((line) => sign.test(line));
