import { posix } from 'node:path';
import { once } from '../../../once.js';
import { gateLines, isEnforced } from '../enforced.js';
import type { Folder } from '../folder.js';
import { type Task, type Tool, task } from '../tool.js';
import { environmentOf, type PythonEnvironment } from './python-environment.js';
import { type Settings, settingsOf } from './python-requirements.js';

type Start = PythonEnvironment['start'];

const SIGNS = [
  ...['pyproject.toml', 'setup.py', 'setup.cfg', 'pytest.ini', 'pytest.toml', 'tox.ini', 'noxfile.py'],
  ...['requirements.txt', 'requirements-dev.txt', 'Pipfile', 'manage.py', 'conftest.py'],
];
// tests/test_cart.py, cart_test.py, shop/tests.py
const TEST_FILE = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests)\.py$/;
// pytest -q, uv run ruff check, python3 -m unittest, pip install -e .
const CALLS_PROGRAM =
  /^(?:\w+=\S* )*(?:python3? -m )?(?<program>pytest|coverage|unittest|pip|mypy|ruff|flake8|black|isort|tox|uv|poetry)3?(?!\S)/gm;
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

function started(name: string, start: Start, program: string, ...args: string[]): Task {
  const { words, ...more } = start(program);
  return { ...task(name, ...words, ...args), ...more };
}

/** The formatters that the project enforces. Their diffs become fixes. */
function formattersOf(folder: Folder, start: Start): Task[] {
  const enforced = FORMATTERS.filter(({ sign }) => isEnforced(sign, folder));
  return enforced.map(({ name, args }) => started('format', start, name, ...args));
}

/** The arguments that the project's workflows or tox.ini give a linter. They say which files are meant to pass it. */
function argumentsInUse(command: string, folder: Folder): string[] | undefined {
  // run: uv run mypy --strict src      commands = flake8 shop tests {posargs}
  const call = new RegExp(
    `^(?:\\s*|.*(?:run:|run|-m|commands *=) +)${command} +([-\\w./][-\\w./=, ]*)(?:\\{posargs\\})?$`,
  );
  const lines = [...gateLines(folder), ...folder.text('tox.ini').split('\n')];
  const calls = lines.flatMap((line) => call.exec(line)?.[1] ?? []);
  return calls
    .find((words) => !/--(?:version|fix|install-types)/.test(words))
    ?.trim()
    .split(/ +/);
}

/** The linters that the project has set up. */
function lintersOf(folder: Folder, settings: Settings, start: Start): Task[] {
  const iniFiles = ['mypy.ini', '.mypy.ini'];
  const namesFiles =
    ['files', 'packages', 'modules'].some((key) => settings('tool', 'mypy', key)) ||
    [...iniFiles, 'setup.cfg'].some((file) => /^files *=/m.test(folder.text(file)));
  // With `fix = true` in its settings, Ruff would correct the checkout and pass.
  const ruff = ['check', '--no-fix', ...(argumentsInUse('ruff check', folder) ?? [])];
  const hasVenv = folder.run.isPortable || folder.has('uv.lock', '.venv/pyvenv.cfg');
  const flake8 = [...(hasVenv ? ['--extend-exclude=.venv'] : []), ...(argumentsInUse('flake8', folder) ?? [])];
  const sources = namesFiles ? [] : [folder.names('src').length > 0 ? 'src' : '.'];
  // As a hook, mypy is given this option.
  if (isEnforced(/\bid: mypy\b/, folder)) sources.push('--ignore-missing-imports');
  const linters = [
    { name: 'ruff', files: ['ruff.toml', '.ruff.toml'], args: ruff },
    { name: 'flake8', files: ['.flake8'], args: flake8 },
    { name: 'mypy', files: iniFiles, args: argumentsInUse('mypy', folder) ?? sources },
  ];
  const configured = linters.filter(({ name, files }) => isConfigured(name, files, folder, settings));
  return configured.map(({ name, args }) => started(name, start, name, ...args));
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

function testTask(folder: Folder, settings: Settings, start: Start): Task | undefined {
  const hasPytestConfig = isConfigured('pytest', ['pytest.ini', 'pytest.toml', 'conftest.py'], folder, settings);
  const hasCases = (file: string): boolean => /\bTestCase\b|^(?:async )?def test/m.test(folder.text(file));
  const testFiles = [...folder.files(TEST_FILE), ...folder.files(/^test\.py$/).filter(hasCases)];
  if (!hasPytestConfig && testFiles.length === 0) return undefined;
  // Django's tests need its settings, which pytest has only if it was told of them.
  if (!hasPytestConfig && /django/i.test(folder.text('manage.py')))
    return started('test', start, 'python', 'manage.py', 'test');

  // The standard library saves an install where it can run all of the tests.
  const plain = !hasPytestConfig && !folder.program('pytest') && unittestFolder(testFiles, folder);
  if (plain) return started('test', start, 'python', '-m', 'unittest', 'discover', '-s', plain);
  // pytest does not look in a tests.py unless it is told to.
  const areHidden = testFiles.length > 0 && testFiles.every((file) => /^tests?\.py$/.test(posix.basename(file)));
  if (areHidden) return started('test', start, 'pytest', ...testFiles);
  const hasHidden = !hasPytestConfig && testFiles.some((file) => /(?:^|\/)tests\.py$/.test(file) && hasCases(file));
  return started('test', start, 'pytest', ...(hasHidden ? ['-o', 'python_files=test_*.py *_test.py tests.py'] : []));
}

/** A project with no manifest at all still has its tests in the usual places. */
function signOf(folder: Folder): string | undefined {
  const nearby = ['.', 'tests', 'test'].flatMap((where) => folder.names(where).map((name) => posix.join(where, name)));
  return folder.first(...SIGNS) ?? nearby.find((file) => TEST_FILE.test(file));
}

/** What another tool's script needs, by its text, if it calls a Python project's programs. */
export function pythonIfUsed(folder: Folder): (text: string) => Pick<Task, 'needs' | 'env'> {
  const environment = once(() => environmentOf(folder, settingsOf(folder)));
  return (text) => {
    const called = [...text.matchAll(CALLS_PROGRAM)].map(({ groups }) => groups?.program ?? '');
    const programs = new Set(called.map((name) => (name === 'pip' || name === 'unittest' ? 'python' : name)));
    return programs.size > 0 && folder.has(...SIGNS) ? environment().provide([...programs]) : {};
  };
}

export const python: Tool = {
  name: 'Python',
  detect(folder) {
    const file = signOf(folder);
    if (!file) return undefined;
    const settings = settingsOf(folder);
    const { start } = environmentOf(folder, settings);
    const test = testTask(folder, settings, start);
    const tests = test ? [test] : [];
    const linters = [...lintersOf(folder, settings, start), ...formattersOf(folder, start)];
    // Settings often stay after a linter is dropped. We take it as dropped if the project's own CI does not use it.
    const hasOtherCi =
      isEnforced(/\b(?:run|script|repo):|\/workflows\//, folder) && !isEnforced(/upbuild|select: *ci/, folder);
    const checkLike = hasOtherCi ? linters.filter(({ isUndeclared }) => isUndeclared) : [];
    const checks = linters.filter((linter) => !checkLike.includes(linter));
    const runners = Object.entries(RUNNERS).flatMap(([name, config]) => (folder.has(config) ? task(name, name) : []));
    return { file, usual: [], checks, tests, checkLike, targets: [...tests, ...linters, ...runners] };
  },
};
