import { ScriptTasks } from '../roles.js';
import type { Script } from '../script.js';
import { type Tool, task } from '../tool.js';
import { recipeNeeds } from './recipe-needs.js';

// @test filter="" *flags: build (lint "src")
const RECIPE = /^@?(?<name>[A-Za-z_][\w-]*)(?<parameters>(?: [^:]*)?):(?!=)(?<calls>[^#]*)/;
// The first recipe is often whatever its author types most, such as `run` or `fmt`.
const NOT_A_BUILD = /^(?:run|dev|start|up|fmt|format|fix|install|setup|init|bootstrap|release|bump|update)\b/;
// [windows], [linux, macos]
const SYSTEM = /(?<=[[, ])(?:linux|macos|windows|unix|\w+bsd)(?=[\],])/g;
const OUR_SYSTEM: Record<string, string[]> = { win32: ['windows'], darwin: ['macos', 'unix'] };

function isForThisSystem(attributes: string): boolean {
  const ours = OUR_SYSTEM[process.platform] ?? [process.platform, 'unix'];
  return attributes.match(SYSTEM)?.some((system) => ours.includes(system)) ?? true;
}

interface Justfile {
  recipes: Map<string, Script>;
  /** Those that are not private and need no argument. */
  names: string[];
  goal?: string;
}

function readJustfile(text: string): Justfile {
  const justfile: Justfile = { recipes: new Map(), names: [] };
  let open: Script | undefined;
  let attributes = '';
  for (const line of text.replaceAll('\\\n', ' ').split('\n')) {
    if (/^\s/.test(line)) {
      open?.lines.push(line);
      const called = /\bjust ([A-Za-z_][\w-]*)/.exec(line)?.[1];
      if (called && !/^[\s@]*echo\b/.test(line)) open?.calls.push(called);
    }
    if (line.startsWith('[')) attributes += line;
    const { name, parameters = '', calls = '' } = RECIPE.exec(line.replace(/"[^"]*"|'[^']*'/g, '""'))?.groups ?? {};
    if (!name) continue;
    open = { lines: [], calls: calls.match(/[A-Za-z_][\w-]*/g) ?? [] };
    const own = attributes;
    attributes = '';
    if (!isForThisSystem(own)) continue;
    const needsArgument = parameters.split(' ').some((parameter) => /^[+$]*[\w-]+$/.test(parameter));
    const isPrivate = name.startsWith('_') || /\bprivate\b/.test(own);
    if (!needsArgument && !isPrivate && !justfile.names.includes(name)) justfile.names.push(name);
    if (!needsArgument && (justfile.recipes.size === 0 || /[[ ]default[\],]/.test(own))) justfile.goal = name;
    justfile.recipes.set(name, open);
  }
  return justfile;
}

export const just: Tool = {
  name: 'just',
  detect(folder) {
    const file = folder.names().find((name) => /^\.?justfile$/i.test(name));
    if (!file) return undefined;
    const { recipes, names, goal } = readJustfile(folder.text(file));
    const tasks = new ScriptTasks(recipes, names, (name) => task(name, 'just', name), recipeNeeds(folder));
    const [build] = tasks.roles().builds;
    const isOutranked = build !== undefined && goal !== 'default' && goal !== build.name;
    const first = goal === undefined || NOT_A_BUILD.test(goal) || isOutranked ? undefined : tasks.appraised(goal);
    return {
      file,
      usual: first ? [{ ...first, ...task('default', 'just') }] : [],
      ...tasks.roles(),
      targets: tasks.targets(folder.run.selected),
      isMissing: !folder.program('just'),
    };
  },
};
