import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { once } from '../../../once.js';
import { isEnforced } from '../enforced.js';
import type { Folder } from '../folder.js';
import { type Task, task } from '../tool.js';
import { type List, listsFor, listsOf, packageOf, requirementsIn, type Settings } from './python-requirements.js';

/** How to start a program, such as `pytest` or `python`, so that it sees the project's dependencies. */
export type Start = (program: string) => Omit<Task, 'name'>;

const COMPILED = /\.(?:c|cc|cpp|pyx|rs|f90)$/;
// The current folder is taken off the import path, so that none of the project's code runs.
const LIST_INSTALLED = `import sys; del sys.path[0]
from importlib.metadata import distributions
for one in distributions(): print(one.metadata["Name"])`;

/** The name of the project's package, if its tests cannot simply import it from the checkout. */
function packageToInstall(folder: Folder, settings: Settings, requirements: string[]): string | undefined {
  const setup = /\bsetup\(/.test(folder.text('setup.py')) ? folder.text('setup.py') : '';
  if (!(setup || settings('build-system')) || settings('tool', 'poetry', 'package-mode') === false) return undefined;
  const named = settings('project', 'name') ?? settings('tool', 'poetry', 'name');
  const name = packageOf(
    String(named ?? /\bname *= *['"]?([\w.-]+)/.exec(folder.text('setup.cfg') + setup)?.[1] ?? '.'),
  );
  // Only an install knows dependencies and versions that are computed, and makes programs and compiled parts.
  const isStatic =
    settings('project') && !['dynamic', 'scripts', 'entry-points'].some((key) => settings('project', key));
  const readsOwnVersion = () =>
    folder
      .files(/^(?:src\/)?\w+\/\w*(?:__|version)\.py$/)
      .some((file) => /importlib.{1,8}metadata/.test(folder.text(file)));
  const mustBe =
    !isStatic || requirements.map(packageOf).includes(name) || folder.files(COMPILED).length > 0 || readsOwnVersion();
  return mustBe ? name : undefined;
}

/** Lets the tests import a package that is not installed. One with compiled parts has to be, and must not be shadowed. */
function importPath(folder: Folder): Task['env'] {
  if (folder.files(COMPILED).length > 0) return undefined;
  const own = folder.names('src').length > 0 ? ['src', '.'] : ['.'];
  const paths = folder.run.isPortable ? own : [folder.run.env.PYTHONPATH || [], own.map((name) => folder.path(name))];
  return { PYTHONPATH: paths.flat().join(delimiter) };
}

/** The commands that install lists into a virtual environment of ours. It sees what its Python already has. */
function virtualEnvironment(folder: Folder, base: string) {
  const { isPortable, env: given } = folder.run;
  const root = isPortable ? '.venv' : folder.cache('python');
  const bin = join(root, process.platform === 'win32' ? 'Scripts' : 'bin');
  const python = join(bin, 'python');
  const create = task('environment', base, '-m', 'venv', '--system-site-packages', root);
  const pip = (args: string[]): Task =>
    task('install', python, '-m', 'pip', 'install', '--disable-pip-version-check', ...args);
  return {
    python,
    env: isPortable ? undefined : { PATH: bin + delimiter + (given.PATH ?? given.Path) },
    install(lists: List[], isPackage: boolean): Task[] {
      const ofKind = (kind: List['kind']): string[] => lists.flatMap((list) => (list.kind === kind ? list.name : []));
      const extras = ofKind('extra').length > 0 ? `[${ofKind('extra')}]` : '';
      const spelled = lists.filter(({ kind }) => kind !== 'file' && !(kind === 'extra' && isPackage));
      const rest = [
        ...(isPackage ? ['-e', `.${extras}`] : []),
        ...new Set(spelled.flatMap((list) => list.requirements)),
      ];
      // A file with hashes cannot share a command. Files go first, so that the releases that they pin stay.
      const commands = [...ofKind('file').map((file) => ['-r', file]), ...(rest.length > 0 ? [rest] : [])];
      return [create, ...commands.map(pip)];
    },
  };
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
export function environmentOf(folder: Folder, settings: Settings): Start {
  const { isPortable, env } = folder.run;
  const local = (program: string): string | undefined =>
    folder.first(
      ...['.venv', 'venv'].flatMap((venv) => [`./${venv}/bin/${program}`, `./${venv}/Scripts/${program}.exe`]),
    );
  const found = (program: string) =>
    isPortable ? undefined : (local(program) ?? (folder.program(program) && program));
  const base = folder.program('python') && (!isPortable || process.platform === 'win32') ? 'python' : 'python3';
  const venv = virtualEnvironment(folder, base);

  const lists = listsOf(folder, settings);
  const forTests = [
    ...new Set([
      plainList(...requirementsIn(settings('project', 'dependencies'))),
      ...lists.filter(({ name }) => name === 'requirements.txt'),
      ...listsFor('pytest', lists),
    ]),
  ];
  const requirements = forTests.flatMap((list) => list.requirements);
  const own = packageToInstall(folder, settings, requirements);
  const lacksDependencies = once(() => {
    // One with a marker may not be meant for this Python.
    const names = [
      ...requirements
        .filter((one) => !one.includes(';'))
        .map(packageOf)
        .filter(Boolean),
      ...(own === undefined ? [] : [own]),
    ];
    const wanted = names.filter((name) => name !== 'pytest');
    if (isPortable || wanted.length === 0) return wanted.length > 0;
    if (local('pytest')) return false;
    const { stdout } = spawnSync(folder.program(base) ?? base, ['-c', LIST_INSTALLED], {
      cwd: folder.root,
      env: { ...env, PYTHONPATH: '' },
      encoding: 'utf8',
      timeout: 30_000,
    });
    const installed = new Set((stdout ?? '').split(/\s+/).filter(Boolean).map(packageOf));
    return wanted.some((name) => !installed.has(name));
  });

  const manager = ['uv', 'poetry'].find((name) => folder.has(`${name}.lock`));
  const lock = manager ? folder.text(`${manager}.lock`) : '';
  return (program) => {
    const runsTests = program === 'pytest' || program === 'python';
    const paths = runsTests ? importPath(folder) : undefined;
    const ready = program === 'python' && !isPortable ? (local(program) ?? base) : found(program);
    if (manager && (runsTests || lock.includes(`\nname = "${program}"\n`))) {
      if (folder.program(manager)) return { ...managed([manager], program, lists, folder, settings), env: paths };
      // Without its manager, a locked project may still have had everything installed by an earlier step.
      if (!ready || lacksDependencies()) {
        const { words, needs = [] } = managed([venv.python, '-m', manager], program, lists, folder, settings);
        return { words, needs: [...venv.install([plainList(manager)], false), ...needs], env: paths };
      }
    }
    if (ready && !lacksDependencies()) return { words: [ready], env: paths };
    const declared = listsFor(program, lists);
    if (!runsTests && declared.length === 0 && !isEnforced(new RegExp(`\\b${program}\\b`), folder)) {
      return { words: [ready ?? program], isMissing: !ready };
    }
    const itself = program === 'python' ? [] : [plainList(program)];
    const needs = runsTests
      ? venv.install([...forTests, ...itself], own !== undefined)
      : [
          ...venv.install([...forTests, plainList('pytest')], own !== undefined),
          ...venv.install([...declared, ...itself], own !== undefined && declared[0]?.kind === 'extra'),
        ];
    return {
      words: [venv.python, ...(program === 'python' ? [] : ['-m', program])],
      needs,
      env: { ...paths, ...venv.env },
    };
  };
}
