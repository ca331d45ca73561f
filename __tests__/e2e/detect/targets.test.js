import { existsSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { upbuild } from '../../support/cli.js';
import { folderWith, lines } from '../../support/project.js';
import { runAction } from '../../support/runner.js';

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
