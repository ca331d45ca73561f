import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../support/cli.js';
import { action, BUILT, CHECKOUT, ghLines, jobLog, recorded, script } from '../support/job-logs.js';
import { folderWith, lines, numbered, places, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const env = { GITHUB_API_URL: 'http://127.0.0.1:9' };
const VET = recorded('go/vet');
const VET_PLACES = ['tax/cart.go:3', 'cart/cart.go:6'];
const TSC = recorded('tsc/bad-option');
const project = repositoryWith({ ...VET.files, ...TSC.files });

/** A setup action's matcher has the runner mark the lines that it takes. */
const marked = (output) => output.map((line) => (/[:(]\d+[:,]\d+/.test(line) ? `##[error]${line}` : line));
const VET_STEP = script('go vet ./...', marked(VET.output), 1);
const TSC_STEP = script('tsc -b web', marked(TSC.output), 2);

const explain = (input, where = project, flags = []) =>
  upbuildReport(where, ['--ub-explain=-', ...flags], { input, env });
const readLog = (input, flags = []) =>
  upbuildReport(project, ['--ub-log-file=-', '--ub-problems', ...flags], { input, env });

describe("a job's log", () => {
  test('gives a brief with the job, the step, the cause, the output and the line to run again', async () => {
    const { stdout, stderr, code, report } = await explain(
      jobLog('test', CHECKOUT, script('go version', ['go1.22']), VET_STEP),
    );
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^Job: test\nStep: go vet \.\/\.\.\.\nResult: .* exit code 1\.\nCommit: /);
    expect(stdout).toContain('Cause: tax/cart.go:3:12\n  undeclared name: missing\n');
    expect(stdout).toMatch(/^cart\/cart\.go:6:2: error: fmt\.Printf format/m);
    expect(stdout).toContain(VET.output.map((line) => `  ${line}`).join('\n'));
    expect(stdout).toMatch(/To run it again:\n {2}go vet \.\/\.\.\.\n$/);
    expect(stdout).not.toMatch(/go1\.22|git version|2025-/);
    expect(report).toMatchObject({ outcome: 'failure', exitCode: 1, legs: [{ name: 'test', commit: BUILT }] });
    expect(places(report.problems)).toEqual(VET_PLACES);
  });

  const whole = jobLog('test', CHECKOUT, VET_STEP);
  const actLines = (job, output, end) => [
    `[${job}] ⭐ Run Main go vet ./...`,
    ...output.map((line) => `[${job}]   | ${line}`),
    ...end.map((line) => `[${job}] ${line}`),
  ];
  const FAILURE = ['  ❌  Failure - Main go vet ./... [1.2s]', "exitcode '1': failure", '🏁  Job failed'];
  const passing = actLines('CI/web ', TSC.output, ['  ✅  Success - Main go vet ./...', '🏁  Job succeeded']);
  const SPELLINGS = {
    'with CRLF, and a byte-order mark in the middle': whole
      .replaceAll('\n', '\r\n')
      .replace(/\n(?=.*vet: )/, '\n\uFEFF'),
    'in UTF-16, as PowerShell saves it': Buffer.from(whole, 'utf16le'),
    'without times': whole.replace(/^\uFEFF?\S+Z /gm, ''),
    'from gh': lines(
      ...ghLines('web', 'Types', script('tsc -b web || true', marked(TSC.output))),
      ...ghLines('test (ubuntu-latest, 1.22)', 'Run actions/checkout@v4', CHECKOUT),
      ...ghLines('test (ubuntu-latest, 1.22)', 'Vet', VET_STEP),
    ),
    'from gh, which could not name the steps': lines(...ghLines('test', 'UNKNOWN STEP', [...CHECKOUT, ...VET_STEP])),
    'from act, with two jobs at once': lines(
      ...actLines('CI/test', VET.output, FAILURE).flatMap((line, index) => [line, passing[index] ?? []].flat()),
    ),
    'from act on a terminal': lines(...actLines('CI/test', VET.output, FAILURE)).replaceAll(
      '[CI/test]   |',
      '\x1b[33m|\x1b[0m',
    ),
  };
  test.each(Object.keys(SPELLINGS))('is read %s', async (name) => {
    const { report } = await explain(SPELLINGS[name]);
    expect(places(report.problems)).toEqual(VET_PLACES);
    expect(report.commands).toMatchObject([{ status: 'failed', exitCode: 1 }]);
    expect(report.warnings).toEqual([]);
  });

  test.each(['/home/runner/work/shop/shop', '/__w/shop/shop', 'D:\\a\\shop\\shop'])(
    'has its paths under %s placed',
    async (root) => {
      const { files, output } = recorded('eslint/stylish', root);
      const printed = output.map((line) => {
        if (/^\s+\d+:\d+\s+error/.test(line)) return `##[error]${line}`;
        return line.startsWith('D:') ? line.replaceAll('/', '\\') : line;
      });
      const { report } = await explain(jobLog('lint', CHECKOUT, script('eslint .', printed, 1)), folderWith(files));
      expect(report.counts.error).toBe(printed.filter((line) => line.startsWith('##[error]')).length);
      expect(report.problems.filter(({ file }) => !(file in files))).toEqual([]);
    },
  );

  test('has a cause with no sources', async () => {
    const { stdout, report } = await explain(whole, folderWith());
    expect(report.cause).toContain('undeclared name: missing');
    expect(stdout).toContain('tax/cart.go:3:12: error: undeclared name: missing');
  });

  test.each([
    ['working-directory', 'go vet ./...', 'cd b\ngo vet ./...'],
    ['cd', 'cd b && go vet ./...', 'cd b && go vet ./...'],
  ])("takes the step's folder from %s", async (_, run, rerun) => {
    const twice = Object.entries(VET.files).flatMap(([file, text]) =>
      ['a', 'b'].map((top) => [`${top}/${file}`, text]),
    );
    const job = (folder) => ({ defaults: { run: { 'working-directory': folder } }, steps: [{ run: 'go vet ./...' }] });
    const workflow = { jobs: { other: job('a'), test: job('b') } };
    const where = folderWith({ ...Object.fromEntries(twice), '.github/workflows/ci.yml': workflow });
    const { report } = await explain(jobLog('test (1.22)', CHECKOUT, script(run, VET.output, 1)), where);
    expect(places(report.problems)).toEqual(VET_PLACES.map((place) => `b/${place}`));
    expect(report.rerun).toBe(rerun);
  });
});

describe('the failed step', () => {
  const EXIT = '##[error]Process completed with exit code 9.';
  const lookAlikes = ['##[group]Run all checks', 'ok', '##[endgroup]', EXIT, 'Post job cleanup.', 'done'];
  const missing = ['cat: build.log: No such file or directory'];
  const STEPS = {
    'an earlier one had continue-on-error': [TSC_STEP, VET_STEP],
    'a later one fails for lack of its files': [VET_STEP, script('cat build.log', missing, 1)],
    'a later action fails': [VET_STEP, action('actions/upload-artifact@v4', ['##[error]No files were found'])],
    'a later one only passes the failure on': [
      VET_STEP,
      script('echo "::error::vet failed"; exit 1', ['##[error]vet failed'], 1),
    ],
    'it prints look-alike markers': [script('go vet ./...', [...VET.output, ...lookAlikes], 1)],
    'it prints a whole header': [
      script('go vet ./...', [...VET.output, '##[group]Run x', 'x', 'shell: sh', '##[endgroup]', 'done'], 1),
    ],
    'a later one prints look-alike markers': [VET_STEP, script('cat old.log', [EXIT, 'done'])],
    'words of the runner that we do not know follow it': [
      [...VET_STEP, 'Tidying the machine'],
      script('date', ['Monday']),
    ],
  };
  test.each(Object.keys(STEPS))('is found if %s', async (name) => {
    const { report } = await explain(jobLog('test', CHECKOUT, ...STEPS[name]));
    expect(report.cause).toMatch(/^tax\/cart\.go:3:12: undeclared name/);
    expect(report.commands[0]).toMatchObject({ name: 'go vet ./...', exitCode: 1 });
  });

  test('may be an action, which has only its own error', async () => {
    const failing = action('example/deploy@v1', [
      'Reading the inputs',
      '##[error]Input required and not supplied: region',
    ]);
    const { report, stdout } = await explain(jobLog('deploy', CHECKOUT, failing));
    expect(report.cause).toContain('Input required and not supplied: region');
    expect(stdout).toContain('Step: example/deploy@v1\nResult: failed\n');
  });

  test('may be an action that comes after a script with continue-on-error', async () => {
    const { report } = await explain(jobLog('deploy', TSC_STEP, action('example/deploy@v1', ['##[error]No region'])));
    expect(report.cause).toContain('No region');
  });

  test("may be the runner's own, in one of the jobs that gh prints", async () => {
    const pull = ghLines('db', 'Initialize containers', ['##[error]Docker pull failed with exit code 1']);
    const { report } = await explain(lines(...ghLines('test', 'Vet', VET_STEP), ...pull));
    expect(report.commands.map(({ name }) => name)).toEqual(['Vet', 'Initialize containers']);
  });

  test.each([
    ['cancelled', 'The operation was canceled.'],
    ['timed-out', "The action 'Test' has timed out after 5 minutes."],
  ])('of a job that was %s shows what it did last', async (outcome, words) => {
    const { report, code } = await explain(
      jobLog('test', CHECKOUT, script('make', ['waiting for db', `##[error]${words}`])),
    );
    expect([report.outcome, code]).toEqual([outcome, 0]);
    expect(report.cause).toContain('its last line: waiting for db');
  });

  test('is the last one of a log that breaks off, with a note', async () => {
    const { report, stdout } = await explain(jobLog('test', CHECKOUT, script('go vet ./...', VET.output)));
    expect([report.outcome, places(report.problems)]).toEqual(['failure', VET_PLACES]);
    expect(stdout).toContain('shows no failed step');
  });

  test("is all of a command's plain output", async () => {
    const { report } = await explain(lines(...VET.output));
    expect([report.outcome, places(report.problems)]).toEqual(['failure', VET_PLACES]);
  });
});

test('one cause in ten jobs is said once, and a job that only follows them comes last', async () => {
  const jobs = Array.from({ length: 10 }, (_, index) => `test (${index})`);
  const failure = script('make', ['write error: No space left on device'], 2);
  const log = lines(
    ...ghLines('all green', 'Check', script('test "failure" = success', [], 1)),
    ...jobs.flatMap((job) => ghLines(job, 'Build', failure)),
    ...ghLines('cancelled', 'Build', script('make', ['cc a.c', '##[error]The operation was canceled.'])),
  );
  const where = folderWith();
  const { stdout, report } = await explain(log, where, ['--ub-summary-file=summary.md']);
  expect(report.legs.map(({ name }) => name)).toEqual([...jobs, 'cancelled', 'all green']);
  expect(stdout).toContain(`Same cause in 9 more jobs: ${jobs.slice(1).join('; ')}\n`);
  expect(stdout).toMatch(/What to do: The disk is full.*all green: Check\n.*only to check the results of other jobs/s);
  for (const text of [stdout, where.read('summary.md')]) expect(text.match(/No space left/g)).toHaveLength(2);
  expect(where.read('summary.md')).toMatch(/cause\*\* · in `test \(0\): Build`, .*`test \(9\): Build`/);
});

describe('the brief', () => {
  test('keeps an early error, the failed tests and the last line of a long log within 8 KiB', async () => {
    const failed = Array.from({ length: 30 }, (_, index) => `--- FAIL: TestCart${index} (0.00s)`);
    const filler = numbered(3000, '日本語のログ').split('\n');
    const output = ['fatal: not a git repository', ...filler, ...failed, ...filler, 'see you'];
    const { stdout } = await explain(jobLog('j'.repeat(900), CHECKOUT, script(numbered(400, 'make'), output, 1)));
    expect(Buffer.byteLength(stdout)).toBeLessThanOrEqual(8192);
    for (const line of [output[0], ...failed, 'see you']) expect(stdout).toContain(`  ${line}\n`);
  });

  test('has no control character, workflow command or masked value from the log', async () => {
    const output = [
      '::add-mask::hunter2hunter2',
      'error: \x1b]0;title\x07\x1b[2Jbad\b\x9b \u202Ekey hunter2hunter2',
      ' ::stop-commands::x',
      'a ##[error]b',
    ];
    const { stdout } = await explain(jobLog('te\x1b[1mst\x07', CHECKOUT, script('make', output, 1)));
    expect(stdout).toContain('error: bad key ***');
    expect(stdout).not.toMatch(/(?!\n)\p{Cc}|\u202E|hunter2|^\s*::|##\[/mu);
  });
});

describe('a file that is no log', () => {
  test.each([
    ['is empty', ' \n'],
    ['is binary', gzipSync(numbered(50))],
    ['is a zip archive', Buffer.from('PK\x03\x04\x14\0\0\0\x08\0job.txt', 'latin1')],
    ['is a web page', '\n<!DOCTYPE html>\n<html><title>Sign in</title></html>'],
    ["is a server's error", '{\n  "message": "Not Found",\n  "status": "404"\n}'],
    ["is a server's error", '\uFEFF<?xml version="1.0"?><Error><Code>AuthenticationFailed</Code></Error>'],
  ])('gets one line: it %s', async (words, content) => {
    const where = folderWith({ 'job.log': content });
    const { code, stdout, stderr, report } = await upbuildReport(where, ['--ub-explain=job.log'], { env });
    expect([code, stdout, report.outcome]).toEqual([253, '', 'failure']);
    expect(stderr).toMatch(new RegExp(`^upbuild: job\\.log ${words}.*\n$`));
  });

  test('is not looked for after a space', async () => {
    const { code, stderr } = await upbuild(project, ['--ub-explain', 'job.log'], { env });
    expect([code, stderr]).toEqual([253, expect.stringContaining('--ub-explain=LOG')]);
  });

  test('fails a plain log-file too, unless it is empty', async () => {
    expect((await readLog('{"message":"Not Found"}')).code).toBe(253);
    expect((await readLog('')).code).toBe(0);
  });
});

describe('a plain log-file', () => {
  const failed = jobLog('test', CHECKOUT, script('tsc -b web || true', marked(TSC.output)), VET_STEP);

  test("shows a failed job's cause and the problems of all its steps, and keeps its exit code", async () => {
    const { code, stderr, report } = await readLog(failed);
    expect([code, report.outcome]).toEqual([0, 'failure']);
    expect(stderr).toContain('upbuild: cause: tax/cart.go:3:12');
    expect(places(report.problems)).toEqual([...VET_PLACES, 'web/tsconfig.json:1']);
    expect((await readLog(failed, ['--ub-fail-on=error'])).code).toBe(1);
  });

  test('claims no failure for a job that passed', async () => {
    const { report } = await readLog(jobLog('test', CHECKOUT, script('tsc -b web || true', marked(TSC.output))));
    expect([report.outcome, report.commands, places(report.problems)]).toEqual([
      'success',
      [],
      ['web/tsconfig.json:1'],
    ]);
  });
});

test('the Action explains a log-file, and passes', async () => {
  const where = repositoryWith({ ...VET.files, 'job.log': jobLog('test', CHECKOUT, VET_STEP) });
  const { code, outputs, summary } = await runAction(where, { mode: 'explain', 'log-file': 'job.log' });
  expect([code, outputs.outcome]).toEqual([0, 'failure']);
  expect(outputs.cause).toMatch(/^tax\/cart\.go:3:12/);
  expect(summary).toContain('> 3 | func F() { missing() }');
});
