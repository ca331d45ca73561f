import { existsSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, places } from '../support/project.js';
import { runAction } from '../support/runner.js';

const tagsOf = async (project, inputs) =>
  JSON.parse((await runAction(project, { mode: 'list', ...inputs })).outputs.tags);

describe('the default command', () => {
  test.each([
    [{ 'package.json': { engines: { node: '*' } }, Makefile: '' }, 'make'],
    [{ 'package.json': { engines: { atom: '*' } }, 'spec/a-spec.js': '' }, 'apm install\napm test'],
    [{ 'Gruntfile.js': '', 'gulpfile.js': '' }, 'grunt'],
    [{ 'gulpfile.js': '', 'node_modules/.bin/gulp': '' }, './node_modules/.bin/gulp'],
    [{ 'mix.exs': '', Makefile: '' }, 'mix compile'],
    [{ 'package.json': { scripts: { build: 'x' } }, Makefile: '' }, 'make'],
    [{ 'package.json': { scripts: { build: 'x' } } }, 'npm run build'],
    [{ 'Cargo.toml': '' }, 'cargo build'],
    [{ 'go.mod': '' }, 'go build ./...'],
    [{ 'CMakeLists.txt': '' }, 'cmake -S . -B build && cmake --build build'],
    [{ 'pom.xml': '' }, 'mvn -B compile'],
    [{ 'build.gradle.kts': '', gradlew: '' }, './gradlew build'],
  ])('for %j is %s, and the log says why', async (files, command) => {
    expect(await upbuild(folderWith(files), ['--ub-print'])).toEqual({
      code: 0,
      stdout: `${command}\n`,
      stderr: expect.stringMatching(/using \w+, because there is a /),
    });
  });
});

describe('targets', () => {
  test('come from all tools, and listing them runs nothing', async () => {
    const project = folderWith({
      'package.json': { engines: { node: '*' }, scripts: { test: 'touch ran' } },
      'Gruntfile.js':
        "require('fs').writeFileSync('ran', '');\ngrunt.registerTask('docs', []);\n// grunt.registerTask('old', []);",
      'gulpfile.js': "gulp.task('css', f);\nexports.serve = g;\nmodule.exports = { watch, pack: h };",
      Makefile: lines(
        'X := $(shell touch ran)',
        'include more.mk',
        '.PHONY: all',
        'all test: a.o',
        '\techo a: b',
        '%.o: %.c',
        '$(X): y',
        'a.o: V = 1',
        'define D',
        'no: no',
        'endef',
      ),
      'more.mk': 'lint:: ; true',
    });
    expect(await tagsOf(project)).toEqual([
      'default',
      'ci',
      'test',
      'grunt',
      'docs',
      'gulp',
      'css',
      'serve',
      'watch',
      'pack',
      'make',
      'lint',
      'all',
      'make:test',
    ]);
    expect(existsSync(project.path('ran'))).toBe(false);
  });

  test("a user's providers come before the detected tools, or after a config", async () => {
    const provider = `class P {
      constructor(folder) { this.folder = folder; }
      getNiceName() { return 'Mine'; }
      isEligible() { return true; }
      async settings() { return [{ name: 'where', exec: 'echo', args: [this.folder] }, { name: 'fail', cmd: 'false' }]; }
    }`;
    const project = folderWith({
      'a.js': `module.exports = ${provider}`,
      'b.js': `export function provideBuilder() { return [${provider}]; }`,
      Makefile: '',
    });
    for (const module of ['a.js', './b'])
      expect((await upbuild(project, [`--ub-provider=${module}`])).stdout).toBe(`${project.root}\n`);
    expect(await tagsOf(project, { providers: 'a.js' })).toEqual(['where', 'fail', 'make']);
    project.write({ '.upbuild': 'echo\nown' });
    expect((await upbuild(project, ['--ub-provider=a.js'])).stdout).toBe('own\n');
  });

  test.each([
    ['module.exports = 3', 'p.js:1: a provider must export a class'],
    ['module.exports = class {\nisEligible() { throw new Error("no") } }', 'p.js:2: the provider failed: no'],
  ])('the provider %j is refused', async (text, message) => {
    expect(await upbuild(folderWith({ 'p.js': text }), ['--ub-provider=p.js'])).toMatchObject({
      code: 253,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('a real project with an error', () => {
  const C = 'int main(void) {\n  return missing;\n}\n';
  const JAVA = { 'src/main/java/app/Main.java': 'package app;\nclass Main { int n = "x"; }\n' };
  const PROJECTS = [
    [['npm'], { 'package.json': { scripts: { build: 'node a.js' } }, 'a.js': '\nmissing();' }, 'a.js:2'],
    [['make', 'cc'], { Makefile: 'a: a.c', 'a.c': C }, 'a.c:2'],
    [
      ['cmake', 'make', 'cc'],
      {
        'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.16)\nproject(a C)\nadd_executable(a src/a.c)',
        'src/a.c': C,
      },
      'src/a.c:2',
    ],
    [
      ['go'],
      { 'go.mod': 'module example.invalid/a\ngo 1.18', 'cmd/tool/a.go': 'package main\nfunc main() { missing() }' },
      'cmd/tool/a.go:2',
    ],
    [
      ['cargo'],
      {
        'Cargo.toml': '[package]\nname = "a"\nversion = "0.1.0"\nedition = "2021"',
        'src/main.rs': '\nfn main() { missing() }',
      },
      'src/main.rs:2',
    ],
    [
      ['mix'],
      {
        'mix.exs': 'defmodule A.MixProject do\n  use Mix.Project\n  def project, do: [app: :a, version: "0.1.0"]\nend',
        'lib/a.ex': 'defmodule A do\n  def f, do: missing()\nend',
      },
      'lib/a.ex:2',
    ],
    [
      ['gradle'],
      { 'build.gradle': "apply plugin: 'java'", ...JAVA },
      'src/main/java/app/Main.java:2',
      ['--offline', '--no-daemon'],
    ],
  ];

  for (const [tools, files, place, args] of PROJECTS) {
    testWith(...tools)(`built by ${tools[0]}`, async () => {
      const { code, report } = await upbuildReport(folderWith(files), args, {
        env: { HOME: process.env.HOME, LC_ALL: 'C.UTF-8' },
      });
      expect(code).not.toBe(0);
      expect(places(report.problems.filter(({ severity }) => severity === 'error'))).toEqual([place]);
    });
  }
});
