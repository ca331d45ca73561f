import { delimiter } from 'node:path';
import { once } from '../../../once.js';
import { isEnforced } from '../enforced.js';
import type { Folder } from '../folder.js';
import { type Task, task } from '../tool.js';
import { COMPILED, installedPackages, packageToInstall, virtualEnvironment } from './python-pip.js';
import {
  dependenciesOf,
  holds,
  type List,
  listsFor,
  listsOf,
  packageOf,
  type Settings,
} from './python-requirements.js';

/** Where a Python project's programs come from. */
export interface PythonEnvironment {
  /** How to start a program, such as `pytest` or `python`, so that it sees the project's dependencies. */
  start(program: string): Omit<Task, 'name'>;
  /** What another tool's script needs, to find these programs by name. */
  provide(programs: string[]): Pick<Task, 'needs' | 'env'>;
}

/** These import the project's code. A linter only reads it. */
const IMPORTS_PROJECT = ['pytest', 'python', 'mypy', 'coverage'];

/** Lets the tests import a package that is not installed. One with compiled parts has to be, and must not be shadowed. */
function importPath(folder: Folder): Task['env'] {
  if (folder.files(COMPILED).length > 0) return undefined;
  const own = folder.names('src').length > 0 ? ['src', '.'] : ['.'];
  const paths = folder.run.isPortable ? own : [folder.run.env.PYTHONPATH || [], own.map((name) => folder.path(name))];
  return { PYTHONPATH: paths.flat().join(delimiter) };
}

const plainList = (...requirements: string[]): List => ({ kind: 'other', name: '', requirements });

/** The words that start a program through uv or Poetry, and what has to run before. */
function managed(
  manager: string[],
  program: string,
  lists: List[],
  folder: Folder,
  settings: Settings,
): Omit<Task, 'name'> {
  const own = lists.filter(({ kind }) => kind === 'group' || kind === 'extra');
  const wanted = [...new Set([...listsFor(program, own), ...listsFor('pytest', own)])];
  if (manager.at(-1) === 'poetry') {
    const name = String(settings('project', 'name') ?? settings('tool', 'poetry', 'name')).replace(/\W/g, '_');
    const isPackage =
      settings('tool', 'poetry', 'packages') ||
      folder.files(new RegExp(`^(?:src/)?${name}(?:/|\\.py$)`, 'i')).length > 0;
    const flags = wanted.map(({ kind, name }) => `--${kind === 'group' ? 'with' : 'extras'}=${name}`);
    const install = task(
      'install',
      ...manager,
      'install',
      '--no-interaction',
      ...flags,
      ...(isPackage ? [] : ['--no-root']),
    );
    return { words: [...manager, 'run', program], needs: [install] };
  }
  // Any two groups may be among those that conflict, the default ones too.
  const conflicts = settings('tool', 'uv', 'conflicts') !== undefined && wanted.length > 0;
  const flags = [
    ...(settings('tool', 'uv', 'workspace') ? ['--all-packages'] : []),
    ...(conflicts ? ['--no-default-groups'] : []),
    ...wanted.slice(0, conflicts ? 1 : undefined).map(({ kind, name }) => `--${kind}=${name}`),
    // A pytest from outside would not see the project's dependencies.
    ...(program === 'pytest' && !folder.text('uv.lock').includes('\nname = "pytest"\n') ? ['--with=pytest'] : []),
  ];
  return { words: [...manager, 'run', '--frozen', ...flags, program] };
}

/**
 * A program comes from the project's manager if there is a lock file, else from where it is installed. If that lacks
 * what the project declares, pip installs it in an environment of ours.
 */
export function environmentOf(folder: Folder, settings: Settings): PythonEnvironment {
  const { isPortable } = folder.run;
  const local = (program: string): string | undefined =>
    folder.first(
      ...['.venv', 'venv'].flatMap((venv) => [`./${venv}/bin/${program}`, `./${venv}/Scripts/${program}.exe`]),
    );
  const base = folder.program('python') && (!isPortable || process.platform === 'win32') ? 'python' : 'python3';
  const found = (program: string): string | undefined =>
    isPortable ? undefined : (local(program) ?? (program === 'python' ? base : folder.program(program) && program));
  const venv = virtualEnvironment(folder, base);
  const manager = ['uv', 'poetry'].find((name) => folder.has(`${name}.lock`));
  const lock = manager ? folder.text(`${manager}.lock`) : '';

  const lists = listsOf(folder, settings);
  const forTests = [
    plainList(...dependenciesOf(folder, settings)),
    ...new Set([...lists.filter(({ name }) => name === 'requirements.txt'), ...listsFor('pytest', lists)]),
  ];
  const requirements = forTests.flatMap((list) => list.requirements);
  const own = packageToInstall(folder, settings, requirements);
  const lacksDependencies = once(() => {
    // One with a marker may not be meant for this Python, and pytest may be on the path from elsewhere.
    const names = requirements.filter((one) => !one.includes(';')).map(packageOf);
    const wanted = [...names.filter((name) => name && name !== 'pytest'), ...(own === undefined ? [] : [own])];
    if (wanted.length === 0 || local('pytest')) return false;
    const installed = installedPackages(base, folder);
    return wanted.some((name) => !installed.has(name));
  });
  const isReady = (program: string): boolean => found(program) !== undefined && !lacksDependencies();

  function installsOf(program: string): Task[] {
    const dependencies = IMPORTS_PROJECT.includes(program) ? venv.install(forTests, own !== undefined) : [];
    // A further list could only disturb the releases and plugins that the tests are meant to have.
    const isIncluded = dependencies.length > 0 && forTests.some((list) => holds(list, program));
    if (program === 'python' || isIncluded) return dependencies;
    const declared = program === 'pytest' ? [] : listsFor(program, lists);
    const isOwnExtra = own !== undefined && declared.some(({ kind }) => kind === 'extra');
    return [...dependencies, ...venv.install([...declared, plainList(program)], isOwnExtra)];
  }

  function start(program: string): Omit<Task, 'name'> {
    const runsTests = program === 'pytest' || program === 'python';
    const env = runsTests ? importPath(folder) : undefined;
    if (manager && (runsTests || lock.includes(`\nname = "${program}"\n`))) {
      if (folder.program(manager)) return { ...managed([manager], program, lists, folder, settings), env };
      // Without its manager, a locked project may still have had everything installed by an earlier step.
      if (!isReady(program)) {
        const { words, needs = [] } = managed([venv.python, '-m', manager], program, lists, folder, settings);
        return { words, needs: [...installsOf(manager), ...needs], env };
      }
    }
    const isRun = isEnforced(new RegExp(`\\b${program}\\b`), folder) || folder.text('noxfile.py').includes(program);
    const isUndeclared = !(runsTests || isRun || listsFor(program, lists).length > 0);
    if (isReady(program) || isUndeclared) {
      return { words: [found(program) ?? program], env, isMissing: !found(program), isUndeclared };
    }
    const words = [venv.python, ...(program === 'python' ? [] : ['-m', program])];
    return { words, needs: installsOf(program), env: { ...env, PATH: venv.PATH } };
  }

  function provide(programs: string[]): Pick<Task, 'needs' | 'env'> {
    const first = manager && programs.includes(manager) ? (start('python').needs ?? []) : [];
    const lacking = programs.filter((program) =>
      IMPORTS_PROJECT.includes(program) ? !isReady(program) : !found(program),
    );
    if (lacking.length === 0) return { needs: first };
    // pip gives us no copy of a program that the system has, and the system's copy would not see our environment.
    const copies = lacking
      .filter((program) => program !== 'python' && found(program))
      .map((program) => {
        const pinned = requirements.find((one) => packageOf(one) === program)?.split(/;|\s[\\-]/)[0];
        return venv.pip(['--ignore-installed', '--no-deps', pinned ?? program]);
      });
    const env = { ...importPath(folder), PATH: venv.PATH, ...(!manager && { VIRTUAL_ENV: venv.root }) };
    return { needs: [...first, ...lacking.flatMap(installsOf), ...copies], env };
  }

  return { start, provide };
}
