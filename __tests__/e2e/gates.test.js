import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { hosted } from '../support/hosted.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, numbered, places, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const GATE = { filter: 'changed-lines', 'fail-on': 'warning' };

describe("the check's name", () => {
  const project = folderWith({ '.upbuild': 'true\n@tags=host' });
  async function nameFor(inputs, options) {
    const api = await startApi();
    await runAction(project, inputs, { api, ...options });
    return api.checkRuns[0].name;
  }

  test.each([
    ['upbuild / CI / build', {}, { env: { ImageOS: 'ubuntu24', RUNNER_ARCH: 'ARM64' } }],
    ['upbuild / Nightly / build', {}, { env: { GITHUB_WORKFLOW: 'Nightly' } }],
    ['upbuild / CI / build (22, host)', { select: 'host' }, { leg: { matrix: { node: 22 } } }],
    ['upbuild / CI / build (gcc, 14, asan=true)', {}, { leg: { matrix: { cc: { id: 'gcc', v: 14 }, asan: true } } }],
  ])('%s', async (name, inputs, options) => expect(await nameFor(inputs, options)).toBe(name));

  test('keeps legs apart however long their values and their workflow are', async () => {
    const long = 'x'.repeat(300);
    const options = (last) => ({ env: { GITHUB_WORKFLOW: long }, leg: { matrix: { flags: long + last } } });
    expect(await nameFor({}, options(1))).not.toBe(await nameFor({}, options(2)));
  });

  test('a `matrix` that is not JSON is refused', async () => {
    const { code, outputs } = await runAction(project, { matrix: 'node: 22' });
    expect([code, outputs.cause]).toEqual([1, expect.stringContaining('matrix must be JSON')]);
  });
});

describe('no filter hides', () => {
  const FILES = {
    'calc.py': lines('def double(n):', '    return n * 2'),
    'test_calc.py': lines('from calc import double', 'def test_double():', '    assert double(2) == 4'),
  };
  for (const flags of ['--junitxml=j.xml', '']) {
    testWith('pytest')(`an untouched test that breaks under pytest ${flags} || true`, async () => {
      const edit = { 'calc.py': FILES['calc.py'].replace('* 2', '* 3') };
      const inputs = { ...GATE, run: `pytest ${flags} || true`, 'fail-on': 'error' };
      const { code, report } = await (await hosted(FILES)).pullRequest(edit, inputs);
      expect([code, places(report.problems)]).toEqual([1, ['test_calc.py:3']]);
    });
  }

  testWith('rustc')("a failed Rust test, though it hides the compiler's old errors", async () => {
    const github = await hosted({ 'a.rs': lines('fn a() {}', 'fn b() {}', '#[test]', 'fn t() { assert!(false); }') });
    const run = 'rustc --test -D warnings a.rs || true; rustc --test -A warnings a.rs; ./a || true';
    const { code, report } = await github.pullRequest({ README: 'x\n' }, { ...GATE, run });
    expect([code, places(report.problems), report.filtered]).toEqual([1, ['a.rs:4'], 2]);
  });

  test('a warning whose path fits several files, if one of them changed', async () => {
    const sources = ['a/util.c', 'b/util.c', 'a/old.c', 'b/old.c'].map((file) => [file, numbered(3)]);
    const github = await hosted(Object.fromEntries(sources));
    const run = ['util.c', 'old.c', '/usr/include/util.c'].map((file) => `echo ${file}:2:1: warning: w`).join('\n');
    const edit = { 'a/util.c': numbered(3, 'new'), 'b/util.c': numbered(3, 'new') };
    const { code, report } = await github.pullRequest(edit, { ...GATE, run });
    expect([code, report.problems]).toMatchObject([1, [{ file: null, rawFile: 'util.c' }]]);
  });
});

describe('a gate on the diff', () => {
  const project = repositoryWith({ 'a.c': numbered(3) });
  const event = ['pull_request', { pull_request: { number: 4, head: { sha: project.sha } } }];
  const inputs = { ...GATE, run: 'echo a.c:1:1: warning: old' };
  const refusing = (status) =>
    startApi({ intercept: ({ path }) => (path.endsWith('/files') ? [status, { message: 'No diff' }] : undefined) });

  test('that the API refuses has that as its cause, and does not blame the token', async () => {
    const { code, outputs, log, summary } = await runAction(project, inputs, { api: await refusing(422), event });
    expect([code, outputs.cause]).toEqual([1, expect.stringMatching(/^the diff is not available.*422 No diff/)]);
    expect(log + summary).not.toContain('token');
  });

  test('that is missing still has as its cause an error that no diff would hide', async () => {
    const run = `${inputs.run}; echo gone.c:1:1: error: real`;
    const { outputs } = await runAction(project, { ...inputs, run }, { api: await refusing(422), event });
    expect(outputs.cause).toBe('gone.c:1:1: real');
  });

  describe('on Gitea', () => {
    const env = { GITEA_ACTIONS: 'true', ACT: 'true' };
    const ADVICE = /\bact\b|permissions|token needs|checks: /;

    test('counts the 31st file, and posts nothing', async () => {
      const names = [...Array.from({ length: 30 }, (_, index) => `f${index}`), 'a.c'];
      const files = names.map((filename) => ({ filename, status: 'changed', changes: 2 }));
      const page = (query) => files.slice((query.get('page') - 1) * 30, query.get('page') * 30);
      const api = await startApi({
        intercept: ({ path, query }) => (path.endsWith('/files') ? [200, page(query)] : [404, {}]),
      });
      const given = { ...inputs, filter: 'new', suggest: true, annotations: 'check' };
      const { code, report, log, summary } = await runAction(project, given, { api, event, env });
      expect([code, report.problems]).toMatchObject([1, [{ file: 'a.c', changed: true }]]);
      expect(api.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
      expect(log + summary).not.toMatch(ADVICE);
    });

    test("does not speak of GitHub's permissions when it is refused", async () => {
      const { log } = await runAction(project, inputs, { api: await refusing(403), event, env });
      expect(log).toContain('403');
      expect(log).not.toMatch(ADVICE);
    });
  });
});

describe('a program that dies of a signal which Node has no name for', () => {
  const KILL = `${process.execPath} -e "process.kill(process.pid, 35)"`;
  const onLinux = process.platform === 'linux' ? test : test.skip;

  onLinux.each([
    ['run', {}, { run: KILL }],
    ['run, with sh', {}, { run: `echo first; ${KILL}`, shell: 'sh' }],
    ["a config's shell command", { '.atom-build.json': { cmd: KILL } }, {}],
  ])('fails %s', async (_, files, inputs) => {
    const { code, outputs } = await runAction(folderWith(files), inputs);
    expect([code, outputs['exit-code']]).toEqual([1, '163']);
  });
});
