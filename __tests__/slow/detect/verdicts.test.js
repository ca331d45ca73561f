// With no config and the real tools, a healthy project is green and a faulty one is red.
import { execFileSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../../support/cli.js';
import { planFor, QUIET_TOOLS, withProgram } from '../../support/fresh.js';
import { testWith } from '../../support/process.js';
import { folderWith, lines, places, repositoryWith, temporaryFolder } from '../../support/project.js';
import { runAction } from '../../support/runner.js';

const CI = '--ub-select=ci';
const pack = (scripts, more) => ({ 'package.json': { scripts, ...more } });
const run = (project, args = [], env = {}) =>
  upbuildReport(project, args, { env: { ...QUIET_TOOLS, RUNNER_TEMP: temporaryFolder(), ...env } });
const statuses = ({ commands }) =>
  commands.filter(({ status }) => status !== 'skipped').map(({ name, status }) => `${name} ${status}`);

describe('scripts', () => {
  const FAILS = 'node -e "process.exit(3)"';

  testWith('npm')('after a build that passed, ci runs every check and the tests', async () => {
    const scripts = { build: 'node -v', 'lint:js': FAILS, 'lint:css': 'node -v', 'lint:fix': 'node -v' };
    const project = folderWith({ ...pack({ ...scripts, test: 'node t.js --skip deploy' }), 't.js': '' });
    const { code, report } = await run(project, [CI]);
    expect([code, statuses(report)]).toEqual([3, ['build passed', 'lint:js failed', 'lint:css passed', 'test passed']]);
  });

  testWith('npm')('after a build that failed, ci stops', async () => {
    const { report } = await run(folderWith(pack({ build: FAILS, test: 'node -v' })), [CI]);
    expect(statuses(report)).toEqual(['build failed', 'test not-run']);
  });

  testWith('npm')('the summary of ci names what looks like a check and did not run', async () => {
    const scripts = { test: 'npm run test:a', 'test:a': FAILS, 'test:e2e': 'x', 'check-links': 'x', 'test:watch': 'x' };
    const { summary } = await runAction(folderWith(pack(scripts)), { select: 'ci' }, { env: QUIET_TOOLS });
    expect(summary).toMatch(/did not run.*\n\n```sh\nnpm run test:e2e\nnpm run check-links\n```/);
  });

  testWith('npm')('args reach a script', async () => {
    const project = folderWith({ ...pack({ build: 'node b.js' }), 'b.js': 'console.log("got", process.argv[2])' });
    expect((await run(project, ['--mode=production'])).stdout).toContain('got --mode=production');
  });

  testWith('npm')("a root build that only prints does not hide a workspace package's", async () => {
    const files = {
      ...pack({ build: 'echo building' }, { workspaces: ['a'] }),
      'a/package.json': { scripts: { build: FAILS } },
    };
    expect((await run(folderWith(files))).code).toBe(3);
  });

  testWith('make')('a first goal that deploys does not run', async () => {
    const project = folderWith({ Makefile: lines('deploy:', '\ttouch deployed', 'test:', '\ttouch tested') });
    for (const args of [[], [CI]]) {
      expect(await run(project, args)).toMatchObject({ code: 0, stderr: expect.stringContaining("leaves out 'make'") });
    }
    expect(['deployed', 'tested'].map((name) => existsSync(project.path(name)))).toEqual([false, true]);
  });

  testWith('just')("another system's recipe does not run", async () => {
    const justfile = lines(
      '[windows]',
      'build:',
      '  exit 1',
      '[windows]',
      'lint:',
      '  exit 1',
      '[unix]',
      'test:',
      '  touch ran',
    );
    const project = folderWith({ justfile });
    expect([(await run(project, [CI])).code, existsSync(project.path('ran'))]).toEqual([0, true]);
  });

  test('a chain of 40,000 rules beside a package.json is read in one pass', async () => {
    const rules = Array.from({ length: 40_000 }, (_, n) => `r${n}: r${n + 1}\n\tnpx tsc -p ${n}\n`).join('');
    const files = { Makefile: rules, ...pack({}, { devDependencies: { typescript: '5' } }) };
    expect((await planFor(files, { args: ['--ub-select=r7'] })).commands).toEqual(['npm install', 'make r7']);
  });
});

describe('the plan', () => {
  test.each([
    ['up', 'ssh prod ./restart'],
    ['up', './scripts/upload-site.sh'],
    ['up', 'helm upgrade --install a .'],
    ['up', 'curl -T a.tgz example.invalid'],
    ['up', 'gpg -ab a.tgz'],
    ['ship', './x'],
  ])('leaves out the first goal %s: %s', async (goal, recipe) => {
    const { commands } = await planFor({ Makefile: lines(`${goal}:`, `\t${recipe}`, 'build:', '\tcc a.c') });
    expect(commands).toEqual(['make build']);
  });

  const rake = (...text) => ({ Gemfile: '', Rakefile: lines(...text) });
  const python = (files) => ({ 'test_a.py': '', ...files });
  test.each([
    [pack({ lint: 'eslint src deploy' }), 'npm run lint'],
    [{ 'go.mod': 'module a', 'cmd/a.go': '', 'tests/a_test.go': '' }, 'go build -o /dev/null'],
    [{ 'go.mod': 'module a.invalid/site', 'a.go': '', 'site/index.html': '' }, 'go build -o /dev/null'],
    [rake('Rake::TestTask.new(:unit)'), /rake unit$/],
    [rake('Rake::TestTask.new(:spec) { |t| t.libs.push "lib" }', 'task default: :spec', 'task :release'), /rake$/],
    [rake('Rake::TestTask.new(:unit)', 'task :out do', '  sh "gem push a"', 'end', 'task default: :out'), /rake unit$/],
    [python({ 'setup.py': 'setup(name="a", extras_require={"tests": TESTS})' }), '-e .[tests]'],
    [python({ Pipfile: lines('[packages]', 'a = "*"', '[dev-packages]', 'b = "*"') }), / a b$/m],
    [python({ 'pyproject.toml': lines('[tool.poetry.dependencies]', 'python = "^3"', 'a = "^1"') }), /check a$/m],
    [python({ '.flake8': '', '.github/workflows/ci.yml': '- uses: ./' }), /^flake8$/m],
    [python({ 'requirements-dev.txt': 'a' }), '-r requirements-dev.txt'],
    [python({ 'shop/tests.py': 'def test_a(): pass' }), /python_files=.* tests\.py/],
  ])('of ci for %j has %s', async (files, wanted) => {
    expect((await planFor(files, { args: [CI] })).commands.join('\n')).toMatch(wanted);
  });

  test("gives Meson's options to its setup", async () => {
    const { commands } = await planFor({ 'meson.build': '' }, { args: ['-Dfoo=1', '-j2'] });
    expect(commands).toEqual(['meson setup builddir -Dfoo=1', 'meson compile -C builddir -j2']);
  });

  test("leaves out an installed linter that the project's own CI has given up", async () => {
    const files = python({ '.flake8': '', '.github/workflows/ci.yml': 'run: pytest' });
    expect((await planFor(files, { args: [CI], programs: ['flake8', 'pytest'] })).commands).toEqual(['pytest']);
  });
});

testWith('go')('under ci, a failed install stops only the checks that need it', async () => {
  const { code, report } = await run(
    folderWith({
      ...pack({ lint: 'x', test: 'x', preinstall: 'exit 3' }, { devDependencies: { a: 'file:a' } }),
      'a/package.json': { name: 'a' },
      'go.mod': 'module example.invalid/a\ngo 1.18',
      'a.go': 'package a\n',
    }),
    [CI],
  );
  expect([code, statuses(report).slice(-4)]).toEqual([
    3,
    ['install failed', 'npm:lint not-run', 'test passed', 'npm:test not-run'],
  ]);
});

testWith('npm').each([
  ['node -v', true],
  ['npm test --workspaces', false],
])("beside a root test of '%s', a package's test is named as not run: %s", async (test, isNamed) => {
  const files = {
    ...pack({ test }, { workspaces: ['a'] }),
    'a/package.json': { name: 'a', scripts: { test: 'node -v' } },
  };
  const { report } = await run(folderWith(files), [CI]);
  expect(report.advice?.code).toBe(isNamed ? 'cd a && npm run test' : undefined);
});

describe('beside a Makefile that seems to do the same, ci runs', () => {
  testWith('make', 'ruff')('ruff check', async () => {
    const Makefile = lines('lint:', '\truff format --check');
    const project = folderWith({ Makefile, 'pyproject.toml': '[tool.ruff]', 'cart.py': 'import os\n' });
    const { code, report } = await run(project, [CI]);
    expect([code, places(report.problems)]).toEqual([1, ['cart.py:1']]);
  });

  testWith(
    'make',
    'cargo',
    'rustfmt',
  )('cargo fmt --check', async () => {
    const project = folderWith({
      Makefile: lines('all:', '\tcargo build', 'lint:', '\tcargo fmt -- --emit=stdout'),
      'Cargo.toml': lines('[package]', 'name = "a"', 'version = "0.1.0"', 'edition = "2021"'),
      '.pre-commit-config.yaml': '  - id: fmt',
      'src/main.rs': 'fn main(){}\n',
    });
    const { code, report } = await run(project, [CI]);
    expect([code, statuses(report)]).toEqual([1, expect.arrayContaining(['lint passed', 'cargo:fmt failed'])]);
  });
});

describe('Go', () => {
  const files = { 'go.mod': 'module example.invalid/a\ngo 1.18', 'cmd/a.go': 'package main\n\nfunc main() {}\n' };

  testWith('go')('builds a module whose one package is ./cmd', async () => {
    expect((await run(folderWith(files))).code).toBe(0);
  });

  testWith('go')('fails ci for a linter that is set up and not installed, until that is rejected', async () => {
    const PATH = temporaryFolder();
    symlinkSync(execFileSync('sh', ['-c', 'command -v go'], { encoding: 'utf8' }).trim(), `${PATH}/go`);
    const project = folderWith({ ...files, '.golangci.yml': '' });
    const { code, stderr, report } = await run(project, [CI], { PATH });
    expect([code, statuses(report).slice(-2)]).toEqual([252, ['lint failed', 'test passed']]);
    expect(stderr).toMatch(/golangci-lint.*install it before this runs, or reject go:lint/);
    expect((await run(project, [CI, '--ub-reject=go:lint'], { PATH })).code).toBe(0);
  });
});

describe('CMake', () => {
  const project = (...text) =>
    folderWith({ 'CMakeLists.txt': lines('cmake_minimum_required(VERSION 3.17)', 'project(a NONE)', ...text) });

  testWith('cmake', 'make')(
    'says that tests behind an option did not run, and takes the option from args',
    async () => {
      const optional = project('option(TESTS "" OFF)', 'if(TESTS)', 'enable_testing()', 'add_test(a false)', 'endif()');
      const { code, summary } = await runAction(optional, { select: 'ci' });
      expect([code, summary]).toEqual([0, expect.stringContaining('ctest ran no tests')]);
      const { report } = await run(optional, [CI, '-D', 'TESTS=ON', '-j2']);
      expect(statuses(report)).toEqual(['configure passed', 'build passed', 'test failed']);
    },
  );

  testWith('cmake', 'ninja')('tests the configuration that args name', async () => {
    const tested = project('enable_testing()', 'add_test(NAME a COMMAND test $<CONFIG> = Release)');
    expect((await run(tested, [CI, '-GNinja Multi-Config', '--config', 'Release'])).code).toBe(0);
  });

  testWith('cmake', 'ninja')('runs the tests of a generator with several configurations', async () => {
    const tested = project('enable_testing()', 'add_test(NAME a COMMAND true)');
    const { code, stdout, stderr } = await run(tested, [CI], { CMAKE_GENERATOR: 'Ninja Multi-Config' });
    expect([code, stdout]).toEqual([0, expect.stringContaining('100% tests passed')]);
    expect(stderr).not.toContain('no tests');
  });
});

testWith('mvn-offline')('ci does not sign what a pom signs in verify', async () => {
  const pom = `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>a</groupId><artifactId>a</artifactId><version>1</version>
    <build><plugins><plugin>
      <artifactId>maven-gpg-plugin</artifactId><version>3.2.7</version>
      <executions><execution><goals><goal>sign</goal></goals></execution></executions>
    </plugin></plugins></build>
  </project>`;
  const env = { ...withProgram('mvn', 'mvn-offline'), GNUPGHOME: temporaryFolder() };
  const { code, stdout } = await run(folderWith({ 'pom.xml': pom }), [CI], env);
  expect([code, stdout]).toEqual([0, expect.stringContaining('gpg')]);
});

describe('Ruby', () => {
  const cart = (sum) => ({ 'lib/cart.rb': `def total = ${sum}\n` });

  testWith('bundle', 'rake')('runs the tests of a Rakefile, and not a default that releases', async () => {
    const project = repositoryWith({
      Gemfile: lines('gem "rake"', 'gem "minitest"'),
      Rakefile: lines(
        'require "rake/testtask"',
        'Rake::TestTask.new',
        'task(:release) { abort }',
        'task default: :release',
      ),
      'test/test_cart.rb': lines(
        'require "minitest/autorun"',
        'require "cart"',
        'describe("cart") { it("sums") { assert_equal 2, total } }',
      ),
      ...cart(2),
    });
    expect(await run(project)).toMatchObject({ code: 0, stdout: expect.stringContaining('1 runs') });
    project.write(cart(3));
    const { code, report } = await run(project, [CI]);
    expect([code, places(report.problems)]).toEqual([1, ['test/test_cart.rb:3']]);
  });

  testWith('bundle', 'rspec')('runs RSpec', async () => {
    const spec = lines('require "cart"', 'describe("cart") { it("sums") { expect(total).to eq 2 } }');
    const { code, report } = await run(
      repositoryWith({ Gemfile: 'gem "rspec"', 'spec/cart_spec.rb': spec, ...cart(3) }),
    );
    expect([code, places(report.problems)]).toEqual([1, ['spec/cart_spec.rb:2']]);
  });
});

describe('--ub-init', () => {
  testWith('npm')('writes a file that runs the same in a fresh checkout, and never overwrites it', async () => {
    const scripts = { build: 'node -p "1+1"', lint: 'node -p "2+2"', test: 'node -p process.env.CI', 'test:e2e': 'x' };
    const project = folderWith({
      ...pack(scripts, { devDependencies: { a: 'file:a' } }),
      'a/package.json': { name: 'a' },
      'node_modules/a/package.json': { name: 'a' },
    });
    expect((await upbuild(project, ['--ub-init'])).code).toBe(0);
    const written = project.read('.upbuild');
    expect(written).toMatch(/^# .*npm run lint\n@manual\n@tags=ci\n.*# +npm run test:e2e\n$/s);
    expect((await upbuild(project, ['--ub-print'])).stdout).toBe('npm install\nnpm run build\n');
    const { code, stdout, stderr } = await run(project, [CI], { CI: '' });
    expect([code, stdout.match(/^(?:\d|true)$/gm), stderr]).toEqual([0, ['2', '4', 'true'], '']);

    expect(await upbuild(project, ['--ub-init'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('already'),
    });
    expect(project.read('.upbuild')).toBe(written);
  });

  test("writes none of this machine's paths", async () => {
    const pyproject = lines('[project]', 'name = "a"', 'dependencies = ["rich>=1"]');
    const project = folderWith({ 'pyproject.toml': pyproject, 'src/a.py': '', 'test_a.py': '' });
    await upbuild(project, ['--ub-init']);
    expect((await upbuild(project, ['--ub-print'])).stdout.split('\n')).toEqual([
      'python3 -m venv --system-site-packages .venv',
      '.venv/bin/python -m pip install --disable-pip-version-check "rich>=1"',
      '.venv/bin/python -m pip install --disable-pip-version-check pytest',
      'PYTHONPATH="src:." PATH=".venv/bin:$PATH" .venv/bin/python -m pytest',
      '',
    ]);
  });

  test.each([[{}], [pack({ start: 'node .' })]])('writes nothing for %j', async (files) => {
    const project = folderWith(files);
    expect([(await upbuild(project, ['--ub-init'])).code, existsSync(project.path('.upbuild'))]).toEqual([1, false]);
  });
});
