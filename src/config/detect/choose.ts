import type { Detected } from './index.js';
import { doesWork, isIdle, isSound, type Task } from './tool.js';

/** A task, and the tool that offers it. */
export interface ToolTask {
  tool: Detected;
  task: Task;
  role: 'build' | 'lint' | 'test';
}

const choices = (tool: Detected, role: ToolTask['role'], tasks: Task[] = []): ToolTask[] =>
  tasks.map((task) => ({ tool, task, role }));

/** A tool's usual command if that builds something, else its `builds`. */
export function buildsOf(tool: Detected): ToolTask[] {
  const { usual, builds = [] } = tool;
  const hasBetter = usual.some(isSound) ? !usual.some(doesWork) && builds.some(doesWork) : builds.length > 0;
  return choices(tool, 'build', hasBetter ? builds : usual);
}

/** The first tool that builds; else the first that has tests; else nothing. */
export function chooseDefault(tools: Detected[]): ToolTask[] {
  const [first] = tools;
  if (!first) return [];
  const candidates = [...tools.map(buildsOf), ...tools.map((tool) => choices(tool, 'test', tool.tests))];
  const sound = candidates.map((list) => list.filter(({ task }) => isSound(task)));
  const working = sound.find((list) => list.some(({ task }) => doesWork(task)));
  const chosen = working ?? sound.find((list) => list.length > 0) ?? [];
  // An install that stood in the place of a build is what the build needs first.
  const installs = first.usual
    .filter(({ flaw }) => flaw === 'only installs')
    .flatMap((task) => [...(task.needs ?? []), task]);
  return chosen.map((one) => ({ ...one, task: { ...one.task, needs: [...installs, ...(one.task.needs ?? [])] } }));
}

/** Of the tools that are rival ways to build the same sources, the first that has something to offer. */
function firstOfEachFamily(all: ToolTask[]): ToolTask[] {
  const leaderOf = (family: string) => all.find(({ tool, task }) => tool.family === family && isSound(task))?.tool;
  return all.filter(({ tool }) => tool.family === undefined || tool === (leaderOf(tool.family) ?? tool));
}

export const isSameTask = (a: Task, b: Task): boolean => a.cwd === b.cwd && a.words.join('\0') === b.words.join('\0');

/**
 * The default, then every ecosystem's build, checks and tests; and those that must not run unasked. A check may well
 * run twice, as when a Makefile calls it too. That only costs time, while a wrong guess at what was done hides a fault.
 */
export function chooseCi(tools: Detected[], byDefault: ToolTask[]): { chosen: ToolTask[]; leftOut: ToolTask[] } {
  const builds = [...byDefault.filter(({ role }) => role === 'build'), ...tools.flatMap(buildsOf)];
  const checks = tools.flatMap((tool) => choices(tool, 'lint', tool.checks));
  const tests = [
    ...byDefault.filter(({ role }) => role === 'test'),
    ...tools.flatMap((tool) => choices(tool, 'test', tool.tests)),
  ];
  const all = [builds, checks, tests]
    .flatMap(firstOfEachFamily)
    .filter(({ task }, index, list) => list.findIndex((other) => isSameTask(other.task, task)) === index);
  return {
    chosen: all.filter(({ task }) => isSound(task)),
    leftOut: all.filter(({ task }) => !isSound(task) && !isIdle(task)),
  };
}
