import { chmodSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { upbuild } from '../../support/cli.js';
import { planFor } from '../../support/fresh.js';
import { folderWith, lines, repositoryWith } from '../../support/project.js';
import { runAction } from '../../support/runner.js';

const pack = (scripts, more) => ({ 'package.json': { scripts, ...more } });
const makefile = (...text) => ({ Makefile: lines(...text) });
const ENGINE = { engines: { node: '*' } };
const DEPENDS = { devDependencies: { 'left-pad': '1' } };
const BUILD = { build: 'tsc' };
const HELP = ['help: ## Show this', "\t@grep -E '^[a-z]+:.*##' $(MAKEFILE_LIST) | awk '{print $$1}'"];
const INSTALLED = { 'node_modules/left-pad/index.js': '' };
const PYTEST = { 'pyproject.toml': '', 'tests/test_a.py': '' };
const ALL_PROGRAMS = ['pnpm', 'yarn', 'bun', 'pytest', 'uv', 'poetry'];

function plans(table) {
  test.each(table)('%s', async (_, files, commands, options = {}) => {
    expect(await planFor(files, { programs: ALL_PROGRAMS, ...options })).toMatchObject({ code: 0, commands });
  });
}

describe('a default that builds stays as it is, for', () => {
  plans([
    ['a build script beside tests', pack({ ...BUILD, test: 'jest' }), ['npm run build']],
    ["pnpm's node_modules", { ...pack(BUILD, DEPENDS), 'pnpm-lock.yaml': '', ...INSTALLED }, ['npm run build']],
    ['an install that compiles', pack({ ...BUILD, prepare: 'npm run build' }, ENGINE), ['npm install']],
    ['an addon', { ...pack({ test: 'jest' }, ENGINE), 'binding.gyp': '' }, ['npm install']],
    ['a goal that prints into a file', makefile('all:', '\t@echo 1 > a', 'build:', '\tcc a.c'), ['make']],
    ['a computed first goal', makefile('$(BIN): a.c', '\tcc a.c', ...HELP), ['make']],
    ['a goal that cleans first', makefile('all: clean a', 'clean:', '\trm a', ...HELP), ['make']],
    ['a goal named after help', makefile(...HELP, 'a: a.c', '.DEFAULT_GOAL := a'), ['make']],
    ['a goal in a file that is not there yet', makefile('include $(SDK)/rules.mk', 'clean:', '\trm a'), ['make']],
    ['a goal among the arguments', makefile(...HELP, 'build:', '\tcc a.c'), ['make docs'], { args: ['docs'] }],
    ['make beside packages that it does not use', { ...pack({}, DEPENDS), ...makefile('a: a.c') }, ['make']],
    ['make beside the newer tools', { ...makefile('a: a.c'), ...PYTEST, justfile: 'a:', 'meson.build': '' }, ['make']],
  ]);
});

describe('an empty build', () => {
  const BUILD_TARGET = ['build:', '\tcc a.c'];
  plans([
    ['gives way to a target that builds', makefile('all:', ...BUILD_TARGET), ['make build']],
    ['may print', makefile('all:', '\t@echo built', ...BUILD_TARGET), ['make build']],
    ['gives way to the next tool', { ...makefile('all:'), 'go.mod': 'module a\n' }, ['go build ./...']],
    ['gives way to the tests', pack({ build: 'exit 0', test: 'jest' }), ['npm run test']],
    ['runs if there is nothing else', pack({ build: 'true' }), ['npm run build']],
    ['is none with a script before it', pack({ prebuild: 'tsc', build: 'true', test: 'jest' }), ['npm run build']],
    ['is none if it gets work further down', makefile('all:', ...BUILD_TARGET, 'all: a.o'), ['make']],
    ['is none if rules are computed', makefile('all:', '$(eval $(call program,a))', ...BUILD_TARGET), ['make']],
    ['is none if an included file is not read', makefile('all:', '-include */rules.mk', ...BUILD_TARGET), ['make']],
    ['is none if make may know how to build it', { ...makefile('a:'), 'a.c': '', ...PYTEST }, ['make']],
  ]);
});

describe('missing dependencies are installed first, by', () => {
  const app = (more) => pack(BUILD, { ...DEPENDS, ...more });
  plans([
    ['npm without a lock file', app(), ['npm install', 'npm run build']],
    [
      'npm, though a cache was restored',
      { ...app(), 'package-lock.json': '', 'node_modules/.cache/a': '' },
      ['npm ci', 'npm run build'],
    ],
    ['npm, which gets none of the arguments', app(), ['npm install', 'npm run build -- -v'], { args: ['-v'] }],
    [
      'npm, for a selected script',
      pack({ a: 'x', b: 'y' }, DEPENDS),
      ['npm install', 'npm run a', 'npm run b'],
      { args: ['--ub-select=a,b'] },
    ],
    ['npm, once', app(ENGINE), ['npm install', 'npm run build'], { args: ['--ub-select=default,build'] }],
    ['npm, for a Makefile that uses them', { ...app(), ...makefile('all:', '\tnpx tsc') }, ['npm install', 'make']],
    [
      'npm, for gulp',
      { ...pack({}, { devDependencies: { gulp: '^4' } }), 'gulpfile.js': '' },
      ['npm install', './node_modules/.bin/gulp'],
    ],
    [
      'the declared manager',
      { ...app({ packageManager: 'pnpm@9.1.0' }), 'yarn.lock': '' },
      ['pnpm install', 'pnpm run build'],
    ],
    [
      'the declared release, where the manager is missing',
      { ...app({ packageManager: 'pnpm@9.1.0' }), 'pnpm-lock.yaml': '' },
      ['npx --yes pnpm@9.1.0 install --frozen-lockfile', 'npx --yes pnpm@9.1.0 run build'],
      { programs: [] },
    ],
    [
      "the lock file's release, where the manager is missing",
      { ...app(), 'pnpm-lock.yaml': "lockfileVersion: '6.0'" },
      ['npx --yes pnpm@8 install --frozen-lockfile', 'npx --yes pnpm@8 run build'],
      { programs: [] },
    ],
    [
      "the workspace's manager, in its root",
      { ...pack({}, { workspaces: ['apps/*'] }), 'yarn.lock': '', 'apps/web/package.json': app()['package.json'] },
      ["# cd '.'", 'yarn install --frozen-lockfile', "# cd './apps/web'", 'yarn run build'],
      { cwd: 'apps/web' },
    ],
    [
      'nobody, though a missing manager is fetched for the scripts that call it',
      { ...pack({ build: 'pnpm -r build' }, DEPENDS), 'pnpm-lock.yaml': '', ...INSTALLED },
      ['npx --yes pnpm@10 run build'],
      { programs: [] },
    ],
    ['Mix', { 'mix.exs': '', 'mix.lock': '' }, ['mix deps.get', 'mix compile']],
  ]);
});

describe('in the place of a default that builds nothing, there runs', () => {
  const go = { 'go.mod': '' };
  plans([
    ['the build script', pack({ ...BUILD, prepare: 'husky' }, ENGINE), ['npm run build']],
    [
      'the next tool, after the install',
      { ...pack({}, { ...ENGINE, ...DEPENDS }), ...go },
      ['npm install', 'go build ./...'],
    ],
    ['the test script', pack({ build: 'echo "no build step"', test: 'jest' }), ['npm run test']],
    ['the build target', { ...makefile(...HELP, 'build:', '\tgo build'), ...go }, ['make build']],
    [
      'the target all, after an alias of help',
      makefile('default: help', ...HELP, 'all: a'),
      ['make all'],
      { args: [] },
    ],
    ['the build target, with its options', makefile(...HELP, 'build: a'), ['make build -j 4'], { args: ['-j', '4'] }],
    [
      'the next tool, where an include has help',
      { ...makefile('include a.mk', 'x: y'), 'a.mk': lines(...HELP), ...go },
      ['go build ./...'],
    ],
    ['the test target', makefile('.DEFAULT_GOAL := usage', 'test:', '\t./t', 'usage:', '\t@cat USAGE'), ['make test']],
    ['the build target, after a goal that prints', makefile('info:', '\t@echo v1', 'build: a'), ['make build']],
    ['the build target, after a goal that removes', makefile('tidy:', '\trm -rf out', 'build: a'), ['make build']],
    [
      'the build target, after a goal that sets up',
      makefile('deps:', '\tgo install a.example/gen@v1', '\ttouch .deps', 'build: a'),
      ['make', 'make build'],
    ],
    [
      'the tests, after a goal that installs',
      makefile('init:', '\tpip install -r r.txt', 'test:', '\tpytest'),
      ['make', 'make test'],
    ],
    [
      'not a build that publishes',
      { ...makefile(...HELP, 'build:', '\tdocker buildx build --push .'), ...go },
      ['go build ./...'],
    ],
    [
      'not a first goal that publishes',
      { ...pack({}, ENGINE), ...makefile('out:', '\tnpm publish'), ...go },
      ['go build ./...'],
    ],
    [
      "gulp's build, where its default watches",
      { ...pack({}, ENGINE), 'gulpfile.js': 'exports.build = b;\nexports.default = series(b, watch);' },
      ['gulp build'],
    ],
  ]);
});

describe('the default of', () => {
  const uvLock = { 'uv.lock': '[[package]]\nname = "pytest"\n' };
  const solution = 'Project("{A}") = "A", "src\\A\\A.csproj", "{B}"';
  plans([
    ['Python with only tests', { 'tests/test_a.py': '' }, ['pytest']],
    ['Python with a virtual environment', { ...PYTEST, '.venv/bin/pytest': '' }, ['./.venv/bin/pytest']],
    [
      'Python with only unittest',
      { 'tests/test_a.py': 'class A(unittest.TestCase): pass' },
      ['python3 -m unittest discover -s tests'],
      { programs: [] },
    ],
    ['Python beside a justfile, where just is missing', { ...PYTEST, justfile: 'build:\n  uv build' }, ['pytest']],
    [
      'pytest, beside a virtual environment',
      { ...PYTEST, 'env/lib/site-packages/a/tests.py': 'def test_a(): pass' },
      ['pytest'],
      { programs: ['pytest'] },
    ],
    ['Django', { 'manage.py': 'import django', 'shop/tests.py': '' }, ['python3 manage.py test']],
    [
      'uv, with pytest in an extra',
      {
        ...PYTEST,
        ...uvLock,
        'pyproject.toml': '[project.optional-dependencies]\ntest = ["pytest>=8"]\ngpu = ["torch"]',
      },
      ['uv run --frozen --extra=test pytest'],
    ],
    ['uv, with no pytest in its lock', { ...PYTEST, 'uv.lock': '' }, ['uv run --frozen --with=pytest pytest']],
    ['uv, where only pytest is installed', { ...PYTEST, ...uvLock }, ['pytest'], { programs: ['pytest'] }],
    [
      'just, by its first recipe',
      { justfile: lines('set shell := ["bash", "-c"]', 'site out="a:b":', '  cc a.c') },
      ['just'],
    ],
    [
      'just, whose first recipe runs the program',
      { Justfile: lines('run:', '  ./a', 'test *flags:', '  ./t') },
      ['just test'],
    ],
    ['a release of an Autotools project', { configure: '#!/bin/sh', 'Makefile.in': '' }, ['./configure', 'make']],
    [
      'Gradle, where building would sign',
      { 'build.gradle': 'signing { sign configurations.archives }' },
      ['gradle check'],
    ],
    ['a .NET project', { 'A.csproj': '' }, ['dotnet build']],
    ['.NET solutions', { 'A.sln': solution, 'A.Samples.sln': solution }, ['dotnet build A.sln']],
  ]);

  test('a wrapper without its run bit goes to its interpreter', async () => {
    const project = folderWith({
      'build.gradle': '',
      gradlew: '#!/usr/bin/env bash\n[[ $1 ]] && echo "$1"',
    });
    chmodSync(project.path('gradlew'), 0o644);
    expect(await upbuild(project)).toMatchObject({ code: 0, stdout: 'build\n' });
  });
});

describe('with nothing to build', () => {
  test.each([
    [makefile(...HELP, 'docs:', '\tdoxygen'), /'make' builds nothing.*select a tag.*the tags are: help, docs/],
    [pack({ test: 'echo "Error: no test specified" && exit 1' }, ENGINE), /no build or tests/],
    [pack({ start: 'node .', test: 'karma start --watch' }), /there is a package\.json, but no build or tests/],
    [pack({ build: 'tsc && npm publish' }), /'npm run build' publishes or signs/],
    [pack({ build: 'pnpm --recursive publish' }), /publishes/],
    [makefile('site:', '\trsync -a out/ www@web.invalid:/srv'), /'make' publishes/],
    [makefile('dist:', '\tgpg --armor --detach-sign a.tgz'), /'make' publishes or signs/],
    [{ 'pyproject.toml': '[tool.black]' }, /there is a pyproject\.toml, but no build or tests.*--ub-run=/],
  ])('%j fails, and says what to do', async (files, message) => {
    expect(await planFor(files)).toEqual({ code: 1, commands: [], stderr: expect.stringMatching(message) });
  });

  test('default can still be selected beside a target', async () => {
    const { commands } = await planFor(pack({ docs: 'x' }, { ...ENGINE, ...DEPENDS }), {
      args: ['--ub-select=default,docs'],
    });
    expect(commands).toEqual(['npm install', 'npm run docs']);
  });

  test('the Action shows the lines to add, and names no flag', async () => {
    const { code, log, summary } = await runAction(repositoryWith({ 'pubspec.yaml': '', 'web/package.json': {} }));
    expect(code).toBe(1);
    for (const text of [log, summary]) {
      expect(text).toContain('with:\n  run: |\n    dart pub get\n    dart analyze\n');
      expect(text).toContain('working-directory: web');
      expect(text).not.toContain('--ub-');
    }
  });
});
