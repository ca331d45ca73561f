import { parse } from 'jsonc-parser';
import type { Folder } from '../folder.js';
import { type Task, task } from '../tool.js';
import type { NodeProject } from './node-project.js';

/** A library that is never bundled is compiled only by `typecheck`, and Nx passes if no project has a target. */
const TARGETS = { builds: ['build', 'typecheck'], checks: ['lint'], tests: ['test'] };

/** The targets that are in no package's scripts: a plugin's options name them, or a project.json does. */
function declaredTargets(folder: Folder): (name: string) => boolean {
  const plugins = JSON.stringify(parse(folder.text('nx.json'))?.plugins ?? []);
  const projects = folder.files(/(?:^|\/)project\.json$/).map((file) => parse(folder.text(file))?.targets);
  return (name) => plugins.includes(`:"${name}"`) || projects.some((targets) => Object(targets)[name] !== undefined);
}

/** What an Nx workspace does in each role, for all of its projects at once. */
export function nxRoles({ own, runner, needs }: NodeProject, folder: Folder): Record<keyof typeof TARGETS, Task[]> {
  const usesNx = folder.has('nx.json') && own.dependencies.includes('nx');
  const isDeclared = usesNx ? declaredTargets(folder) : () => false;
  const nx = runner[0] === 'npm' ? ['npx', '--no-install', 'nx'] : [...runner, 'nx'];
  const runMany = (targets: string[]): Task[] => {
    const [name] = targets;
    if (!name || !targets.some(isDeclared)) return [];
    return [{ ...task(name, ...nx, 'run-many', `--targets=${targets.join(',')}`), needs }];
  };
  const checks = runMany(TARGETS.checks).map((one): Task => ({ ...one, role: 'linter' }));
  return { builds: runMany(TARGETS.builds), checks, tests: runMany(TARGETS.tests) };
}
