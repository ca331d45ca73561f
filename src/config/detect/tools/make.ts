import { ScriptTasks } from '../roles.js';
import { type Tool, task } from '../tool.js';
import { isName, readMakefile } from './makefile.js';
import { recipeNeeds } from './recipe-needs.js';

export const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];

// `all`, but not `-j`, `4` or `V=1`.
const isGoal = (argument: string): boolean => !/^-|^\d+$|=/.test(argument);

export const make: Tool = {
  name: 'make',
  detect(folder) {
    const file = folder.first(...MAKEFILES);
    if (!file) return undefined;
    const { rules, goal } = readMakefile(file, folder);
    const tasks = new ScriptTasks(
      rules,
      [...rules.keys()].filter(isName),
      (name) => task(name, 'make', name),
      recipeNeeds(folder),
    );
    // A goal among the caller's arguments replaces the first one.
    const firstGoal = goal === undefined || folder.run.args.some(isGoal) ? undefined : tasks.appraised(goal);
    return {
      file,
      usual: [{ ...firstGoal, ...task('default', 'make') }],
      ...tasks.roles(),
      targets: tasks
        .targets(folder.run.selected)
        .map((one) => (one.name === 'default' ? { ...one, name: 'make:default' } : one)),
    };
  },
};
