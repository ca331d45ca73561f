import { delimiter } from 'node:path';
import type { Folder } from '../folder.js';
import { type Task, type Tool, task } from '../tool.js';
import { type Environment, environmentOf, type Settings, settingsOf } from './python-environment.js';

const SIGNS = [
  ...['pyproject.toml', 'setup.py', 'setup.cfg', 'pytest.ini', 'pytest.toml', 'tox.ini', 'noxfile.py'],
  ...['requirements.txt', 'requirements-dev.txt', 'Pipfile', 'manage.py', 'conftest.py'],
];
// tests/test_cart.py, cart_test.py, shop/tests.py
const TEST_FILE = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests)\.py$/;

function isConfigured(program: string, ownFiles: string[], folder: Folder, settings: Settings): boolean {
  // [flake8], [tool:pytest]
  const section = new RegExp(`^\\[(?:tool:)?${program}\\]`, 'm');
  const hasSection = ['setup.cfg', 'tox.ini'].some((file) => section.test(folder.text(file)));
  return hasSection || folder.has(...ownFiles) || settings('tool', program) !== undefined;
}

/** The linters that the project has set up and the environment has. */
function lintersOf(folder: Folder, settings: Settings, { start, needs }: Environment): Task[] {
  const iniFiles = ['mypy.ini', '.mypy.ini'];
  const namesFiles =
    ['files', 'packages', 'modules'].some((key) => settings('tool', 'mypy', key)) ||
    [...iniFiles, 'setup.cfg'].some((file) => /^files *=/m.test(folder.text(file)));
  const linters = [
    { name: 'ruff', files: ['ruff.toml', '.ruff.toml'], args: ['check'] },
    {
      name: 'flake8',
      files: ['.flake8'],
      args: folder.has('uv.lock', '.venv/pyvenv.cfg') ? ['--extend-exclude=.venv'] : [],
    },
    { name: 'mypy', files: iniFiles, args: namesFiles ? [] : [folder.names('src').length > 0 ? 'src' : '.'] },
  ];
  return linters.flatMap(({ name, files, args }) => {
    const words = isConfigured(name, files, folder, settings) && start(name);
    return words ? { ...task(name, ...words, ...args), needs, doneBy: new RegExp(`\\b${name}\\b`) } : [];
  });
}

/** Lets the tests import a package that is not installed. One with compiled parts has to be, and must not be shadowed. */
function importPath(folder: Folder): Task['env'] {
  if (folder.files(/\.(?:c|cc|cpp|pyx|rs|f90)$/).length > 0) return undefined;
  const own = folder.names('src').length > 0 ? ['src', '.'] : ['.'];
  return { PYTHONPATH: [folder.env.PYTHONPATH || [], own.map((name) => folder.path(name))].flat().join(delimiter) };
}

function testWords(folder: Folder, settings: Settings, { start, python }: Environment): string[] | undefined {
  const hasPytestConfig = isConfigured('pytest', ['pytest.ini', 'pytest.toml', 'conftest.py'], folder, settings);
  if (!hasPytestConfig && folder.files(TEST_FILE).length === 0) return undefined;
  // Django's tests need its settings, which pytest has only if it was told of them.
  if (!hasPytestConfig && /django/i.test(folder.text('manage.py'))) return [...python, 'manage.py', 'test'];
  const tox = /^\[testenv\]/m.test(folder.text('tox.ini')) || settings('tool', 'tox') ? start('tox') : undefined;
  return start('pytest') ?? (tox ? [...tox, '-e', 'py'] : [...python, '-m', 'pytest']);
}

export const python: Tool = {
  name: 'Python',
  detect(folder) {
    const file = folder.first(...SIGNS) ?? folder.files(/^(?:tests?\/)?test_[^/]*\.py$/)[0];
    if (!file) return undefined;
    const settings = settingsOf(folder);
    const environment = environmentOf(folder, settings);
    const words = testWords(folder, settings, environment);
    const doneBy = /\b(?:pytest|tox|nox|unittest|manage\.py test)\b/;
    const tests = words
      ? [{ ...task('test', ...words), needs: environment.needs, env: importPath(folder), doneBy }]
      : [];
    const checks = lintersOf(folder, settings, environment);
    const runners = [folder.has('tox.ini') && 'tox', folder.has('noxfile.py') && 'nox'].flatMap((name) =>
      name ? task(name, name) : [],
    );
    return { file, usual: [], checks, tests, targets: [...tests, ...checks, ...runners] };
  },
};
