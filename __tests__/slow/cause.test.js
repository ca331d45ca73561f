import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { upbuild, upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, numbered, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const NO_PACKAGE = 'E: Unable to locate package libtariff-dev';
const FAILS_EARLY = `echo '${NO_PACKAGE}'; seq 100; exit 1`;
const ERROR = "echo 'a.c:2:1: error: count is undeclared'";

const project = (files) => repositoryWith({ 'a.c': numbered(5), ...files });
const blocksOf = (summary) => [...summary.matchAll(/^```text\n([\s\S]*?)\n```$/gm)].map(([, text]) => text);

describe('with no error placed', () => {
  test('the likeliest line is the output, the field, the annotation and the first block; the tail follows', async () => {
    const { outputs, report, annotations, summary } = await runAction(project(), { run: FAILS_EARLY });
    expect([outputs.cause, report.cause]).toEqual([NO_PACKAGE, NO_PACKAGE]);
    expect(annotations).toMatchObject([{ title: 'Likely cause', message: expect.stringMatching(/^E: .*code 1$/s) }]);
    expect(summary).toContain(`**Likely cause**\n\n\`\`\`text\n${NO_PACKAGE}\n`);
    expect(blocksOf(summary).at(-1)).toMatch(/\n100$/);
  });

  test('the headline does not blame a warning, unless that failed the run', async () => {
    const warns = "echo 'a.c:2:1: warning: count is unused'";
    const beside = await runAction(project(), { run: `${warns}; ${FAILS_EARLY}` });
    const blamed = await runAction(project(), { run: warns, 'fail-on': 'warning' });
    expect(beside.summary).toMatch(/^## ❌ Build failed; also 1 warning\n/);
    expect(blamed.summary).toMatch(/^## ❌ Build failed: 1 warning\n/);
  });

  test('it is found in the middle of 30 MB, also with no matchers', async () => {
    const work = "seq -f 'copied file %g of the stage to its place in the archive' 250000";
    const run = `${work}; echo 'tar: No space left on device'; ${work}; exit 2`;
    const { report } = await upbuildReport(folderWith(), [`--ub-run=${run}`, '--ub-matchers=none']);
    expect(report).toMatchObject({ cause: 'tar: No space left on device', explanation: { likely: true } });
    expect(report.explanation.help).toMatch(/disk is full/);
  });

  test('--ub-problems ends with the cause and the help', async () => {
    const { stderr } = await upbuild(folderWith(), ['--ub-run=no-such-tool --now', '--ub-problems']);
    expect(stderr).toMatch(
      /upbuild: (?:likely )?cause: .*no-such-tool: command not found\nupbuild: A program is missing.*\n$/,
    );
  });

  test('no secret is in it, anywhere', async () => {
    const api = await startApi();
    const inputs = { run: 'echo "fatal: $DEPLOY_TOKEN was refused"; exit 1' };
    const { outputs, report, summary } = await runAction(project(), inputs, { api, env: { DEPLOY_TOKEN: 'hunter22' } });
    expect(outputs.cause).toBe('fatal: *** was refused');
    expect(JSON.stringify([report, summary, api.checkRuns])).not.toContain('hunter22');
  });

  test('nor the start of one that a long line is cut in', async () => {
    const run = `echo "    fatal: ${'x'.repeat(275)} $DEPLOY_TOKEN"; exit 1`;
    const env = { DEPLOY_TOKEN: `hunter22${'z'.repeat(200)}` };
    const { report } = await upbuildReport(folderWith(), [`--ub-run=${run}`], { env });
    expect(report.cause).toMatch(/^fatal: x+ \*\*\*…$/);
    expect(JSON.stringify(report)).not.toContain('hunter');
  });

  test('hidden output is not quoted', async () => {
    const hidden = { action: 'a', command: 'cat said; exit 3', outputTarget: 'void' };
    const files = { 'process-palette.json': { commands: [hidden] }, said: lines(NO_PACKAGE) };
    const { report, summary } = await runAction(folderWith(files), { select: 'a' });
    expect(report.cause).toBe('a failed with exit code 3');
    expect(JSON.stringify([report, summary])).not.toContain('libtariff');
  });
});

describe('with errors', () => {
  test('the first leads and is annotated once, and the tail is kept', async () => {
    const { outputs, annotations, summary } = await runAction(project(), { run: `${ERROR}; echo bye; exit 1` });
    expect(outputs.cause).toBe('a.c:2:1: count is undeclared');
    expect(annotations).toHaveLength(1);
    expect(blocksOf(summary)).toEqual([expect.stringMatching(/^error: count/), expect.stringMatching(/\nbye$/)]);
  });

  test.each([
    ['a.c', 'a.c:4:1: totl is undeclared'],
    ['b.c', 'a.c:2:1: unused variable total'],
  ])('an unused name gives way to an unknown one only in its own file: %s', async (file, cause) => {
    const log = lines('a.c:2:1: error: unused variable total', `${file}:4:1: error: totl is undeclared`);
    const { report } = await upbuildReport(project({ log, 'b.c': numbered(5) }), ['--ub-run=cat log; exit 1']);
    expect(report.cause).toBe(cause);
  });

  testWith('pytest')(
    'a module that many tests cannot import is the cause, and nothing is guessed beside it',
    async () => {
      const tests = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`test_${n}.py`, 'import cart\n']));
      const { report } = await upbuildReport(project({ ...tests, 'cart.py': 'if True\n' }), ['--ub-run=pytest']);
      expect(report.cause).toMatch(/^cart\.py:1: SyntaxError/);
      expect(report.problems).toMatchObject([{ count: 5 }]);
    },
  );

  testWith('ruff')('a warning that fails a linter leads, with its source', async () => {
    const { outputs, summary } = await runAction(project({ 'a.py': 'total = 1 \n' }), { run: 'ruff check --select W' });
    expect(outputs.cause).toBe('a.py:1:10: Trailing whitespace');
    expect(blocksOf(summary)[0]).toMatch(/^warning: Trailing whitespace\n\n> 1 \| total = 1/);
    expect(summary).not.toContain('What else');
  });

  describe("a task runner's own exception", () => {
    const runner = { 'build.js': "require('node:child_process').execSync('sh step.sh', { stdio: 'inherit' });\n" };
    const run = ['--ub-run=node build.js'];

    test('does not lead', async () => {
      const { report } = await upbuildReport(project({ ...runner, 'step.sh': FAILS_EARLY }), run);
      expect(report).toMatchObject({ cause: NO_PACKAGE, problems: [{ file: 'build.js' }] });
    });

    test('is not counted beside a real error', async () => {
      const step = `${ERROR}; echo '::error::command (web) npm run build exited (1)'; exit 1`;
      const { report } = await upbuildReport(project({ ...runner, 'step.sh': step }), run);
      expect(report).toMatchObject({ counts: { error: 1 }, problems: [{ file: 'a.c' }] });
    });
  });

  test('an exception that the build survived is listed, and does not lead', async () => {
    const files = { 'warm.js': "throw new Error('the cache is cold');\n" };
    const run = `node warm.js || true; seq 40; echo '${NO_PACKAGE}'; exit 1`;
    const { report, annotations } = await runAction(project(files), { run });
    expect(report).toMatchObject({ cause: NO_PACKAGE, problems: [{ file: 'warm.js', incidental: true }] });
    expect(annotations.map(({ title }) => title)).toEqual(['Likely cause', 'node']);
  });

  test('nor does the error of a command that passed', async () => {
    const config = lines('sh', '-c', ERROR, '&&', 'sh', '-c', FAILS_EARLY);
    expect((await upbuildReport(project({ '.upbuild': config }))).report.cause).toBe(NO_PACKAGE);
  });
});

describe('every other failure has a cause', () => {
  test.each([
    [
      'a timeout',
      { run: `${ERROR}; echo waiting; sleep 60`, timeout: '2s' },
      /timed out\. Still running: sleep; its last line: waiting$/,
    ],
    ['a crash', { run: 'ulimit -c 0; echo loading; kill -SEGV $$' }, /killed by SIGSEGV: loading$/],
    ['a silent exit', { run: 'exit 3' }, /failed with exit code 3$/],
    ['fail-on', { run: "echo 'a.c:1:1: warning: unused'", 'fail-on': 'warning' }, /^a\.c:1:1: unused$/],
    ['a bad input', { run: 'true', 'fail-on': 'sometimes' }, /fail-on.*sometimes/],
    ['a fault in the config', {}, /^\.upbuild:1: .*retmap/],
  ])('%s', async (_, inputs, cause) => {
    const { outputs, summary } = await runAction(project({ '.upbuild': '@retmap=x\n' }), inputs);
    expect(outputs.cause).toMatch(cause);
    expect(blocksOf(summary)[0]).toContain(outputs.cause.split(' ').at(-1));
  });

  test('a failed leg, while the error of a leg that passed does not lead', async () => {
    const legs = {};
    for (const [name, run] of Object.entries({ a: ERROR, b: FAILS_EARLY })) {
      legs[`${name}.json`] = { ...(await upbuildReport(project(), [`--ub-run=${run}`])).report, name };
    }
    const { outputs, summary } = await runAction(folderWith(legs), { mode: 'merge', reports: '*.json' });
    expect(outputs.cause).toBe(NO_PACKAGE);
    expect(summary).toContain('**Likely cause** · in `b: ');
  });
});

test('a build that passes has none', async () => {
  const { outputs, report } = await runAction(project(), { run: `echo '${NO_PACKAGE}'` });
  expect([outputs.cause, report.cause, report.commands[0].suspects]).toEqual(['', undefined, undefined]);
});
