import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { relativeTo } from '../../../repo/paths.js';
import type { Folder } from '../folder.js';
import type { Task } from '../tool.js';
import { managerOf } from './node-manager.js';
import { type Package, readPackage } from './node-package.js';
import { type Member, membersOf, workspaceRoot } from './node-workspace.js';

/** A JavaScript project, and how far it is from being ready to build. */
export interface NodeProject {
  own: Package;
  members: Member[];
  install: Task;
  /** The install, if the dependencies are missing. */
  needs: Task[];
  /** What runs its scripts. */
  runner: string[];
  /** The caller's arguments, in the form in which the runner hands them to a script. */
  args: string[];
}

/** A cache that was restored into node_modules is no install. */
const isFilled = (root: string, folder: Folder): boolean =>
  folder.names(join(root, 'node_modules')).some((name) => name !== '.cache' && name !== '.vite');

function isResolved(dependency: string, from: string): boolean {
  if (existsSync(join(from, 'node_modules', dependency))) return true;
  return dirname(from) !== from && isResolved(dependency, dirname(from));
}

function read(folder: Folder): NodeProject {
  const own = readPackage(folder.path('package.json'));
  const root = workspaceRoot(folder);
  const isMember = root !== folder.root;
  const top = isMember && folder.has(join(root, 'package.json')) ? readPackage(join(root, 'package.json')) : own;
  const members = membersOf(folder);
  const manager = managerOf(top, root, folder);
  const install = {
    name: 'install',
    words: [...manager.program, ...manager.install],
    cwd: isMember ? relativeTo(folder.root, root) : undefined,
  };

  const hasPlugAndPlay = folder.has(join(root, '.pnp.cjs'), join(root, '.pnp.js'));
  // Yarn's loader may be committed, and says nothing of the packages that it loads.
  const isInstalled = hasPlugAndPlay ? folder.has(join(root, '.yarn/install-state.gz')) : isFilled(root, folder);
  const dependencies = [top, own, ...members].flatMap((one) => one.dependencies);
  const isLacking = (dependency: string): boolean =>
    folder.run.isPortable || (!isInstalled && !isResolved(dependency, folder.root));
  const isMissing = dependencies.some(isLacking);
  const callsManager = [...own.scripts.values()].some(({ lines }) => lines.join().includes(`${manager.name} `));
  const mustBeFetched = callsManager && !folder.program(manager.name);
  // npm runs scripts on the node_modules of any manager, and it is always there.
  const needsManager = isMissing || hasPlugAndPlay || top.insistsOnManager || mustBeFetched;
  const runner = needsManager ? manager.program : ['npm'];
  const given = folder.run.args;
  // npm keeps for itself the options that come before `--`.
  const args = runner[0] === 'npm' && given.length > 0 && !given.includes('--') ? ['--', ...given] : given;
  return { own, members, install, needs: isMissing ? [install] : [], runner, args };
}

const known = new WeakMap<Folder, NodeProject>();

/** Read once for a folder, as several tools ask. */
export function nodeProject(folder: Folder): NodeProject | undefined {
  if (!known.has(folder) && folder.has('package.json')) known.set(folder, read(folder));
  return known.get(folder);
}

/** The install of a JavaScript project's dependencies, if there is such a project and they are missing. */
export const installOf = (folder: Folder): Task[] => nodeProject(folder)?.needs ?? [];
