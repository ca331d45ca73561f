import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, numbered, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const FILES = {
  'a.c': numbered(9),
  'sub/keep': '',
  refuse: '#!/bin/sh\necho "the registry said no"\nexit 3\n',
  'hang.js': 'setInterval(() => {}, 1000);\n',
};
const run = (script, ...flags) => upbuildReport(folderWith(FILES), [`--ub-run=${lines(...script)}`, ...flags]);

describe('the line of a script that failed', () => {
  test('is the command that is named, and its output is searched first', async () => {
    const { report } = await run(['echo "a.c:1:1: error: optional"', 'echo "fatal: no tags"', './refuse', 'echo done']);
    expect(report.reason).toBe('./refuse failed with exit code 3, on line 3 of the script');
    expect(report.cause).toBe('the registry said no');
    expect(report.problems).toMatchObject([{ message: 'optional', incidental: true }]);
  });

  test('leaves the cause to earlier lines if it says nothing', async () => {
    const { report } = await run(['set -x', 'echo "a.c:1:1: error: real"', 'test -f a.out']);
    expect(report.commands[0].failedLine).toEqual({ number: 3, text: 'test -f a.out' });
    expect(report.cause).toBe('a.c:1:1: real');
  });

  test.each([
    ['a subshell', ['true', '(cd sub && ../refuse)', 'true'], 2, '(cd sub && ../refuse)'],
    ['a loop', ['for n in 0 1; do', '  test $n = 0', '  true', 'done'], 2, 'test $n = 0'],
    ['a function', ['go() {', '  ./refuse', '}', 'go'], 4, 'go'],
    ['a trap that cleans up', ['trap "echo bye" EXIT', 'echo hello', '(./refuse)', 'true'], 3, '(./refuse)'],
    ['continued lines', ['true', 'true &&', './refuse \\', '  now', 'true'], 2, 'true && ./refuse now'],
    ['a substitution', ['true', 'said=$(./refuse)', 'true'], 2, 'said=$(./refuse)'],
    ['a here-document', ['true', 'sh <<END', 'exit 2', 'END', 'true'], 2, 'sh <<END'],
    ['a long string', ['true', 'sh -c "', 'exit 2', '"', 'true'], 2, 'sh -c "'],
    ['a job in the background', ['{ sleep 0.05; true; } &', 'kill -0 $!', 'sh -c "sleep 0.2; exit 1"'], 3, undefined],
  ])('is found with %s', async (_, script, number, text) => {
    const { report } = await run(script);
    expect(report.commands[0].failedLine).toEqual({ number, text: text ?? script[number - 1] });
  });

  test('is not an exit that only passes on an earlier failure', async () => {
    const { report } = await run(['./refuse || code=$?', 'exit $code']);
    expect(report.commands[0].failedLine).toBeUndefined();
    expect(report.cause).toBe('the registry said no');
  });

  test('does not reach the API, as the script may hold a secret', async () => {
    const api = await startApi();
    const { summary } = await runAction(repositoryWith(FILES), { run: lines('true', './refuse to ship') }, { api });
    expect(summary).toContain('`./refuse to ship` failed');
    expect(JSON.stringify(api.requests)).toContain('on line 2 of the script');
    expect(JSON.stringify(api.requests)).not.toContain('refuse to');
  });

  test('is followed without a change to what the script prints or does', async () => {
    const { stdout, report } = await run([
      'set -au; true | false | true ||',
      `  codes=\${PIPESTATUS[*]}`,
      'echo "$codes" last',
      'echo "$_"; false ||',
      '  echo "status $?"',
      'env | grep -c __upbuild || true',
      'node -e "process.kill(process.pid, 9)"',
    ]);
    expect(stdout).toContain('0 1 0 last\nlast\nstatus 1\n0\n');
    expect(report.commands[0].signal).toBe(
      (await run(['node -e "process.kill(process.pid, 9)"'])).report.commands[0].signal,
    );
  });
});

describe('a timeout', () => {
  testWith('ps')('names the line and the processes that were alive, without their other arguments', async () => {
    const { report } = await run(
      ['echo starting', 'sleep 60 &', 'node hang.js --key=$((6 * 7777))'],
      '--ub-timeout=1s',
    );
    expect(report.commands[0].running.processes.sort()).toEqual(['node hang.js', 'sleep']);
    expect(report.reason).toMatch(/^node hang.js .* timed out, on line 3/);
    expect(report.cause).toContain('Still running: ');
  });

  for (const runner of ['pytest -v -p no:cacheprovider', 'python3 -m unittest']) {
    testWith('pytest')(`names the test that ${runner} was running`, async () => {
      const project = folderWith({
        'test_belt.py': lines(
          'import time, unittest',
          'class TestBelt(unittest.TestCase):',
          '    def test_a(self): pass',
          '    def test_drains(self): time.sleep(60)',
        ),
      });
      const env = { PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' };
      const { report } = await upbuildReport(project, [`--ub-run=${runner}`, '--ub-timeout=4s'], { env });
      expect(report.cause).toMatch(/timed out\. Still running: the test \S*test_drains$/);
    });
  }

  test.each([
    [['=== RUN   TestA', '--- PASS: TestA (0.00s)', '=== RUN   TestB', '=== RUN   TestB/odd'], ['TestB/odd']],
    [['[ RUN      ] Belt.A', '[       OK ] Belt.A (0 ms)', '[ RUN      ] Belt.B'], ['Belt.B']],
    [['    Start 1: a', '    Start 2: b', '1/2 Test #1: a ......   Passed    0.00 sec'], ['b']],
  ])('names only a test that has not ended: %s', async (log, tests) => {
    const { report } = await run([...log.map((line) => `echo '${line}'`), 'sleep 60'], '--ub-timeout=1s');
    expect(report.commands[0].running.tests).toEqual(tests);
  });
});
