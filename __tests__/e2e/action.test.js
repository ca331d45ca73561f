import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, numbered, places, repositoryWith } from '../support/project.js';
import { runAction, TOKEN } from '../support/runner.js';

const C_PROJECT = {
  Makefile: 'tests:\n\t$(MAKE) -C src\n',
  'src/Makefile': 'all:\n\tgcc -Wall -fdiagnostics-color=always -fdiagnostics-urls=always -c a.c\n',
  'src/a.c': lines('int main(void) {', '    int unused;', '    // the next line is wrong', '    return count;', '}'),
  'a.c': numbered(9),
};

describe('a C project', () => {
  for (const [config, text, name, argv] of [
    ['.upbuild', lines('make', '@tags=host', '--', 'tests'), 'make tests', ['make', 'tests']],
    ['.atom-build.yml', 'name: host\ncmd: make\nargs: tests', 'host', ['/bin/sh', '-c', 'make tests']],
  ]) {
    testWith('gcc', 'make')(`with ${config} gets gcc's errors on their lines`, async () => {
      const project = repositoryWith({ ...C_PROJECT, [config]: text });
      const api = await startApi();
      const { code, outputs, report, summary, annotations, groups, log } = await runAction(project, {}, { api });

      expect(code).toBe(1);
      expect(outputs).toEqual({
        outcome: 'failure',
        'exit-code': '2',
        cause: expect.stringMatching(/^src\/a\.c:4:12: .*undeclared/),
        errors: '1',
        warnings: '1',
        'new-problems': '',
        'fixed-problems': '',
        'tests-passed': '',
        'tests-failed': '',
        'tests-skipped': '',
        'tests-flaky': '',
        tags: '["host"]',
        'default-tags': '["host"]',
        'report-file': expect.stringMatching(/report\.json$/),
        'check-url': 'https://github.example/acme/widget/runs/1',
      });
      expect(api.checkRuns).toMatchObject([
        {
          name: 'upbuild / CI / build',
          head_sha: project.sha,
          status: 'completed',
          conclusion: 'failure',
          details_url: 'https://github.example/acme/widget/actions/runs/77',
          output: { title: 'Build failed: 1 error, 1 warning' },
          annotations: [
            { path: 'src/a.c', start_line: 4, start_column: 12, end_column: 16, annotation_level: 'failure' },
            { path: 'src/a.c', start_line: 2, annotation_level: 'warning', title: 'gcc: -Wunused-variable' },
          ],
        },
      ]);
      expect(annotations).toEqual([]);
      expect(groups).toEqual([expect.stringContaining('make tests')]);
      expect(log).toContain('\x1b[');
      expect(report).toMatchObject({
        version: 1,
        outcome: 'failure',
        exitCode: 2,
        commands: [{ name, argv, cwd: '.', tags: ['host'], status: 'failed', exitCode: 2, rawExitCode: 2 }],
      });
      expect(report.problems[0]).toMatchObject({
        message: expect.stringMatching(/^'count' undeclared/),
        matcher: 'gcc',
        command: 0,
      });
      expect(summary).toContain('> 4 |     return count;\n    |            ^~~~~\n');
      expect(summary).toContain(`https://github.example/acme/widget/blob/${project.sha}/src/a.c#L4`);
    });
  }
});

describe('inputs', () => {
  const tagged = folderWith({
    '.upbuild': lines(
      'printf',
      '[%s]',
      '@tags=a',
      '--',
      'x',
      '&&',
      'touch',
      'made',
      '@tags=b',
      '&&',
      'true',
      '@tags=c',
      '@disable',
    ),
  });

  test('args are split at white space, with quotes and nothing else', async () => {
    const { log } = await runAction(tagged, { select: 'a', args: String.raw`"b c" $HOME\x  'd'e ""` });
    expect(log).toContain(String.raw`[b c][$HOME\x][de][]`);
    expect((await runAction(tagged, { select: 'a', args: '---' })).report.commands[0].argv).toEqual(['printf', '[%s]']);
  });

  test('list and print run nothing', async () => {
    const api = await startApi();
    const listed = await runAction(tagged, { mode: 'list' }, { api });
    const printed = await runAction(tagged, { mode: 'print', reject: 'a' }, { api });
    expect([listed.code, listed.outputs.tags, listed.summary]).toEqual([0, '["a","b"]', '']);
    expect(printed.report.commands.map(({ status }) => status)).toEqual(['skipped', 'planned', 'skipped']);
    expect(printed.log).toContain('touch made\n');
    expect(() => tagged.read('made')).toThrow();
    expect(api.requests).toEqual([]);
  });

  test('run is a bash script that fails as a step does', async () => {
    const { outputs, log } = await runAction(tagged, {
      run: 'echo "$A"\n(exit 4) | cat\necho late',
      env: 'A=b=c, d\n',
    });
    expect([outputs['exit-code'], log.includes('b=c, d'), log.includes('\nlate')]).toEqual(['4', true, false]);
  });

  test('the search starts in working-directory and stops at the workspace', async () => {
    const project = folderWith({
      '.upbuild': 'true',
      'ws/web/ci/x.upbuild': 'cat\nlog',
      'ws/web/ci/log': 'a.c:1:1: error: x',
      'ws/web/ci/a.c': '',
    });
    const workspace = { root: project.path('ws') };
    expect((await runAction(workspace, { 'working-directory': 'web' })).outputs['exit-code']).toBe('1');
    const { report } = await runAction(workspace, { 'working-directory': 'web', config: 'ci/x.upbuild' });
    expect([report.commands[0].cwd, ...places(report.problems)]).toEqual(['web/ci', 'web/ci/a.c:1']);
  });

  test('the home folder is never read', async () => {
    const home = folderWith({ '.atom-build.json': { cmd: 'true', name: 'mine' } });
    expect((await runAction(tagged, { select: 'mine' }, { env: { HOME: home.root } })).outputs['exit-code']).toBe(
      '255',
    );
  });

  test.each([
    [{ mode: 'runn' }, 253, /^mode: 'runn'.*run, print, list, merge/],
    [{ 'fail-on': 'always' }, 253, /^fail-on: .*exit-code, error, warning, never/],
    [{ 'keep-going': 'ja' }, 253, /^keep-going: .*true/],
    [{ annotations: 'all' }, 253, /^annotations: .*auto, check, log, none/],
    [{ timeout: '10' }, 253, /^timeout: .*90s/],
    [{ jobs: '0' }, 253, /^jobs: /],
    [{ shard: '3/2' }, 253, /^shard: /],
    [{ env: 'A' }, 253, /^env: .*NAME=value/],
    [{ args: '"a' }, 253, /^args: .*never closed/],
    [{ matchers: 'gcx' }, 253, /^matchers: 'gcx'.*did you mean 'gcc'/],
    [{ 'error-match': '(' }, 253, /error-match .*does not compile/],
    [{ config: 'nope' }, 253, /^config: .*nope/],
    [{ run: 'true', 'log-file': 'x' }, 253, /run and log-file/],
    [{ 'log-file': 'nope' }, 253, /^log-file: cannot read nope/],
    [{ 'working-directory': 'nope' }, 251, /^working-directory: .*nope/],
    [{ select: 'z' }, 255, /^unknown tag 'z'/],
  ])('%j fails with %d before anything runs, even under fail-on: never', async (inputs, exitCode, message) => {
    const { code, outputs, annotations, groups, stderr, summary } = await runAction(tagged, {
      'fail-on': 'never',
      ...inputs,
    });
    expect([code, outputs.outcome, outputs['exit-code'], groups, stderr]).toEqual([
      1,
      'failure',
      String(exitCode),
      [],
      '',
    ]);
    expect(annotations).toEqual([{ name: 'error', message: expect.stringMatching(message) }]);
    expect(summary).toContain('Build failed');
  });

  test('a fault in the config is annotated on its line, and so is a warning', async () => {
    const project = folderWith({ 'sub/.upbuild': lines('echo', '@manul', '@retmap=x') });
    const { annotations, log } = await runAction(project, { 'working-directory': 'sub' });
    expect(annotations.map(({ name, file, line }) => `${name} ${file}:${line}`)).toEqual([
      'error sub/.upbuild:3',
      'warning sub/.upbuild:2',
    ]);
    expect(log).toContain("sub/.upbuild:3: Unable to parse '@retmap=x'");
  });
});

describe('fail-on', () => {
  const project = folderWith({ 'a.c': 'x' });

  test.each([
    ['exit-code', 'error', 0, 0, 'success', '0', 'success'],
    ['error', 'warning', 0, 0, 'success', '0', 'success'],
    ['error', 'error', 0, 1, 'failure', '1', 'failure'],
    ['warning', 'warning', 0, 1, 'failure', '1', 'failure'],
    ['warning', 'warning', 5, 1, 'failure', '5', 'failure'],
    ['never', 'error', 5, 0, 'failure', '5', 'neutral'],
  ])('%s with one %s and exit %d', async (failOn, severity, exit, ...expected) => {
    const api = await startApi();
    const run = `echo "a.c:1:1: ${severity}: x"; exit ${exit}`;
    const { code, outputs } = await runAction(project, { run, 'fail-on': failOn }, { api });
    expect([code, outputs.outcome, outputs['exit-code'], api.checkRuns[0].conclusion]).toEqual(expected);
  });
});

describe('text stays text, and secrets stay out', () => {
  test("build output cannot issue commands, but a tool's own ::error is a problem", async () => {
    const log = lines(
      'a.c:1:1: warning: w',
      '    1 | // ##[error]x',
      '::set-output name=outcome::success',
      '::stop-commands::x',
      '::endgroup::',
      '  ::error file=a.c,line=2,title=T::two%0Alines',
    );
    const project = folderWith({ 'a.c': lines('// ##[error]x', 'y'), log: `${log}no newline` });
    const { commands, annotations, suspended } = await runAction(project, { run: 'cat log; cat log >&2' });
    const obeyed = commands.map(({ name }) => name).filter((name) => name !== 'remove-matcher');
    expect(obeyed).toEqual(['group', 'endgroup', 'error', 'warning']);
    expect([annotations[0].line, annotations[0].message, suspended]).toEqual(['2', 'two\nlines', false]);
  });

  test('commands and config scripts inherit neither inputs nor the tokens of actions', async () => {
    const project = folderWith({ '.atom-build.js': 'console.log(process.env); module.exports = { cmd: "env" }' });
    const env = { ACTIONS_RUNTIME_TOKEN: 'hidden', ACTIONS_RESULTS_URL: 'hidden', RUNNER_TRACKING_ID: 'kept' };
    const { stdout } = await runAction(project, {}, { env, api: await startApi() });
    expect(stdout).toContain('RUNNER_TRACKING_ID=kept');
    expect(stdout).not.toMatch(new RegExp(`INPUT_|hidden|${TOKEN}`));
  });

  test('a secret in a path leaves a tracked file in its place, and any other with none', async () => {
    const project = repositoryWith({ 'postgres/db.c': '\n' });
    project.write({ 'postgres.c': '\n' });
    const run = 'echo postgres/db.c:1:1: error: postgres; echo postgres.c:1:1: error: x';
    const { report } = await runAction(project, { run }, { env: { POSTGRES_PASSWORD: 'postgres' } });
    expect(report.problems).toMatchObject([
      { file: 'postgres/db.c', message: '***' },
      { file: null, rawFile: '***.c' },
    ]);
  });

  test('the token, masked values and secret-looking variables reach no request or file', async () => {
    const secrets = [TOKEN, 'late<masked>', "it's-in-the-env", 'from-the-dotenv', 'in-the-input'];
    const message = `a.c:1:1: error: ${secrets.join(' ')}`;
    const project = repositoryWith({
      '.upbuild': lines('sh', '-c', 'cat log; printf ::add-; sleep 0.1; cat mask; exit 1'),
      '.upbuild.env': 'DB_PASSWORD=from-the-dotenv',
      log: lines(message, `a.c:1:2: error: ${'x'.repeat(16 * 1024 - 30)}${TOKEN}`),
      mask: 'mask::late<masked>\n',
      'a.c': `// ${TOKEN}`,
    });
    const api = await startApi();
    const inputs = { 'sarif-file': 'out.sarif', env: 'NPM_TOKEN=in-the-input', args: `"it's-in-the-env"` };
    const result = await runAction(project, inputs, { api, env: { DEPLOY_KEY: "it's-in-the-env" } });

    const sent = [
      ...api.requests.map(({ text }) => text),
      JSON.stringify(result.report),
      project.read('out.sarif'),
      result.summary,
    ];
    for (const part of [TOKEN.slice(0, 8), 'masked', 'in-the-env', 'dotenv', 'in-the-input'])
      expect(sent.join()).not.toContain(part);
    expect(api.checkRuns[0].annotations[0].message).toBe('*** *** *** *** ***');
    expect(result.commands).toContainEqual({ name: 'add-mask', message: 'late<masked>' });
    expect(result.log).not.toContain('::add-mask');
  });
});

describe('without GitHub', () => {
  const project = folderWith({ 'a.c': 'x' });
  const run = 'echo "a.c:1:1: error: x"; exit 1';

  test('with no token, summary file or output file, the problems are still printed', async () => {
    const env = {
      GITHUB_STEP_SUMMARY: undefined,
      GITHUB_OUTPUT: undefined,
      GITHUB_REPOSITORY: undefined,
      GITHUB_EVENT_PATH: undefined,
    };
    const { code, annotations, stderr } = await runAction(project, { run }, { env });
    expect([code, places(annotations), stderr]).toEqual([1, ['a.c:1'], '']);
  });

  test('many errors at one place leave room in the log for the others', async () => {
    const run = `seq 30 | sed 's/^/a.c:1:1: error: /'; echo a.c:2:1: error: other`;
    const { annotations } = await runAction(folderWith({ 'a.c': '\n\n' }), { run });
    expect(annotations.map(({ line }) => line).join('')).toBe('1112111111');
  });

  test('under act the API is not called', async () => {
    const api = await startApi();
    const event = ['pull_request', { pull_request: { number: 1, head: { sha: 'b'.repeat(40) } } }];
    const { annotations } = await runAction(project, { run }, { api, event, env: { ACT: 'true' } });
    expect([places(annotations), api.requests]).toEqual([['a.c:1'], []]);
  });

  test('annotations: none and summary: false leave only the failure message', async () => {
    const { annotations, summary } = await runAction(project, { run, annotations: 'none', summary: 'false' });
    expect([annotations, summary]).toEqual([[{ name: 'error', message: expect.stringContaining('exit code 1') }], '']);
  });
});
