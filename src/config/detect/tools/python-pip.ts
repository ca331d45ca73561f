import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import type { Folder } from '../folder.js';
import { type Task, task } from '../tool.js';
import { type List, packageOf, type Settings } from './python-requirements.js';

export const COMPILED = /\.(?:c|cc|cpp|pyx|rs|f90)$/;
// The current folder is taken off the import path, so that none of the project's code runs.
const LIST_INSTALLED = `import sys; del sys.path[0]
from importlib.metadata import distributions
for one in distributions(): print(one.metadata["Name"])`;

/** The name of the project's package, if its tests cannot simply import it from the checkout. */
export function packageToInstall(folder: Folder, settings: Settings, requirements: string[]): string | undefined {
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

/** The packages that a Python has. If it cannot say, it has none. */
export function installedPackages(python: string, folder: Folder): Set<string> {
  const options = { cwd: folder.root, env: { ...folder.run.env, PYTHONPATH: '' }, timeout: 30_000 };
  const { stdout } = spawnSync(folder.program(python) ?? python, ['-c', LIST_INSTALLED], options);
  return new Set(stdout?.toString().match(/\S+/g)?.map(packageOf));
}

/** A virtual environment of ours. It also sees what its Python already has, which an earlier step may have installed. */
export function virtualEnvironment(folder: Folder, base: string) {
  const { isPortable, env: given } = folder.run;
  const root = isPortable ? '.venv' : folder.cache('python');
  const bin = join(root, process.platform === 'win32' ? 'Scripts' : 'bin');
  const python = join(bin, 'python');
  const create = task('environment', base, '-m', 'venv', '--system-site-packages', root);
  const pip = (args: string[]): Task =>
    task('install', python, '-m', 'pip', 'install', '--disable-pip-version-check', ...args);
  const rest = process.platform === 'win32' ? '%PATH%' : '$PATH';
  return {
    root,
    python,
    pip,
    PATH: bin + delimiter + (isPortable ? rest : (given.PATH ?? given.Path)),
    install(lists: List[], isPackage: boolean): Task[] {
      const ofKind = (kind: List['kind']): string[] => lists.flatMap((list) => (list.kind === kind ? list.name : []));
      const extras = ofKind('extra').length > 0 ? `[${ofKind('extra')}]` : '';
      const spelled = lists.filter(({ kind }) => kind !== 'file' && !(kind === 'extra' && isPackage));
      const others = [
        ...(isPackage ? ['-e', `.${extras}`] : []),
        ...new Set(spelled.flatMap((list) => list.requirements)),
      ];
      // A file with hashes cannot share a command. Files go first, so that the releases that they pin stay.
      const commands = [...ofKind('file').map((file) => ['-r', file]), ...(others.length > 0 ? [others] : [])];
      return [create, ...commands.map(pip)];
    },
  };
}
