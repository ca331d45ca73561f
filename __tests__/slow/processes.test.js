import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { startCli, upbuild } from '../support/cli.js';
import { isRunning, testWith, until } from '../support/process.js';
import { folderWith, lines, places } from '../support/project.js';
import { runAction, startAction } from '../support/runner.js';

const ERROR = 'echo "a.c:1:1: error: x"';
const STUBBORN = `trap '' INT TERM; ${ERROR}; sleep 600 & echo $! > pid; echo started; wait`;
const source = (files) => folderWith({ 'a.c': 'x', ...files });

describe('endings', () => {
  test.each([
    ['SEGV', 245],
    ['KILL', 247],
  ])('death by SIG%s is red and named, and the next command does not run', async (signal, exitCode) => {
    const project = source({ '.upbuild': lines('sh', '-c', `ulimit -c 0; kill -${signal} $$`, '&&', 'true') });
    const { code, outputs, report, annotations } = await runAction(project);
    expect([code, outputs['exit-code'], report.commands[1].status]).toEqual([1, String(exitCode), 'not-run']);
    expect(annotations[0].message).toContain(`SIG${signal}`);
    expect(await upbuild(project)).toMatchObject({ code: exitCode, stderr: expect.stringContaining(`SIG${signal}`) });
  });

  test('a failure with nothing matched has the tail of its log in the summary', async () => {
    const { code, summary } = await runAction(source(), {
      run: String.raw`seq 100; printf '10%%\r\033[1mit broke\033[0m'; exit 2`,
    });
    expect(code).toBe(1);
    expect(summary).toContain('\n100\nit broke\n```');
    expect(summary).not.toContain('\n50\n');
  });

  test('the tail also has the failures that a long run of passes pushed out of it', async () => {
    const { report } = await runAction(source(), { run: 'echo "[fail] adds"; seq 100; exit 1' });
    expect(report.commands[0].tail).toMatch(/^\[fail\] adds\n…\n71\n/);
  });

  test('stdin is closed in the Action, and inherited in the CLI', async () => {
    const project = source({ '.upbuild': 'cat' });
    expect((await runAction(project)).code).toBe(0);
    expect((await upbuild(project, [], { input: 'typed' })).stdout).toBe('typed');
  });

  test('both streams keep their order, and /dev/stderr works', async () => {
    const { log } = await runAction(source(), {
      run: 'for n in $(seq 500); do echo "o$n"; echo "e$n" > /dev/stderr; done',
    });
    expect(log).toContain(Array.from({ length: 500 }, (_, n) => `o${n + 1}\ne${n + 1}\n`).join(''));
  });

  testWith('ps')('a background child that holds the pipe is not waited for, and may go on writing', async () => {
    const project = source();
    const run = '(until [ -e go ]; do sleep 0.1; done; echo late; touch wrote; exec sleep 600) & echo $! > pid; exit 3';
    const { outputs } = await runAction(project, { run });
    try {
      expect(outputs['exit-code']).toBe('3');
      project.write({ go: '' });
      await until(() => existsSync(project.path('wrote')));
      expect(isRunning(project.read('pid'))).toBe(true);
    } finally {
      process.kill(Number(project.read('pid')));
    }
  });
});

describe('timeouts and cancellation', () => {
  testWith('ps')('a timeout ends the whole group, and what was found is reported', async () => {
    const project = source();
    const api = await startApi();
    const { code, outputs, summary } = await runAction(project, { run: STUBBORN, timeout: '1s' }, { api });
    expect([code, outputs.outcome, outputs['exit-code'], isRunning(project.read('pid'))]).toEqual([
      1,
      'timed-out',
      '124',
      false,
    ]);
    expect(api.checkRuns).toMatchObject([{ conclusion: 'timed_out', annotations: [{ path: 'a.c' }] }]);
    expect(summary).toContain('Build timed out');
  });

  test('a timeout fails whatever the exit code, and starts with the first of killSignals', async () => {
    const cmd = 'trap "echo hung up; exit 0" HUP; while :; do sleep 0.05; done';
    const project = source({ '.atom-build.json': { cmd, killSignals: ['SIGHUP'] } });
    expect(await upbuild(project, ['--ub-timeout=500ms'])).toMatchObject({ code: 124, stdout: 'hung up\n' });
  });

  for (const signal of ['SIGINT', 'SIGTERM']) {
    testWith('ps')(`${signal} cancels the step, even under fail-on: never`, async () => {
      const project = source({ '.upbuild': lines('sh', '-c', STUBBORN, '&&', 'true') });
      const api = await startApi();
      const step = startAction(project, { 'fail-on': 'never', 'keep-going': 'true' }, { api });
      await until(() => step.output().includes('\nstarted'));
      step.child.kill(signal);
      const { code, outputs, report } = await step.done;
      expect([code, outputs.outcome, outputs['exit-code'], isRunning(project.read('pid'))]).toEqual([
        1,
        'cancelled',
        '255',
        false,
      ]);
      expect(report.commands.map(({ status }) => status)).toEqual(['cancelled', 'not-run']);
      expect(api.checkRuns).toMatchObject([{ conclusion: 'cancelled', annotations: [{ path: 'a.c' }] }]);
    });
  }

  testWith('ps')('a signal to the CLI alone ends its command too', async () => {
    const project = source({ '.upbuild': lines('sh', '-c', STUBBORN) });
    const cli = startCli(project);
    await until(() => cli.output().includes('started'));
    cli.child.kill('SIGTERM');
    expect([(await cli.done).code, isRunning(project.read('pid'))]).toEqual([255, false]);
  });
});

describe('our own output', () => {
  test('a slow reader holds the build back and loses nothing', async () => {
    const project = source();
    const step = startAction(project, { run: `touch began; seq -f %060.0f 200000; touch ended; ${ERROR}` });
    step.child.stdout.pause();
    await until(() => existsSync(project.path('began')));
    await sleep(1500);
    expect(existsSync(project.path('ended'))).toBe(false);
    step.child.stdout.resume();
    const { log, annotations } = await step.done;
    expect([log.match(/^\d+$/gm).length, ...places(annotations)]).toEqual([200_000, 'a.c:1']);
  });

  test.each([0, 3])('with stdout closed, exit %d still decides', async (exit) => {
    const step = startAction(source(), { run: `seq 500000; ${ERROR}; exit ${exit}` });
    step.child.stdout.destroy();
    const { code, outputs, stderr } = await step.done;
    expect([code, outputs['exit-code'], outputs.errors, stderr]).toEqual([Math.sign(exit), String(exit), '1', '']);
  });

  test.each(['report-file', 'sarif-file'])('an unwritable %s fails the step by name', async (input) => {
    const { code, outputs, annotations } = await runAction(source(), {
      run: 'true',
      [input]: 'a.c/out',
      'fail-on': 'never',
    });
    expect([code, outputs.outcome]).toEqual([1, 'failure']);
    expect(annotations[0].message).toMatch(`${input}: cannot write a.c/out`);
  });

  test('an internal error is a failure that says so', async () => {
    const sabotage =
      'require("fs").realpathSync.native = () => { throw new Error("boom") }; module.exports = { cmd: "echo a.c:1:1: error: x" }';
    const { code, outputs, annotations } = await runAction(source({ '.atom-build.js': sabotage }), {
      'fail-on': 'never',
    });
    expect([code, outputs.outcome, annotations[0].message]).toEqual([1, 'failure', 'internal error: boom']);
  });
});
