import type { Folder } from '../folder.js';
import type { Task } from '../tool.js';
import { installOf } from './node-project.js';
import { pythonIfUsed } from './python.js';

const USES_NODE = /\bnode_modules\/|\b(?:node|npx|(?:npm|pnpm|yarn|bun) (?:run|test|exec|build|lint))(?!\S)/;
const INSTALLS_NODE = /\b(?:npm|pnpm|yarn|bun) (?:ci|i|install)\b|^yarn(?: -|$)|^rm\b.{0,200}node_modules/m;

/** What a recipe of make or just needs first, by its text: the project's JavaScript or Python packages, if it uses them. */
export function recipeNeeds(folder: Folder): (text: string) => Pick<Task, 'needs' | 'env'> {
  const python = pythonIfUsed(folder);
  return (text) => {
    const { needs = [], env } = python(text);
    return { needs: [...(USES_NODE.test(text) && !INSTALLS_NODE.test(text) ? installOf(folder) : []), ...needs], env };
  };
}
