import { utimesSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { upbuildReport } from '../support/cli.js';
import { readText } from '../support/documents.js';
import { lines, numbered, places, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const passing = (name) => `<testcase classname="cart" name="${name}"/>`;
const failing = (name, line = 3) =>
  `<testcase classname="cart" name="${name}"><failure message="too dear">    at sum (cart.js:${line}:1)</failure></testcase>`;
const suite = (...cases) => `<testsuite name="shop">${cases.join('\n')}</testsuite>`;
const counts = (some) => ({ passed: 0, failed: 0, skipped: 0, flaky: 0, ...some });
const said = ({ warnings }) => warnings.map(({ message }) => message);

const MIXED = suite(passing('adds'), failing('sums'));
const shop = (files) => repositoryWith({ 'cart.js': numbered(9), mixed: MIXED, '.gitignore': 'target/\n', ...files });
const writing = (path, from = 'mixed') => `mkdir -p "$(dirname ${path})" && cp ${from} ${path}`;
const run = async (project, script, ...args) => (await upbuildReport(project, [`--ub-run=${script}`, ...args])).report;

describe('auto', () => {
  test('reads the usual places at any depth, and no others', async () => {
    const usual = ['a/b/c/d/target/failsafe-reports/x.xml', 'out/reports/unit/x.xml', 'web/junit-web.xml'];
    const others = ['notes.xml', 'node_modules/p/junit.xml', 'target/test-classes/TEST-x.xml', 'fixtures/junit.xml'];
    const report = await run(shop(), [...usual, ...others].map((path) => writing(path)).join('\n'));
    expect(report.tests).toEqual(counts({ passed: 3, failed: 3 }));
  });

  test("reads a frame that a failure's text has behind a progress rewrite", async () => {
    const failure = '<failure>50%&#13;a.py:2: in sums&#10;E   too dear</failure>';
    const project = shop({ 'a.py': numbered(3), mixed: suite(`<testcase name="sums">${failure}</testcase>`) });
    expect((await run(project, writing('junit.xml'))).problems).toMatchObject([{ file: 'a.py', line: 2 }]);
  });

  test('passes over files that the command did not write, whatever their dates', async () => {
    const project = shop({ 'junit.xml': MIXED, 'target/surefire-reports/TEST-a.xml': MIXED });
    const tomorrow = new Date(Date.now() + 86_400_000);
    utimesSync(project.path('junit.xml'), tomorrow, tomorrow);
    const report = await run(project, 'chmod 600 target/surefire-reports/TEST-a.xml; exit 1');
    expect([report.tests, report.problems]).toEqual([undefined, []]);
  });

  test('gives each command the files that it wrote, once', async () => {
    const commands = lines('cp', 'mixed', 'junit.xml', '&&', 'true', '&&', 'cp', 'good', 'junit.xml');
    const { report } = await upbuildReport(shop({ '.upbuild': commands, good: suite(passing('adds')) }));
    expect(report.commands.map(({ tests }) => tests)).toEqual([
      counts({ passed: 1, failed: 1 }),
      undefined,
      counts({ passed: 1 }),
    ]);
    expect(report.tests).toEqual(counts({ passed: 2, failed: 1 }));
  });

  test('reads what the runs for each file wrote', async () => {
    const project = shop({ '.atom-build.json': { cmd: 'cp {FILE_ACTIVE} TEST-{FILE_ACTIVE_NAME}.xml' }, other: MIXED });
    const { report } = await upbuildReport(project, ['--ub-files=mixed', '--ub-files=other', '--ub-jobs=2']);
    expect(report.commands[0].tests).toEqual(counts({ passed: 2, failed: 2 }));
  });

  test('says nothing of other XML, and leaves the linters to a glob', async () => {
    const project = shop({
      coverage: '<coverage/>',
      lint: '<checkstyle><file name="cart.js"><error/></file></checkstyle>',
    });
    const report = await run(project, `${writing('reports/a.xml', 'coverage')}; ${writing('reports/b.xml', 'lint')}`);
    expect([report.tests, report.problems, report.warnings]).toEqual([undefined, [], []]);
  });

  test('is turned off by none', async () => {
    const report = await run(shop(), writing('junit.xml'), '--ub-result-files=none');
    expect([report.tests, report.problems]).toEqual([undefined, []]);
  });
});

describe('globs', () => {
  test('read what an earlier step wrote too, and warn of one that matches nothing', async () => {
    const project = shop({ 'old/a.out': MIXED, 'old/skip.out': MIXED });
    const globs = ['*/*.out', '!old/skip.out', 'absent/*.xml'].map((glob) => `--ub-result-files=${glob}`);
    const report = await run(project, `${writing('new/b.out')}; ${writing('junit.xml')}; exit 1`, ...globs);
    expect(report.tests).toEqual(counts({ passed: 2, failed: 2 }));
    expect(report.problems).toMatchObject([{ file: 'cart.js', line: 3, command: 0, matcher: 'junit' }]);
    expect(said(report)).toEqual(['result-files: nothing matches absent/*.xml']);
  });

  test('work with log-file', async () => {
    const project = shop({ 'build.log': 'all done\n' });
    const { report, code } = await upbuildReport(project, [
      '--ub-log-file=build.log',
      '--ub-result-files=mixed',
      '--ub-fail-on=error',
    ]);
    expect([code, places(report.problems), report.tests]).toEqual([1, ['cart.js:3'], counts({ passed: 1, failed: 1 })]);
  });

  test('give what a damaged file holds, and name every file that cannot be read', async () => {
    const project = shop({
      'r/broken': suite(passing('adds'), failing('sums'), '<testcase name="cut">').slice(0, -5),
      'r/empty': '',
      'r/page': '<html></html>',
    });
    const report = await run(project, 'exit 1', '--ub-result-files=r/*');
    expect([places(report.problems), report.tests]).toEqual([['cart.js:3'], counts({ passed: 1, failed: 1 })]);
    expect(said(report)).toEqual([
      'result-files: r/broken is damaged at line 3 (unexpected end of file), so some results may be missing',
      'result-files: cannot read r/empty: it is empty',
      'result-files: cannot read r/page: it is not JUnit, TRX, NUnit, xUnit, Checkstyle, SARIF or rdjson',
    ]);
  });
});

test('failed tests under a command that passed are errors, and fail-on decides', async () => {
  const lenient = await run(shop(), writing('junit.xml'));
  expect([lenient.outcome, lenient.counts.error]).toEqual(['success', 1]);
  expect(said(lenient)).toEqual([expect.stringContaining('1 test failed, but no command did')]);
  const strict = await run(shop(), writing('junit.xml'), '--ub-fail-on=error');
  expect([strict.outcome, strict.warnings]).toEqual(['failure', []]);
});

test('a flaky test is a notice, though the log shows its failure, and it fails nothing', async () => {
  const project = shop({ retried: suite(failing('sums').replaceAll('failure', 'flakyFailure')) });
  const script = `echo 'cart.js:3:1: error: sums: too dear'; ${writing('junit.xml', 'retried')}`;
  const report = await run(project, script, '--ub-fail-on=error');
  expect([report.outcome, report.tests]).toEqual(['success', counts({ flaky: 1 })]);
  expect(report.problems).toMatchObject([{ severity: 'notice', code: 'flaky', line: 3 }]);
});

test('a linter that prints a problem and writes it too has one problem', async () => {
  const error = '<error line="2" column="1" severity="warning" message="unused name" source="W1"/>';
  const project = shop({ lint: `<checkstyle><file name="cart.js">${error}</file></checkstyle>` });
  const report = await run(project, "echo 'cart.js:2:1: warning: unused name'", '--ub-result-files=lint');
  expect(places(report.problems)).toEqual(['cart.js:2']);
});

test('the counts are in the summary, and add up in a merge', async () => {
  const job = shop();
  for (const leg of ['a', 'b']) {
    const inputs = {
      run: `${writing('junit.xml')}; exit 1`,
      'check-name': leg,
      'report-file': job.path(`${leg}.json`),
    };
    const { summary, annotations } = await runAction(job, inputs);
    expect(summary).toContain('**Tests:** 1 passed, 1 failed\n');
    expect(annotations.at(-1)).toMatchObject({ file: 'cart.js', line: '3', message: 'cart › sums\ntoo dear' });
  }
  const { report, summary } = await runAction(job, { mode: 'merge', reports: '*.json' });
  expect(summary).toContain('**Tests:** 2 passed, 2 failed\n');
  expect(report.tests).toEqual(counts({ passed: 2, failed: 2 }));
  const isValid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(readText('schemas/report.schema.json')));
  expect([isValid(report), isValid({ ...report, tests: { passed: 1 } })]).toEqual([true, false]);
});

describe('a named file that cannot be read', () => {
  const good = suite(passing('adds'));
  const project = () => shop({ 'r/good': good, 'r/summary': '<summary/>', empty: '', cut: good.slice(0, -5) });

  test.each([
    ['absent', 'error', 'failure'],
    ['empty', 'warning', 'failure'],
    ['cut', 'error', 'failure'],
    ['r/summary', 'error', 'failure'],
    ['r/*', 'error', 'success'],
    ['cut', 'exit-code', 'success'],
  ])('%s under fail-on: %s is a %s', async (glob, failOn, outcome) => {
    const args = ['--ub-run=true', `--ub-result-files=${glob}`, `--ub-fail-on=${failOn}`];
    const { report, code } = await upbuildReport(project(), args);
    expect([report.outcome, code, report.warnings.length]).toEqual([outcome, outcome === 'success' ? 0 : 1, 1]);
    if (outcome === 'failure') expect(report.cause).toContain(glob);
  });
});

test('a crash of the test host is an error, even if the TRX calls the run completed', async () => {
  const info = '<RunInfos><RunInfo outcome="Error"><Text>Test host process crashed</Text></RunInfo></RunInfos>';
  const trx = `<TestRun><ResultSummary outcome="Completed">${info}</ResultSummary></TestRun>`;
  const { report } = await upbuildReport(shop({ 'a.trx': trx }), ['--ub-run=true', '--ub-result-files=a.trx']);
  expect(report.problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('crashed') }]);
});

describe('a pass in a later file', () => {
  const at = (host, testcase) => suite(testcase).replace('<testsuite ', `<testsuite hostname="${host}" `);
  const on = (device, testcase) =>
    suite(`<properties><property name="device" value="${device}"/></properties>`, testcase);
  const both = `${writing('TEST-1.xml', 'first')}; ${writing('TEST-2.xml', 'second')}`;
  const retried = { first: suite(failing('sums')), second: suite(passing('sums')) };

  test.each([
    ['of a command that failed', retried, `${both}; exit 1`],
    ['behind || true', retried, `${both}; false || true`],
    ['from another host', { first: at('firefox', failing('sums')), second: at('webkit', passing('sums')) }, both],
    ['from another device', { first: on('phone', failing('sums')), second: on('tablet', passing('sums')) }, both],
  ])('%s is no retry, and the error names its file', async (_, files, script) => {
    const report = await run(shop(files), script);
    expect(report.tests).toEqual(counts({ passed: 1, failed: 1 }));
    expect(report.problems).toMatchObject([
      { severity: 'error', message: expect.stringMatching(/Failed in TEST-1\.xml$/) },
    ]);
  });

  test('does not excuse a failure that came after it', async () => {
    const report = await run(shop({ first: retried.second, second: retried.first }), both);
    expect(report.tests).toEqual(counts({ passed: 1, failed: 1 }));
  });
});
