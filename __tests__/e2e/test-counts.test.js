import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { startApi } from '../support/api.js';
import { upbuild, upbuildReport } from '../support/cli.js';
import { readText } from '../support/documents.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const counts = (passed, failed, skipped = 0) => ({ passed, failed, skipped, flaky: 0 });
const PYTEST = lines(
  '=== FAILURES ===',
  '___ test_pay ___',
  'test_a.py:2: in test_pay',
  'E   assert 1 == 0',
  '--- Captured stdout call ---',
  'the gateway said no',
  '=== short test summary info ===',
  'FAILED test_a.py::test_pay - assert 1 == 0',
  '=== 1 failed, 1 passed in 0.02s ===',
);
const JUNIT = '<testsuite><testcase name="a"/><testcase name="test_pay"><failure/></testcase></testsuite>';
const saved = (files) => repositoryWith({ log: PYTEST, xml: JUNIT, 'test_a.py': lines('a', 'b'), ...files });

testWith('pytest')("a server's 502 in a test's output is in the job summary, and never reaches the API", async () => {
  const project = repositoryWith({
    'test_a.py': lines(
      'import subprocess',
      'def test_pay():',
      '    code = subprocess.run(["sh", "client.sh"]).returncode',
      '    assert code == 0',
      'def test_fine(): print("all is well")',
    ),
    'client.sh': "echo 'POST /pay: 502 Bad Gateway </details> ```' >&2; exit 1\n",
  });
  for (const run of ['pytest', 'pytest --junitxml=junit.xml -o junit_logging=all']) {
    const api = await startApi();
    const { outputs, summary, report } = await runAction(project, { run, 'summary-file': 'posted.md' }, { api });

    expect(outputs).toMatchObject({ 'tests-passed': '1', 'tests-failed': '1', 'tests-skipped': '0' });
    expect(summary).toMatch(/<details open><summary>Output of .*test_pay.*\n\n````text\n[^`]*502 Bad Gateway/);
    expect(summary).toContain('To repeat only the failed tests:\n\n```sh\npytest test_a.py::test_pay\n```');
    expect(api.checkRuns[0].output.summary).toContain('pytest test_a.py::test_pay');
    expect(JSON.stringify(api.requests) + project.read('posted.md')).not.toContain('Bad Gateway');
    expect(new Ajv({ strict: false }).validate(JSON.parse(readText('schemas/report.schema.json')), report)).toBe(true);
  }
});

test('`|| true` excuses failed tests, and the headline counts them', async () => {
  const { code, summary, outputs } = await runAction(saved(), { run: '(tail -n 1 log; exit 1) || true' });
  expect([code, outputs['tests-failed']]).toEqual([0, '1']);
  expect(summary).toMatch(/^## ⚠️ Build passed, but 1 test failed\n/);
});

test('a secret in the name of a test is not kept by the escapes of its line', async () => {
  const log = lines('FAIL a.test.js', '  ● opens hunter.2+x', '', 'Tests:       1 failed, 1 total');
  const run = { run: 'cat log; exit 1', env: 'DB_PASSWORD=hunter.2+x' };
  expect((await runAction(saved({ log }), run)).report.rerunTests).toEqual(["npx jest a.test.js -t '^(opens ***)$'"]);
});

test('the brief has a long line that repeats tests whole, and leaves out one that is too long', async () => {
  const briefOf = async (count) => {
    const names = Array.from({ length: count }, (_, n) => `tests/test_checkout.py::CartTest::test_total_${n}`);
    const log = lines(...names.map((name) => `FAILED ${name} - assert 1 == 2`), `=== ${count} failed in 0.10s ===`);
    return [(await upbuild(saved({ log }), ['--ub-explain=log'])).stdout, `pytest ${names.join(' ')}`];
  };
  const [brief, line] = await briefOf(15);
  expect(brief).toContain(line);
  expect((await briefOf(40))[0]).not.toContain('only the failed tests');
});

test('a config that hides the output hides that of its tests', async () => {
  const commands = [{ action: 'test', command: 'cat log; exit 1', outputTarget: 'void' }];
  const { report } = await upbuildReport(saved({ 'process-palette.json': JSON.stringify({ commands }) }));
  expect(report.problems).toMatchObject([{ file: 'test_a.py' }]);
  expect(JSON.stringify(report)).not.toContain('gateway');
});

describe('tests count once', () => {
  test.each([
    ['with a result file', 'cat log; cp xml junit.xml', counts(1, 1)],
    [
      'where only one of two runners wrote a file',
      'cat log; cp xml junit.xml; echo "Tests: 4 passed, 4 total"',
      counts(5, 1),
    ],
  ])('%s', async (_, script, tests) => {
    expect((await upbuildReport(saved(), [`--ub-run=${script}`])).report.tests).toEqual(tests);
  });

  test('where a later command writes the file', async () => {
    const project = saved({ '.upbuild': lines('cat', 'log', '&&', 'cp', 'xml', 'junit.xml') });
    expect((await upbuildReport(project)).report.tests).toEqual(counts(1, 1));
  });

  test('for each file that a command runs on', async () => {
    const project = saved({ 'a.log': PYTEST, 'b.log': PYTEST });
    const { report } = await upbuildReport(project, ['--ub-run=cat {FILE_ACTIVE}', '--ub-files=*.log']);
    expect(report.tests).toEqual(counts(2, 2));
  });
});

describe('a saved log', () => {
  test('has its tests counted', async () => {
    const { report } = await upbuildReport(saved(), ['--ub-log-file=log']);
    expect(report).toMatchObject({ tests: counts(1, 1), rerunTests: ['pytest test_a.py::test_pay'] });
  });

  test('is explained with the counts and the line that repeats the failed tests', async () => {
    const { stdout } = await upbuild(saved(), ['--ub-explain=log']);
    expect(stdout).toContain('1 passed, 1 failed');
    expect(stdout).toMatch(/only the failed tests:\n +pytest test_a.py::test_pay\n/);
    expect(stdout).toContain('the gateway said no');
  });
});

testWith('pytest')('a test that passes under --lf is flaky, and one that still fails is not', async () => {
  const once = [
    'import os',
    'def test_ok(): pass',
    'def test_once():',
    '    ran = os.path.exists("ran")',
    '    open("ran", "w").close()',
    '    assert ran',
  ];
  const reportOf = async (...more) =>
    (
      await upbuildReport(folderWith({ 'test_a.py': lines(...once, ...more) }), [
        '--ub-run=pytest -q || pytest -q --lf || true',
      ])
    ).report;
  expect(await reportOf()).toMatchObject({
    tests: { passed: 1, failed: 0, flaky: 1 },
    problems: [{ line: 6, severity: 'notice', code: 'flaky', message: expect.stringContaining('is flaky') }],
  });
  const { tests, problems } = await reportOf('def test_never(): assert False');
  expect(tests.failed).toBeGreaterThan(0);
  expect(problems).toContainEqual(expect.objectContaining({ line: 7, severity: 'error' }));
});
