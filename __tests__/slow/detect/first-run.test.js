import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { startApi } from '../../support/api.js';
import { ownSteps, readText } from '../../support/documents.js';
import { lockedRepository, packageWithChecker, QUIET_TOOLS, withProgram } from '../../support/fresh.js';
import { testWith } from '../../support/process.js';
import { lines, places, repositoryWith } from '../../support/project.js';
import { runAction } from '../../support/runner.js';

const [{ with: README_INPUTS = {} }] = ownSteps(parse(/```yaml\n([^`]*)```/.exec(readText('README.md'))[1]));

/** Runs the README's first workflow, and expects a red step with one error, at `place`. */
async function expectAnnotated(project, place, env = QUIET_TOOLS) {
  const api = await startApi();
  const { code, log } = await runAction(project, README_INPUTS, { api, env: { CI: 'true', ...env } });
  const errors = api.checkRuns[0].annotations.filter(({ annotation_level }) => annotation_level === 'failure');
  expect({ code, annotated: places(errors), log }).toEqual({ code: 1, annotated: [place], log });
  return log;
}

const C = { 'src/a.c': 'int main(void) {\n  return missing;\n}\n' };
const GO = 'package main\nfunc main() { missing() }\n';
const JAVA = 'package app;\nclass Main { int n = "x"; }\n';
const PYTHON = {
  'src/shop/__init__.py': '',
  'src/shop/cart.py': lines('def total(prices):', '    return sum(price)'),
  'tests/test_cart.py': lines('from shop.cart import total', 'def test_total():', '    assert total([1]) == 1'),
};
const PYPROJECT = lines('[project]', 'name = "shop"', 'version = "1"', 'requires-python = ">=3.11"');

describe("the README's first workflow annotates the fault in a fresh checkout", () => {
  const MANAGERS = [
    ['npm', 'file:tools/checker', 'package-lock.json', 'npm ci'],
    ['pnpm', 'file:tools/checker', 'pnpm-lock.yaml', 'pnpm install --frozen-lockfile'],
    ['yarn', 'file:tools/checker', 'yarn.lock', 'yarn install --frozen-lockfile'],
    ['yarn-berry', 'portal:./tools/checker', 'yarn.lock', 'yarn install --immutable'],
    ['bun', 'file:tools/checker', 'bun.lock', 'bun install --frozen-lockfile'],
  ];
  for (const [tool, specifier, lockFile, install] of MANAGERS) {
    testWith(tool)(`of ${tool}`, async () => {
      const [manager] = install.split(' ');
      const env = tool === manager ? QUIET_TOOLS : withProgram(manager, tool);
      const project = lockedRepository(packageWithChecker(specifier), lockFile, [manager, 'install'], env);
      await expectAnnotated(project, 'src/app.js:2', env);
      expect(project.git('status', '--porcelain', '--untracked-files=no')).toBe('');
    });
  }

  testWith('pnpm')('of a pnpm workspace, whose packages are built in the order of their dependencies', async () => {
    const files = {
      'package.json': { private: true, engines: { node: '*' } },
      'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
      'packages/app/package.json': {
        name: 'app',
        scripts: { build: 'node b.js' },
        dependencies: { lib: 'workspace:*' },
      },
      'packages/app/b.js': "require('lib/built.js');\nmissing();\n",
      'packages/lib/package.json': { name: 'lib', version: '1.0.0', scripts: { build: 'node b.js' } },
      'packages/lib/b.js': "\nrequire('node:fs').writeFileSync('built.js', '');\n",
    };
    await expectAnnotated(lockedRepository(files, 'pnpm-lock.yaml', ['pnpm', 'install']), 'packages/app/b.js:2');
  });

  const PROJECTS = [
    ['Python, with a package in src', ['pytest'], { 'pyproject.toml': PYPROJECT, ...PYTHON }, 'src/shop/cart.py:2'],
    [
      'Cargo, beside a package.json for tooling',
      ['cargo'],
      {
        'package.json': { engines: { node: '*' }, scripts: { test: 'echo "Error: no test specified" && exit 1' } },
        'Cargo.toml': lines('[package]', 'name = "a"', 'version = "0.1.0"', 'edition = "2021"'),
        'src/main.rs': '\nfn main() { missing() }',
      },
      'src/main.rs:2',
    ],
    ['Go', ['go'], { 'go.mod': 'module example.invalid/a\ngo 1.18', 'cmd/tool/a.go': GO }, 'cmd/tool/a.go:2'],
    [
      'a Go workspace',
      ['go'],
      {
        'go.work': 'go 1.18\nuse (\n\t./tool // the program\n)\n',
        'tool/go.mod': 'module example.invalid/tool\ngo 1.18',
        'tool/a.go': GO,
      },
      'tool/a.go:2',
    ],
    [
      'CMake',
      ['cmake', 'make', 'cc'],
      { 'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.16)\nproject(a C)\nadd_executable(a src/a.c)', ...C },
      'src/a.c:2',
    ],
    [
      'Meson',
      ['meson', 'ninja', 'cc'],
      { 'meson.build': "project('a', 'c')\nexecutable('a', 'src/a.c')", ...C },
      'src/a.c:2',
    ],
    [
      'Autotools',
      ['autoreconf', 'automake', 'make', 'cc'],
      {
        'configure.ac': lines(
          'AC_INIT([a], [1])',
          'AM_INIT_AUTOMAKE([foreign subdir-objects])',
          'AC_PROG_CC',
          'AC_CONFIG_FILES([Makefile])',
          'AC_OUTPUT',
        ),
        'Makefile.am': lines('bin_PROGRAMS = a', 'a_SOURCES = src/a.c'),
        ...C,
      },
      'src/a.c:2',
    ],
    [
      'just',
      ['just', 'cc'],
      { justfile: lines('default:', '  @just --list', 'build:', '  cc src/a.c'), ...C },
      'src/a.c:2',
    ],
    [
      'make, whose first goal is help',
      ['make', 'cc'],
      { Makefile: lines('help:', '\t@echo "make build"', 'build:', '\tcc src/a.c'), ...C },
      'src/a.c:2',
    ],
    [
      'Mix',
      ['mix'],
      {
        'mix.exs': 'defmodule A.MixProject do\n  use Mix.Project\n  def project, do: [app: :a, version: "0.1.0"]\nend',
        'lib/a.ex': 'defmodule A do\n  def f, do: missing()\nend',
      },
      'lib/a.ex:2',
    ],
    [
      'Gradle, with only settings at the root and a wrapper that has no run bit',
      ['gradle'],
      {
        gradlew: 'exec gradle --offline --no-daemon "$@"\n',
        'settings.gradle': "include 'app'",
        'app/build.gradle': "apply plugin: 'java'",
        'app/src/main/java/app/Main.java': JAVA,
      },
      'app/src/main/java/app/Main.java:2',
    ],
  ];
  for (const [name, tools, files, place] of PROJECTS) {
    testWith(...tools)(`of ${name}`, () => expectAnnotated(repositoryWith(files), place));
  }

  testWith('mvn-offline')('of Maven', async () => {
    const pom = `<project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>a</groupId><artifactId>a</artifactId><version>1</version>
      <properties><maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target></properties>
    </project>`;
    const project = repositoryWith({ 'pom.xml': pom, 'src/main/java/app/Main.java': JAVA });
    await expectAnnotated(project, 'src/main/java/app/Main.java:2', withProgram('mvn', 'mvn-offline'));
  });

  testWith('uv', 'pytest-wheels')('of uv', async () => {
    const wheels = execFileSync('pytest-wheels', { encoding: 'utf8' }).trim();
    const settings = lines(
      '[dependency-groups]',
      'test = ["pytest"]',
      '[tool.uv]',
      'no-index = true',
      `find-links = ["${wheels}"]`,
    );
    const project = lockedRepository({ 'pyproject.toml': PYPROJECT + settings, ...PYTHON }, 'uv.lock', ['uv', 'lock']);
    expect(await expectAnnotated(project, 'src/shop/cart.py:2')).toContain('Creating virtual environment');
  });

  testWith('poetry', 'pytest')('of Poetry', async () => {
    const files = { 'pyproject.toml': `${PYPROJECT}[tool.poetry]\npackage-mode = false\n`, ...PYTHON };
    const log = await expectAnnotated(lockedRepository(files, 'poetry.lock', ['poetry', 'lock']), 'src/shop/cart.py:2');
    expect(log).toContain('Installing dependencies from lock file');
  });
});

testWith('go')("the summary names the whole command, though a target's name fits its start", async () => {
  const files = {
    Makefile: lines('help:', '\t@echo usage'),
    'go.mod': 'module example.invalid/a\ngo 1.18',
    'a.go': GO,
  };
  const { summary } = await runAction(repositoryWith(files), {}, { env: QUIET_TOOLS });
  expect(summary).toContain('`go build ./...` failed with exit code 1');
});

testWith('cmake', 'make')("ci configures CMake once, so a warning of CMake's is counted once", async () => {
  const settings = ['cmake_minimum_required(VERSION 3.17)', 'project(a NONE)', 'message(WARNING "no docs")'];
  const project = repositoryWith({ 'CMakeLists.txt': lines(...settings, 'enable_testing()', 'add_test(a false)') });
  const { code, report } = await runAction(project, { select: 'ci' });
  expect([code, report.reason]).toEqual([1, 'test failed with exit code 8']);
  expect(report.problems.filter(({ severity }) => severity === 'warning')).toMatchObject([{ line: 3, count: 1 }]);
});

test('a ci with nothing in it says what to add to the step', async () => {
  const { code, summary } = await runAction(repositoryWith({ 'package.json': {} }), { select: 'ci' });
  expect([code, summary]).toEqual([1, expect.stringMatching(/nothing to build.*run: \|/s)]);
});
