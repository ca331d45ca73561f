import { describe, expect, test } from '@jest/globals';
import { FORK, startApi } from '../support/api.js';
import { upbuild } from '../support/cli.js';
import { folderWith, lines, numbered, places } from '../support/project.js';
import { runAction } from '../support/runner.js';

describe("a setup action's problem matchers", () => {
  const TSC = { regexp: String.raw`^\S+\(\d+,\d+\): (error|warning) TS\d+: (.*)$`, severity: 1, message: 2 };
  const file = '_actions/actions/setup-node/v5/.github/tsc.json';
  const runner = folderWith({
    [file]: { problemMatcher: [{ owner: 'tsc', pattern: [TSC] }] },
    '_actions/actions/setup-node/v5/.github/labels.json': 'not a matcher',
    '_temp/.keep': '',
  });
  const errors = Array.from({ length: 12 }, (_, index) => `src/a.ts(${index + 1},1): error TS2304: No name 'x'.`);
  const project = folderWith({ 'web/src/a.ts': numbered(12), 'web/log': lines(...errors) });
  const build = async (inputs) =>
    runAction(
      project,
      { run: 'cat log; exit 2', 'working-directory': 'web', ...inputs },
      {
        api: await startApi({ intercept: FORK }),
        env: { RUNNER_TEMP: runner.path('_temp') },
        matcherFiles: [runner.path(file)],
      },
    );

  test("leave a fork's ten annotations to us, and are back for the next step", async () => {
    const { annotations, matchers } = await build();
    expect(places(annotations)).toEqual(errors.slice(0, 10).map((_, index) => `web/src/a.ts:${index + 1}`));
    expect(matchers).toEqual(['tsc']);
  });

  test('stay on under annotations: none', async () => {
    const { annotations } = await build({ annotations: 'none' });
    expect(annotations).toEqual(Array(10).fill({ name: 'error', message: "No name 'x'." }));
  });
});

describe("a job's own variables", () => {
  const cache = { ACTIONS_RESULTS_URL: 'http://127.0.0.1:9/cache', ACTIONS_RUNTIME_TOKEN: 'for-the-cache' };
  const run = 'echo "got [$INPUT_DIR] [$INPUT_RUN] [$ACTIONS_RESULTS_URL] [$ACTIONS_RUNTIME_TOKEN]"';

  test.each([
    [{ INPUT_DIR: 'data' }, 'got [data] [] [] []'],
    [{ SCCACHE_GHA_ENABLED: 'true' }, 'got [] [] [http://127.0.0.1:9/cache] [for-the-cache]'],
  ])('%j reaches the build, with what it needs', async (env, expected) => {
    expect((await runAction(folderWith(), { run }, { env: { ...cache, ...env } })).log).toContain(expected);
  });

  test('the env input passes on the address and token of the cache, for other tools', async () => {
    const env = lines(...Object.entries(cache).map((pair) => pair.join('=')));
    const { log } = await runAction(folderWith(), { run, env }, { env: cache });
    expect(log).toContain('got [] [] [http://127.0.0.1:9/cache] [for-the-cache]');
  });
});

describe('the log', () => {
  test('has one echoed fence for each command, and none around our own lines', async () => {
    const project = folderWith({ '.upbuild': lines('echo', 'one', '@manul', '&&', 'sh', '-c', 'echo two; exit 1') });
    const { log, groups } = await runAction(project);
    expect(groups).toHaveLength(2);
    expect(log.match(/^::.*/gm)).toEqual(Array(2).fill(['::stop-commands::***', '::***::']).flat());
  });

  test("hides the commands that the runner would, and shows a group's title", async () => {
    const printed = lines('::debug::noise', '::set-output name=a::noise', '::group::Compiling', 'work', '::endgroup::');
    const { log, outputs } = await runAction(folderWith({ '.upbuild': 'cat\nlog', log: printed }));
    expect(log).toContain('\nCompiling\nwork\n');
    expect(log).not.toMatch(/noise|group/);
    expect(outputs.a).toBeUndefined();
  });

  test.each(['##[add-mask]', 'step 3: ##[ADD-MASK]', '::ADD-MASK::', '  ::add-mask ::'])(
    'obeys %s',
    async (command) => {
      const api = await startApi();
      const log = lines(`${command}hunter2`, 'a.c:1:1: error: hunter2 is wrong');
      const result = await runAction(folderWith({ '.upbuild': 'cat\nlog', log, 'a.c': '\n' }), {}, { api });
      expect(result.log).toContain('error: *** is wrong');
      expect(JSON.stringify([result.log, result.summary, result.report, api.requests])).not.toContain('hunter2');
    },
  );

  test('of a run: step still gets the masks of a build that the CLI reads', async () => {
    const project = folderWith({ '.upbuild': 'echo\n::add-mask::hunter2' });
    const { stdout } = await upbuild(project, ['--ub-report-file=report.json'], { env: { GITHUB_ACTIONS: 'true' } });
    expect(stdout).toBe('::add-mask::hunter2\n');
  });
});

test('a rate limit that names no time is not tried again, and the log takes over', async () => {
  const api = await startApi({ intercept: () => [403, { message: 'You have exceeded a secondary rate limit' }] });
  const event = ['push', { before: 'b'.repeat(40) }];
  const result = await runAction(folderWith({ 'a.c': '\n' }), { run: 'echo a.c:1:1: error: x' }, { api, event });
  expect([api.requests.length, ...places(result.annotations)]).toEqual([1, 'a.c:1']);
});

test.each([
  ['a tool that is missing', 'no-such-linter .', false],
  ['a tool that is missing after another has reported', 'echo a.c:1:1: warning: w; no-such-linter .', false],
  ['a tool that breaks down', 'echo cannot read the settings; exit 2', false],
  ['a tool that fails for what it found', 'echo a.c:1:1: error: e; exit 1', true],
])('SARIF tells code scanning whether to trust %s', async (_, run, executionSuccessful) => {
  const project = folderWith({ 'a.c': '\n' });
  await runAction(project, { run, 'sarif-file': 'out.sarif' });
  expect(JSON.parse(project.read('out.sarif')).runs[0].invocations).toMatchObject([{ executionSuccessful }]);
});

test('an old Node gets one line that names the version', async () => {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '16.20.2' }); delete Array.prototype.findLast;`;
  const project = folderWith({ 'old.cjs': pretend });
  const { code, stdout, stderr } = await runAction(project, {}, { nodeFlags: ['--require', project.path('old.cjs')] });
  expect([code, stdout + stderr]).toEqual([1, 'upbuild: Node 20.12 or later is needed, and this is Node 16.20.2\n']);
});
