import { describe, expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { folderWith, lines, places } from '../support/project.js';
import { runAction, startAction } from '../support/runner.js';

const ERROR = 'echo "a.c:1:1: error: x"';
const source = (files) => folderWith({ 'a.c': 'x', ...files });

describe('limits', () => {
  const SMALL_HEAP = { nodeFlags: ['--max-old-space-size=96'] };
  const repeated = (char, bytes) => `head -c ${bytes} /dev/zero | tr '\\0' '${char}'`;

  test('100 MB of output with a warning in each megabyte fits a small heap', async () => {
    const project = source({ filler: 'cc -c some/file.c -o some/file.o\n'.repeat(32_000) });
    const run = `for n in $(seq 100); do cat filler; echo "a.c:1:$n: warning: a message of some length, $n"; done; ${ERROR}; exit 1`;
    const step = startAction(project, { run }, SMALL_HEAP);
    step.child.stdout.removeAllListeners('data').resume();
    expect((await step.done).outputs).toMatchObject({ outcome: 'failure', errors: '1', warnings: '100' });
  });

  test('a line is matched by its first 16 KiB, and logged whole', async () => {
    const run = `printf 'a.c:1:1: error: '; ${repeated('x', 3_000_000)}; echo ' a.c:2:1: error: beyond'; echo 'a.c:3:1: error: next'`;
    const { report, log } = await runAction(source(), { run });
    expect(report.problems.map(({ line, message }) => [line, message.length])).toEqual([
      [1, 16 * 1024 - 15],
      [3, 4],
    ]);
    expect(log).toContain(`${'x'.repeat(3_000_000)} a.c:2:1: error: beyond`);
  });

  test.each([
    String.raw`(?<file>[\w./]+):(?<line>\d+)`,
    String.raw`(?<file>.+):(?<line>\d+):\d+`,
    String.raw`(?<file>[^:]+):(?<line>\d+):\d`,
  ])('%s is no runaway, and finds the error after long lines', async (pattern) => {
    const run = `${repeated('x', 2_000_000)}; echo; for n in $(seq 40); do ${repeated('y', 16_000)}; echo ' :'; done; ${ERROR}`;
    const { report } = await runAction(source(), { run, matchers: 'none', 'error-match': pattern });
    expect([places(report.problems), report.warnings]).toEqual([['a.c:1'], []]);
  });

  test('a runaway pattern is dropped by name, and the others go on', async () => {
    const patterns = lines('^(?<file>(x+)+)!y', String.raw`^(?<file>\S+)@(?<line>\d+)`);
    const run = `echo ${'x'.repeat(60)}z!y; echo a.c@2; ${ERROR}`;
    const { code, report } = await runAction(source(), { run, 'error-match': patterns });
    expect([code, ...places(report.problems)]).toEqual([0, 'a.c:2', 'a.c:1']);
    expect(report.warnings).toEqual([{ message: expect.stringMatching(/\(x\+\)\+.*dropped/) }]);
  });

  test.each([
    [49_999, 0],
    [50_010, 11],
  ])('of %d warnings and a late error, %d are only counted', async (count, omitted) => {
    const { report, outputs } = await runAction(
      source(),
      { run: `seq ${count} | sed 's/^/a.c:1:1: warning: /'; ${ERROR}` },
      SMALL_HEAP,
    );
    expect([report.problems.length, report.problems[0].severity, report.omitted.warning]).toEqual([
      50_000,
      'error',
      omitted,
    ]);
    expect(outputs.warnings).toBe(String(count));
  });

  test.each([
    [0, 0],
    [1, 1],
  ])('functionMatch gets the last 128 MiB of %d byte more, with %d warning', async (extra, warnings) => {
    const cmd = `yes ${'y'.repeat(1000)} | head -c ${2 ** 27 + extra}`;
    const config = `module.exports = { cmd: '${cmd}', functionMatch: (output) => [{ file: 'a.c', message: output.length }] }`;
    const step = startAction(source({ '.atom-build.js': config }));
    step.child.stdout.removeAllListeners('data').resume();
    const { report } = await step.done;
    expect([report.problems[0].message, report.warnings.length]).toEqual([String(2 ** 27), warnings]);
  });

  test('a log on stdin is read to its end', async () => {
    const { code, report } = await upbuildReport(source(), ['--ub-log-file=-', '--ub-fail-on=error'], {
      input: 'a.c:1:1: error: x',
    });
    expect([code, ...places(report.problems)]).toEqual([1, 'a.c:1']);
  });
});
