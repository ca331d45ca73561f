import type { Folder } from '../folder.js';
import { ScriptTasks } from '../roles.js';
import { appraise, reachedFrom } from '../script.js';
import { isIdle, type Offer, type Task, type Tool, task } from '../tool.js';
import type { Package } from './node-package.js';
import { type NodeProject, nodeProject } from './node-project.js';
import { nxRoles } from './nx.js';

const INSTALL_SCRIPTS = ['install', 'postinstall', 'prepublish', 'prepare'];
const COMPILES = /\b(?:build|compile|tsc|babel|rollup|webpack|tsup|esbuild|gulp|grunt|make|node-gyp|coffee)\b/;

function tasksOfPackage({ scripts }: Package, { runner, needs, args }: NodeProject, cwd?: string): ScriptTasks {
  const run = (name: string): Task => ({ ...task(name, ...runner, 'run', name), args, cwd, needs });
  return new ScriptTasks(scripts, [...scripts.keys()], run);
}

/** In a workspace, the root's scripts come first. Where it has none for a role, Nx or each package's script runs. */
function offerOf(
  project: NodeProject,
  folder: Folder,
): Required<Pick<Offer, 'builds' | 'checks' | 'tests' | 'checkLike' | 'targets'>> {
  const root = tasksOfPackage(project.own, project);
  const own = root.roles();
  const members = project.members.map((member) => tasksOfPackage(member, project, member.folder).roles());
  const nx = nxRoles(project, folder);
  const tasksFor = (part: keyof typeof nx): Task[] => {
    const others = nx[part].length > 0 ? nx[part] : members.flatMap((roles) => roles[part]);
    const isLeftOpen = ({ role }: Task): boolean =>
      own[part].filter((one) => one.role === role).every((one) => isIdle(one) || one.isEmpty);
    return [...own[part], ...others.filter(isLeftOpen)];
  };
  const [builds, checks, tests] = [tasksFor('builds'), tasksFor('checks'), tasksFor('tests')];
  const ofMembers = [...builds, ...checks, ...tests].filter((one) => !root.names.includes(one.name) && !isIdle(one));
  // Vitest, react-scripts and others watch for changes unless they are in CI.
  const once = tests.map((one) => ({ ...one, env: { CI: 'true' } }));
  const checkLike = [own, ...members].flatMap((roles) => roles.checkLike);
  return { builds, checks, tests: once, checkLike, targets: [...root.targets(folder.run.selected), ...ofMembers] };
}

/** Whether installing compiles the package: an addon, or a `prepare` script that does all the building there is. */
function installBuilds({ own: { scripts } }: NodeProject, folder: Folder): boolean {
  const hooks = INSTALL_SCRIPTS.filter((name) => scripts.has(name));
  if (scripts.has('build')) return hooks.some((name) => reachedFrom(name, scripts).has('build'));
  return folder.has('binding.gyp') || hooks.some((name) => COMPILES.test(appraise(name, scripts).text));
}

/** A package ranks by what it has, so each package is found by exactly one of three tools. */
function packageTool(
  applies: (own: Package) => boolean,
  offer: (project: NodeProject, folder: Folder) => Partial<Offer>,
): Tool {
  return {
    name: 'npm',
    family: 'JavaScript',
    detect(folder) {
      const project = nodeProject(folder);
      if (!project || !applies(project.own)) return undefined;
      return { file: 'package.json', usual: [], ...offerOf(project, folder), ...offer(project, folder) };
    },
  };
}

const hasEngine = ({ engines }: Package): boolean => engines.includes('node');

export const npmWithEngine = packageTool(hasEngine, (project, folder) => {
  const { install, needs } = project;
  const having = 'engines.node';
  // Only npm runs `prepare` whenever it installs.
  if (install.words[0] === 'npm' && installBuilds(project, folder)) {
    const usual = [task('install', 'npm', 'install')];
    return { having, usual, ...offerOf({ ...project, needs: needs.length > 0 ? usual : [] }, folder) };
  }
  return { having, usual: needs.map((one) => ({ ...one, flaw: 'only installs' })) };
});

export const npmWithBuild = packageTool(
  (own) => !hasEngine(own) && own.scripts.has('build'),
  (project) => ({
    having: 'a build script',
    usual: [tasksOfPackage(project.own, project).appraised('build')],
  }),
);

export const npmWithNeither = packageTool(
  (own) => !hasEngine(own) && !own.scripts.has('build'),
  () => ({}),
);

export const apm: Tool = {
  name: 'apm',
  detect(folder) {
    if (!nodeProject(folder)?.own.engines.includes('atom')) return undefined;
    const install: Task = { ...task('install', 'apm', 'install'), flaw: 'only installs' };
    const tests = folder.names('spec').length > 0 ? [task('test', 'apm', 'test')] : [];
    return { file: 'package.json', having: 'engines.atom', usual: [install], tests, targets: [] };
  },
};
