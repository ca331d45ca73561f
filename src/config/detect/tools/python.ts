import { delimiter, posix } from 'node:path';
import { isEnforced } from '../enforced.js';
import type { Folder } from '../folder.js';
import { type Task, type Tool, task, unlessMissing } from '../tool.js';
import { type Environment, environmentOf, type Settings, settingsOf } from './python-environment.js';

const SIGNS = [
  ...['pyproject.toml', 'setup.py', 'setup.cfg', 'pytest.ini', 'pytest.toml', 'tox.ini', 'noxfile.py'],
  ...['requirements.txt', 'requirements-dev.txt', 'Pipfile', 'manage.py', 'conftest.py'],
];
// tests/test_cart.py, cart_test.py, shop/tests.py
const TEST_FILE = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests)\.py$/;
/** These have sessions that publish or need other Pythons, so they run whole only when selected. */
const RUNNERS = { tox: 'tox.ini', nox: 'noxfile.py' };
const FORMATTERS = [
  // - id: ruff-format      run: ruff format --check
  { name: 'ruff', args: ['format', '--diff'], sign: /\bruff[- ]format\b/ },
  // - id: black      run: black --check .      uses: psf/black@stable
  { name: 'black', args: ['--check', '--diff', '.'], sign: /\bid: black\s*$|\bblack .{0,80}--check|\bpsf\/black@/ },
];

function isConfigured(program: string, ownFiles: string[], folder: Folder, settings: Settings): boolean {
  // [flake8], [tool:pytest]
  const section = new RegExp(`^\\[(?:tool:)?${program}\\]`, 'm');
  const hasSection = ['setup.cfg', 'tox.ini'].some((file) => section.test(folder.text(file)));
  return hasSection || folder.has(...ownFiles) || settings('tool', program) !== undefined;
}

/** Left to itself, Ruff would then correct the checkout and pass. */
const ruffFixes = (folder: Folder, settings: Settings): boolean =>
  settings('tool', 'ruff', 'fix') === true ||
  ['ruff.toml', '.ruff.toml'].some((file) => /^fix *= *true/m.test(folder.text(file)));

/** The formatters that the project enforces. Their diffs become fixes. */
function formattersOf(folder: Folder, { start, needs }: Environment): Task[] {
  return FORMATTERS.flatMap(({ name, args, sign }) => {
    if (!isEnforced(sign, folder)) return [];
    const program = start(name);
    const formatter = { ...task('format', ...(program ?? [name]), ...args), needs, doneBy: sign };
    return unlessMissing(formatter, program !== undefined);
  });
}

/** The linters that the project has set up. */
function lintersOf(folder: Folder, settings: Settings, { start, needs }: Environment): Task[] {
  const iniFiles = ['mypy.ini', '.mypy.ini'];
  const namesFiles =
    ['files', 'packages', 'modules'].some((key) => settings('tool', 'mypy', key)) ||
    [...iniFiles, 'setup.cfg'].some((file) => /^files *=/m.test(folder.text(file)));
  const linters = [
    {
      name: 'ruff',
      files: ['ruff.toml', '.ruff.toml'],
      args: ['check', ...(ruffFixes(folder, settings) ? ['--no-fix'] : [])],
    },
    {
      name: 'flake8',
      files: ['.flake8'],
      args: folder.has('uv.lock', '.venv/pyvenv.cfg') ? ['--extend-exclude=.venv'] : [],
    },
    { name: 'mypy', files: iniFiles, args: namesFiles ? [] : [folder.names('src').length > 0 ? 'src' : '.'] },
  ];
  return linters.flatMap(({ name, files, args }): Task | Task[] => {
    if (!isConfigured(name, files, folder, settings)) return [];
    const program = start(name);
    const linter = { ...task(name, ...(program ?? [name]), ...args), needs, doneBy: new RegExp(`\\b${name}\\b`) };
    return unlessMissing(linter, program !== undefined);
  });
}

/** Lets the tests import a package that is not installed. One with compiled parts has to be, and must not be shadowed. */
function importPath(folder: Folder): Task['env'] {
  if (folder.files(/\.(?:c|cc|cpp|pyx|rs|f90)$/).length > 0) return undefined;
  const own = folder.names('src').length > 0 ? ['src', '.'] : ['.'];
  return { PYTHONPATH: [folder.env.PYTHONPATH || [], own.map((name) => folder.path(name))].flat().join(delimiter) };
}

/** The one folder whose tests the standard library can run, if all of the tests are such. */
function unittestFolder(testFiles: string[], folder: Folder): string | undefined {
  const isPlain = (file: string): boolean =>
    posix.basename(file).startsWith('test') &&
    /\bTestCase\b/.test(folder.text(file)) &&
    !/\bpytest\b|^def test/m.test(folder.text(file));
  const folders = new Set(testFiles.map(posix.dirname));
  return folders.size === 1 && testFiles.every(isPlain) ? [...folders][0] : undefined;
}

function testTask(folder: Folder, settings: Settings, { start, python }: Environment): Task | undefined {
  const hasPytestConfig = isConfigured('pytest', ['pytest.ini', 'pytest.toml', 'conftest.py'], folder, settings);
  const testFiles = folder.files(TEST_FILE);
  if (!hasPytestConfig && testFiles.length === 0) return undefined;
  // Django's tests need its settings, which pytest has only if it was told of them.
  if (!hasPytestConfig && /django/i.test(folder.text('manage.py'))) return task('test', ...python, 'manage.py', 'test');

  const pytest = start('pytest');
  if (pytest) return task('test', ...pytest);
  const tox = (/^\[testenv\]/m.test(folder.text('tox.ini')) || settings('tool', 'tox') !== undefined) && start('tox');
  if (tox) return task('test', ...tox, '-e', 'py');
  const plain = unittestFolder(testFiles, folder);
  if (plain) return task('test', ...python, '-m', 'unittest', 'discover', '-s', plain);
  const caveat = "pytest is not on the path: install it, and the project's dependencies, before this runs";
  return { ...task('test', ...python, '-m', 'pytest'), caveat };
}

/** A project with no manifest at all still has its tests in the usual places. */
function signOf(folder: Folder): string | undefined {
  const nearby = ['.', 'tests', 'test'].flatMap((where) => folder.names(where).map((name) => posix.join(where, name)));
  return folder.first(...SIGNS) ?? nearby.find((file) => TEST_FILE.test(file));
}

export const python: Tool = {
  name: 'Python',
  detect(folder) {
    const file = signOf(folder);
    if (!file) return undefined;
    const settings = settingsOf(folder);
    const environment = environmentOf(folder, settings);
    const test = testTask(folder, settings, environment);
    const doneBy = /\b(?:pytest|tox|nox|unittest|manage\.py test)\b/;
    const tests = test ? [{ ...test, needs: environment.needs, env: importPath(folder), doneBy }] : [];
    const checks = [...lintersOf(folder, settings, environment), ...formattersOf(folder, environment)];
    const runners = Object.entries(RUNNERS).flatMap(([name, config]) => (folder.has(config) ? task(name, name) : []));
    return { file, usual: [], checks, tests, targets: [...tests, ...checks, ...runners] };
  },
};
