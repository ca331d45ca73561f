import { existsSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { lines, REPOSITORY, repositoryWith } from '../support/project.js';

const counts = (passed, failed, skipped = 0) => ({ passed, failed, skipped, flaky: 0 });
/** A name that is code to the shell, and syntax to a regular expression. */
const AWKWARD = "it's $(touch ran) `touch ran` a+b (c|d) [e]";

/** Runs a script, and then the lines that the report offers. */
async function runTwice(project, script, env = {}) {
  const run = async (text) =>
    (await upbuildReport(project, [`--ub-run=${text}`, '--ub-result-files=none'], { env })).report;
  const first = await run(script);
  const second = await run(first.rerunTests.map((line) => `${line} || true`).join('\n'));
  expect(existsSync(project.path('ran'))).toBe(false);
  return { first, tests: [first.tests, second.tests] };
}

testWith('pytest')('pytest, in a folder that the script entered', async () => {
  const project = repositoryWith({
    'my app/test_a.py': lines(
      'import pytest',
      `@pytest.mark.parametrize("text", [${JSON.stringify(AWKWARD)}, "x - y", "fine"])`,
      'def test_text(text): assert text == "fine"',
      'class TestCart:',
      '    def test_add(self): assert False',
      '    def test_add_more(self): pass',
      '@pytest.mark.skip',
      'def test_later(): pass',
    ),
  });
  const { tests } = await runTwice(project, 'cd "my app"\npytest');
  expect(tests).toEqual([counts(2, 3, 1), counts(0, 3)]);
  expect(existsSync(project.path('my app/ran'))).toBe(false);
});

test('Jest, where another file has a passing test of the same name', async () => {
  const project = repositoryWith({
    'package.json': '{}',
    '[id].test.js': `describe('cart', () => {
      test(${JSON.stringify(AWKWARD)}, () => expect(1).toBe(2));
      test('adds', () => expect(1).toBe(2));
      test('adds more', () => {});
    });`,
    'b.test.js': "describe('cart', () => { test('adds', () => {}); });",
  });
  symlinkSync(join(REPOSITORY, 'node_modules'), project.path('node_modules'));
  const { tests } = await runTwice(project, 'npx jest -i', { npm_config_update_notifier: 'false' });
  expect(tests).toEqual([counts(2, 2), counts(0, 2, 1)]);
});

testWith('go')('Go, with subtests in two packages', async () => {
  const project = repositoryWith({
    'go.mod': 'module shop\n\ngo 1.20\n',
    'a/a_test.go': `package a
import "testing"
func TestCart(t *testing.T) {
	t.Run(${JSON.stringify(AWKWARD)}, func(t *testing.T) { t.Error("no") })
	t.Run("fine", func(t *testing.T) {})
}
func TestAdd(t *testing.T) { t.Error("no") }
func TestAddMore(t *testing.T) {}
`,
    'b/b_test.go': 'package b\nimport "testing"\nfunc TestAdd(t *testing.T) {}\n',
  });
  const { tests } = await runTwice(project, 'go test ./...', { HOME: homedir(), GOFLAGS: '-v -vet=off' });
  expect(tests).toEqual([counts(3, 2), counts(0, 2)]);
});

testWith('cargo')('Cargo, with two targets and a doctest', async () => {
  const project = repositoryWith({
    'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
    'src/lib.rs': lines(
      '/// ```',
      '/// assert!(false);',
      '/// ```',
      'pub fn total() {}',
      '#[test] fn adds() { panic!() }',
      '#[test] fn adds_more() {}',
      '#[test] #[ignore] fn later() {}',
    ),
    'tests/api.rs': '#[test] fn adds() {}\n#[test] #[should_panic] fn refuses() {}\n',
  });
  const { tests } = await runTwice(project, 'cargo test --offline --no-fail-fast', { HOME: homedir() });
  expect(tests).toEqual([counts(2, 3, 1), counts(0, 3)]);
});

testWith('cmake', 'ctest')('ctest, where a test prints the totals of another runner', async () => {
  const project = repositoryWith({
    'CMakeLists.txt': lines(
      'cmake_minimum_required(VERSION 3.20)',
      'project(shop NONE)',
      'enable_testing()',
      `add_test(NAME [=[${AWKWARD.replace(' [e]', '')}]=] COMMAND false)`,
      'add_test(NAME adds COMMAND sh -c "echo 7 failed in 0.1s && false")',
      'add_test(NAME adds_more COMMAND true)',
      'add_test(NAME later COMMAND false)',
      'set_tests_properties(later PROPERTIES SKIP_RETURN_CODE 1)',
    ),
  });
  const { tests } = await runTwice(project, 'cmake -B build . && ctest --test-dir build --output-on-failure');
  expect(tests).toEqual([counts(1, 2, 1), counts(0, 2)]);
});

testWith('rspec')('RSpec, with examples that share a line', async () => {
  const project = repositoryWith({
    'spec/my cart_spec.rb': lines(
      'describe "cart" do',
      '  [1, 2].each { |n| it("is #{n}") { expect(n).to eq 1 } }',
      '  it("adds") { expect(1).to eq 2 }',
      '  it "waits"',
      'end',
    ),
  });
  const { tests } = await runTwice(project, 'rspec');
  expect(tests).toEqual([counts(1, 2, 1), counts(0, 2)]);
});
