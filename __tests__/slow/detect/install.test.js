// What is installed for a fresh checkout, by the real managers. Packages come from folders, or from a loopback registry.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { upbuild } from '../../support/cli.js';
import { lockedRepository, planFor, QUIET_TOOLS } from '../../support/fresh.js';
import { testWith } from '../../support/process.js';
import { folderWith, lines, repositoryWith, temporaryFolder } from '../../support/project.js';

const outputOf = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' }).trim();
const run = (project, env, args = []) =>
  upbuild(project, args, { env: { ...QUIET_TOOLS, RUNNER_TEMP: temporaryFolder(), ...env } });
const PASSED = { code: 0, stdout: expect.stringContaining('1 passed') };

describe('Python', () => {
  const PROJECT = lines('[project]', 'name = "shop"', 'version = "1"', 'requires-python = ">=3.11"');
  const TEST = { 'tests/test_a.py': 'def test_a(): pass\n' };

  /** A folder with a wheel for each name, which holds an empty module. */
  function wheelsOf(...names) {
    const wheels = temporaryFolder();
    for (const name of names) {
      const info = `${name}-1.dist-info`;
      const { root } = folderWith({
        [`${name}.py`]: '',
        [`${info}/METADATA`]: lines('Metadata-Version: 2.1', `Name: ${name}`, 'Version: 1'),
        [`${info}/WHEEL`]: lines('Wheel-Version: 1.0', 'Root-Is-Purelib: true', 'Tag: py3-none-any'),
        [`${info}/RECORD`]: '',
      });
      const wheel = join(wheels, `${name}-1-py3-none-any.whl`);
      execFileSync('python3', ['-m', 'zipfile', '-c', wheel, `${name}.py`, info], { cwd: root });
    }
    return wheels;
  }

  testWith(
    'python3',
    'make',
    'pytest-wheels',
  )('gets its dependencies and test extra outside the checkout, also for make', async () => {
    const declared = lines(
      'dependencies = ["shop_prices"]',
      '[project.optional-dependencies]',
      'tests = ["shop_fakes"]',
      'gpu = ["absent"]',
    );
    const project = repositoryWith({
      'pyproject.toml': PROJECT + declared,
      'src/shop.py': 'import shop_prices\n',
      'tests/test_a.py': 'import shop, shop_fakes\ndef test_a(): pass\n',
      Makefile: lines('help:', '\t@echo usage', 'test:', '\tpytest'),
    });
    const PIP_FIND_LINKS = `${wheelsOf('shop_prices', 'shop_fakes')} ${outputOf('pytest-wheels')}`;
    const env = { PIP_NO_INDEX: '1', PIP_FIND_LINKS, PYTHONDONTWRITEBYTECODE: '1' };
    const { code, stdout } = await run(project, env, ['--ub-select=ci']);
    expect([code, stdout.match(/1 passed/g)?.length]).toEqual([0, 2]);
    expect(project.git('status', '--porcelain')).toBe('');
  });

  testWith('pytest')('installs nothing if nothing is missing, and finds the tests in tests.py', async () => {
    const project = folderWith({
      'pyproject.toml': `${PROJECT}dependencies = ["pip"]`,
      'tests.py': 'def test_a(): pass',
    });
    const PATH = dirname(outputOf('sh', '-c', 'realpath "$(command -v pytest)"')) + delimiter + process.env.PATH;
    expect((await run(project, { PATH }, ['--ub-print'])).stdout).toBe('pytest tests.py\n');
    expect(await run(project, { PATH })).toMatchObject(PASSED);
  });

  const BUILT = '[build-system]\nrequires = []\n';
  const HOOKS = 'repos: [{rev: v0.5.1, hooks: [{id: ruff-check, additional_dependencies: [more]}]}]';
  test.each([
    [
      'requirements files',
      { 'requirements.txt': 'a', 'requirements/test.txt': 'b', 'requirements/docs.txt': 'c' },
      ['-r requirements.txt', '-r requirements/test.txt', 'pytest'],
    ],
    [
      'groups',
      { 'pyproject.toml': '[dependency-groups]\na = ["b"]\ndev = ["pytest<9", {include-group = "a"}]' },
      ['pytest<9 b'],
    ],
    [
      'tox.ini',
      { 'tox.ini': '[testenv]\ndeps =\n  a\n  py39: b\n  -r c.txt\n[testenv:docs]\ndeps = d' },
      ['a -rc.txt', 'pytest'],
    ],
    [
      'setup.py',
      { 'setup.py': 'setup(name="a", extras_require={"test": ["b[c]", "d"], "e": []})' },
      ['-e .[test]', 'pytest'],
    ],
    ['setup.cfg', { 'setup.py': 'setup()', 'setup.cfg': '[options.extras_require]\ndev =\n  pytest' }, ['-e .[dev]']],
    [
      'a computed version',
      { 'pyproject.toml': `${BUILT}[project]\nname = "a"\ndynamic = ["version"]` },
      ['-e .', 'pytest'],
    ],
    [
      "a linter's hook",
      { 'setup.cfg': '', 'ruff.toml': '', '.pre-commit-config.yaml': HOOKS },
      ['ruff==0.5.1 more ruff', 'pytest'],
    ],
    [
      'tox.ini, which has the linter too',
      { 'tox.ini': '[mypy]\n[testenv]\ndeps =\n  pytest\n  mypy', 'requirements-dev.txt': 'mypy' },
      ['pytest mypy'],
    ],
    ['no linter that only has settings', { 'setup.cfg': '', 'ruff.toml': '' }, ['pytest']],
  ])('pip is given what is declared in %s', async (_, files, installs) => {
    const { commands } = await planFor({ ...TEST, ...files }, { args: ['--ub-select=ci'] });
    expect(commands.flatMap((line) => line.split('version-check ')[1] ?? [])).toEqual(installs);
  });

  test.each([
    ['- run: pytest', ['pytest']],
    ['- run: upbuild --ub-select=ci', ['flake8', 'pytest']],
  ])('with settings for a missing linter, and the workflow %j, ci runs %j', async (workflow, commands) => {
    const files = { ...TEST, 'tox.ini': '[flake8]', '.github/workflows/a.yml': workflow };
    expect(await planFor(files, { args: ['--ub-select=ci'], programs: ['pytest'] })).toMatchObject({ commands });
  });

  testWith('poetry', 'pytest')('runs the tests of a Poetry application that is no package', async () => {
    const backend = '[build-system]\nrequires = ["poetry-core"]\nbuild-backend = "poetry.core.masonry.api"\n';
    const project = lockedRepository({ 'pyproject.toml': PROJECT + backend, ...TEST }, 'poetry.lock', [
      'poetry',
      'lock',
    ]);
    expect(await run(project)).toMatchObject(PASSED);
  });

  testWith('uv', 'pytest-wheels')('takes one of the uv groups that conflict', async () => {
    const settings = lines(
      '[dependency-groups]',
      'dev = ["pytest"]',
      'test = ["pytest"]',
      'old = ["pytest"]',
      '[tool.uv]',
      'conflicts = [[{ group = "dev" }, { group = "test" }, { group = "old" }]]',
      'no-index = true',
      `find-links = ["${outputOf('pytest-wheels')}"]`,
    );
    const project = lockedRepository({ 'pyproject.toml': PROJECT + settings, ...TEST }, 'uv.lock', ['uv', 'lock']);
    expect(await run(project)).toMatchObject(PASSED);
  });
});

/** Serves the real pnpm and Corepack as a registry does. */
async function startRegistry() {
  const folder = outputOf('manager-tarballs');
  const packages = readdirSync(folder).map((file) => {
    const manifest = JSON.parse(outputOf('tar', '-xzOf', join(folder, file), 'package/package.json'));
    return { file, manifest, bytes: readFileSync(join(folder, file)) };
  });
  const server = createServer((request, response) => {
    const { file, manifest, bytes } = packages.find((one) => one.manifest.name === request.url.split('/')[1]) ?? {};
    if (!file) return response.writeHead(404).end();
    if (request.url.endsWith('.tgz')) return response.end(bytes);
    const { name, version } = manifest;
    const release = { ...manifest, dist: { tarball: `${url}/${name}/-/${file}` } };
    response.end(JSON.stringify({ ...release, 'dist-tags': { latest: version }, versions: { [version]: release } }));
  });
  // A busy machine may still be unpacking a download when an idle connection would be closed.
  server.keepAliveTimeout = 0;
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  return { server, url, pnpm: packages.find(({ manifest }) => manifest.name === 'pnpm') };
}

testWith('npm', 'manager-tarballs')(
  "a missing pnpm is fetched in devEngines' version, and checked against a hash",
  async () => {
    const { server, url, pnpm } = await startRegistry();
    const { version } = pnpm.manifest;
    const PATH = process.env.PATH.split(delimiter)
      .filter((folder) => !existsSync(join(folder, 'pnpm')))
      .join(delimiter);
    const env = { PATH, HOME: temporaryFolder(), npm_config_registry: url, COREPACK_NPM_REGISTRY: url };
    const build = (hash) => {
      const devEngines = { packageManager: { name: 'pnpm', version: `^${version}`, onFail: 'download' } };
      const packageManager = hash && `pnpm@${version}+sha512.${hash}`;
      return run(
        folderWith({ 'package.json': { scripts: { build: 'pnpm --version' }, devEngines, packageManager } }),
        env,
      );
    };
    try {
      const built = { code: 0, stdout: expect.stringContaining(`\n${version}\n`) };
      expect(await build()).toMatchObject(built);
      expect(await build('0'.repeat(128))).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('Mismatch hashes'),
      });
      expect(await build(createHash('sha512').update(pnpm.bytes).digest('hex'))).toMatchObject(built);
    } finally {
      server.close();
    }
  },
);
