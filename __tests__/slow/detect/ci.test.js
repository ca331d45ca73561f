import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../../support/cli.js';
import { planFor, QUIET_TOOLS } from '../../support/fresh.js';
import { testWith } from '../../support/process.js';
import { folderWith, lines, places } from '../../support/project.js';
import { runAction } from '../../support/runner.js';

const pack = (scripts, more) => ({ 'package.json': { scripts, ...more } });
const ciFor = (files, { args = [], ...options } = {}) =>
  planFor(files, { args: ['--ub-select=ci', ...args], ...options });

describe('ci runs', () => {
  const scripts = {
    test: 'jest',
    'type-check': 'tsc',
    format: 'prettier -w .',
    lint: 'eslint',
    build: 'tsc',
    release: 'np',
  };
  test.each([
    [
      'the build, the checks and the tests, in that order',
      pack(scripts),
      ['npm run build', 'npm run lint', 'npm run type-check', 'npm run test'],
    ],
    [
      'all but what is rejected',
      pack(scripts),
      ['npm run build', 'npm run lint'],
      { args: ['--ub-reject=test,type-check'] },
    ],
    [
      'a check, though the tests seem to call it',
      pack({ test: 'run-s "lint*" unit', lint: 'eslint', unit: 'jest' }),
      ['npm run lint', 'npm run test'],
    ],
    [
      'a script of any name that only checks formatting',
      pack({ format: 'prettier --check .', 'style:docs': 'npx prettier docs -l && dprint check', test: 'jest' }),
      ['npm run format', 'npm run style:docs', 'npm run test'],
    ],
    [
      'a target of any name that only checks formatting',
      { Makefile: lines('a: a.c', 'style:', '\t@echo Style', '\tclang-format --dry-run -Werror a.c') },
      ['make', 'make style'],
    ],
    [
      'no formatting script that rewrites, lacks its files or does more',
      pack({
        fix: 'prettier -l --write .',
        tidy: 'biome format --write',
        prettier: 'prettier --check',
        ship: 'prettier -c . && ./ship',
        test: 'jest',
      }),
      ['npm run test'],
    ],
    [
      "the packages' checks of each kind that the root has no script for",
      {
        ...pack({ 'format:check': 'prettier -c .', lint: 'eslint .' }, { workspaces: ['libs/*'] }),
        'libs/a/package.json': { scripts: { lint: 'eslint', typecheck: 'tsc' } },
      },
      ['npm run lint', 'npm run format:check', "# cd './libs/a'", 'npm run typecheck'],
    ],
    ['the tests that end', pack({ test: 'jest --watch', 'test:unit': 'jest' }), ['npm run test:unit']],
    ["only the project's own ci", { ...pack({ ...scripts, ci: 'x' }), 'go.mod': '' }, ['npm run ci']],
    ['no ci script that only installs', pack({ ci: 'npm ci', test: 'jest' }), ['npm run test']],
    [
      'every ecosystem',
      { ...pack({ build: 'tsc', test: 'jest' }), 'go.mod': '', 'ruff.toml': '', 'pyproject.toml': '', 'test_a.py': '' },
      [
        'go build ./...',
        'npm run build',
        'go vet ./...',
        'ruff check --no-fix',
        'go test ./...',
        'npm run test',
        'pytest',
      ],
      { programs: ['ruff', 'pytest'] },
    ],
    [
      "a Makefile's way of calling a tool, and the usual way",
      { Makefile: lines('GO ?= go', 'build:', '\t$(GO) build -tags a', 'test:', '\t$(GO) test -tags a'), 'go.mod': '' },
      ['make', 'go build ./...', 'go vet ./...', 'make test', 'go test ./...'],
    ],
    [
      'tests that only name what publishes',
      pack({
        lint: 'shellcheck bin/deploy.sh',
        test: 'jest test/publish',
        posttest: 'npm run upload-coverage',
        'upload-coverage': 'codecov',
      }),
      ['npm run lint', 'npm run test'],
    ],
    [
      'an install that compiles only once',
      pack({ prepare: 'tsc', test: 'jest' }, { engines: { node: '*' }, devDependencies: { 'left-pad': '1' } }),
      ['npm install', 'npm run test'],
    ],
    ["GNU's check as the tests", { Makefile: lines('a: a.c', 'check: a', '\t./a') }, ['make', 'make check']],
    [
      'one of two rival build systems',
      { 'pom.xml': '', 'build.gradle': '' },
      ['mvn -B compile', 'mvn -B verify -Dgpg.skip -Dsign.skip -Djarsigner.skip'],
    ],
    [
      'every module of a Go workspace',
      { 'go.mod': '', 'go.work': 'use .\nuse "./tools"\n' },
      ['go build ./...', 'go vet ./... ./tools/...', 'go test ./... ./tools/...'],
    ],
    [
      "the targets that Nx's plugins and projects name, in the place of the packages' scripts",
      {
        ...pack({ test: 'jest' }, { devDependencies: { nx: '21' }, workspaces: ['libs/*'] }),
        'nx.json': { plugins: [{ plugin: '@nx/js/typescript', options: { typecheck: { targetName: 'typecheck' } } }] },
        'libs/a/package.json': { scripts: { lint: 'eslint' } },
        'libs/b/project.json': { targets: { lint: {}, test: {} } },
      },
      [
        'npm install',
        'npx --no-install nx run-many --targets=build,typecheck',
        'npx --no-install nx run-many --targets=lint',
        'npm run test',
      ],
    ],
    [
      'no Nx for a target that only has defaults',
      { ...pack({ test: 'jest' }, { devDependencies: { nx: '21' } }), 'nx.json': { targetDefaults: { build: {} } } },
      ['npm install', 'npm run test'],
    ],
    [
      'the formatters that hooks and workflows enforce',
      {
        'Cargo.toml': '',
        'setup.py': '',
        '.github/workflows/a.yml': '  - run: cargo fmt -- --check',
        '.pre-commit-config.yaml': lines('  - id: black', '  # - id: ruff-format'),
      },
      ['cargo build', 'cargo fmt --all --check', 'black --check --diff .', 'cargo test'],
      { programs: ['cargo-fmt', 'black', 'ruff'] },
    ],
    [
      'no formatter that only has settings',
      { 'Cargo.toml': '', 'rustfmt.toml': '', 'pyproject.toml': '[tool.black]' },
      ['cargo build', 'cargo test'],
      { programs: ['cargo-fmt', 'black'] },
    ],
    ['no ctest where there are no tests', { 'CMakeLists.txt': '' }, ['cmake -S . -B build && cmake --build build']],
  ])('%s', async (_, files, commands, options = {}) => {
    expect(await ciFor(files, options)).toEqual({ code: 0, commands, stderr: expect.not.stringContaining('warning') });
  });
});

describe('ci says that it leaves out', () => {
  test.each([
    [
      pack({ lint: 'eslint', test: 'jest', posttest: 'npm run up', up: 'npm publish' }),
      "'npm run test', as it publishes",
    ],
    [pack({ lint: 'eslint', build: 'vite build && gh-pages -d dist' }), "'npm run build', as it publishes"],
    [pack({ lint: 'eslint', test: 'jest && sh bin/deploy.sh' }), "'npm run test', as it publishes"],
    [pack({ lint: 'eslint', test: 'jest --watchAll' }), "'npm run test', as it never ends"],
    [
      { ...pack({ lint: 'eslint' }), Makefile: lines('all: a', '\t$(MAKE) ship', 'ship:', '\ttwine upload dist/*') },
      "'make all', as it publishes",
    ],
  ])('for %j, %s', async (files, words) => {
    expect(await ciFor(files)).toEqual({ code: 0, commands: ['npm run lint'], stderr: expect.stringContaining(words) });
  });
});

testWith('npm')(
  'the summary of a default says what ci would add, only if it passed and ci was not selected',
  async () => {
    const summaryOf = async (build, inputs) => {
      const project = folderWith(pack({ build, lint: 'node -v', test: 'node -v' }));
      return (await runAction(project, inputs, { env: QUIET_TOOLS })).summary;
    };
    expect(await summaryOf('node -v')).toContain(
      '`select: ci`, this would run too:\n\n```sh\nnpm run lint\nnpm run test\n```',
    );
    expect(await summaryOf('node missing.js')).not.toContain('would run too');
    expect(await summaryOf('node -v', { select: 'ci' })).not.toContain('would run too');
  },
);

testWith('cargo')("ci finds a broken member of a root package's workspace", async () => {
  const manifest = (name) => lines('[package]', `name = "${name}"`, 'version = "0.1.0"', 'edition = "2021"');
  const project = folderWith({
    'Cargo.toml': `${manifest('app')}[workspace]\nmembers = ["extra"]\n`,
    'src/main.rs': 'fn main() {}',
    'extra/Cargo.toml': manifest('extra'),
    'extra/src/lib.rs': '\npub fn f() { missing() }',
  });
  const { code, report } = await upbuildReport(project, ['--ub-select=ci'], { env: QUIET_TOOLS });
  expect([code, places(report.problems)]).toEqual([101, ['extra/src/lib.rs:2']]);
});

testWith('ruff')('ci fails on what Ruff is set to correct, and leaves the file as it is', async () => {
  const project = folderWith({ 'pyproject.toml': '[tool.ruff]\nfix = true\n', 'cart.py': 'import os\n' });
  const { code, report } = await upbuildReport(project, ['--ub-select=ci']);
  expect([code, places(report.problems), project.read('cart.py')]).toEqual([1, ['cart.py:1'], 'import os\n']);
});

testWith('cmake', 'make')("CMake's test fails where no test is registered", async () => {
  const project = folderWith({ 'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.17)\nproject(a NONE)' });
  const { code, stderr } = await upbuild(project, ['--ub-select=test']);
  expect(code).not.toBe(0);
  expect(stderr).toContain('No tests were found');
});
