import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { lines, numbered, places, repositoryWith } from '../support/project.js';
import { pullRequest } from '../support/pull-request.js';
import { runAction } from '../support/runner.js';

const say = (...log) => `cat <<'END'\n${lines(...log)}END`;
const warn = (place) => `${place}:1: warning: w`;

describe('a pull request whose base has moved', () => {
  const { head, merge, full, checkOut, event, diffs } = pullRequest();
  const shallow = checkOut('refs/pull/4/merge');
  const run = say(warn('old.c:1'), warn('a.c:2'), warn('a.c:20'), warn('a.c:12'));

  test.each([
    ['local git', full, []],
    ['the compare API', shallow, [`/compare/${head}...${merge}`]],
  ])("gets the head commit's lines from %s, changed lines first", async (_, project, compared) => {
    const api = await startApi(diffs);
    const { report, summary } = await runAction(project, { run }, { api, event });
    expect(places(api.checkRuns[0].annotations)).toEqual(['a.c:7', 'old.c:1', 'a.c:1', 'a.c:15']);
    expect(api.checkRuns[0].annotations[2].message).toContain('line 2 after the merge');
    expect(api.requests.map(({ path }) => path).filter((path) => path.startsWith('/compare'))).toEqual(compared);
    expect(report.problems.map(({ line, changed }) => [line, changed])).toEqual([
      [12, true],
      [1, false],
      [2, false],
      [20, false],
    ]);
    expect(summary).toContain(`${head}/a.c#L7) · **changed line**`);
    expect(summary).toContain(`${merge}/a.c#L2)`);
  });

  test.each([
    ['changed-files', ['a.c:12', 'a.c:2', 'a.c:20']],
    ['changed-lines', ['a.c:12']],
  ])('filter: %s', async (filter, expected) => {
    const { report } = await runAction(shallow, { run, filter }, { api: await startApi(diffs), event });
    expect(places(report.problems)).toEqual(expected);
  });

  test('"no new warnings" fails only for a new one, even the 50,001st', async () => {
    const inputs = { filter: 'changed-lines', 'fail-on': 'warning' };
    const old = `seq 50000 | sed 's/^/a.c:20:1: warning: /'`;
    const api = await startApi(diffs);
    const passed = await runAction(shallow, { ...inputs, run: old }, { api, event });
    const failed = await runAction(shallow, { ...inputs, run: `${old}; ${say(warn('a.c:12'))}` }, { api, event });
    expect([passed.code, passed.outputs.warnings, failed.code, failed.outputs.warnings]).toEqual([0, '0', 1, '1']);
    expect(passed.summary).toContain('50,000 problems outside this change');
  });

  test.each([
    ['fails', {}],
    ['has no patch', { [`${head}...${merge}`]: [{ filename: 'a.c', status: 'modified', changes: 5 }] }],
  ])("when the comparison %s, the pull request's patch shows where its lines went", async (_, comparisons) => {
    const api = await startApi({ ...diffs, comparisons });
    const inputs = { run: say(warn('a.c:7'), warn('a.c:12')), filter: 'changed-lines', 'fail-on': 'warning' };
    const { code, report, log } = await runAction(shallow, inputs, { api, event });
    expect([code, ...places(report.problems), ...places(api.checkRuns[0].annotations)]).toEqual([1, 'a.c:12', 'a.c:7']);
    expect(log).toContain('a.c, so its lines are estimated');
  });

  test.each(['changed-lines', 'new'])('filter: %s hides a warning with no place, even the only one', async (filter) => {
    const inputs = { run: say('/usr/include/x.h:1:1: warning: old'), filter, 'fail-on': 'warning' };
    const { code, report } = await runAction(shallow, inputs, { api: await startApi(diffs), event });
    expect([code, report.filtered]).toEqual([0, 1]);
  });

  test('an error with no place passes any filter', async () => {
    const inputs = { run: say('gone.c:1:1: error: e', warn('gone.c:2')), filter: 'changed-lines', 'fail-on': 'error' };
    const { code, report } = await runAction(shallow, inputs, { api: await startApi(diffs), event });
    expect([code, ...places(report.problems)]).toEqual([1, 'null:1']);
  });

  test("a failed command's errors pass any filter", async () => {
    const script = `${say('old.c:1:1: error: e', warn('old.c:2'))}\nexit 1`;
    const { report } = await runAction(
      shallow,
      { run: script, filter: 'changed-lines' },
      { api: await startApi(diffs), event },
    );
    expect(places(report.problems)).toEqual(['old.c:1']);
  });

  test('with no API, local history gives the diff; with neither, nothing is filtered', async () => {
    const inputs = { run, filter: 'changed-lines' };
    expect(places((await runAction(full, inputs, { event })).annotations)).toEqual(['a.c:7']);
    const { report, summary } = await runAction(shallow, inputs, {
      event,
      api: await startApi({ intercept: () => [403, {}] }),
    });
    expect(report.problems).toHaveLength(4);
    expect(summary).toMatch(/diff is not available.*pull-requests: read.*nothing is filtered/);
  });

  test("{REPO_BRANCH_SHORT} is the pull request's branch, and stays text", async () => {
    const env = { GITHUB_HEAD_REF: 'x;$(echo)`y`' };
    expect((await runAction(shallow, { run: 'echo on {REPO_BRANCH_SHORT}' }, { event, env })).log).toContain(
      'on x;$(echo)`y`\n',
    );
  });
});

describe('other diffs', () => {
  const project = repositoryWith({ 'big.c': numbered(9), 'moved.c': numbered(9), 'late.c': numbered(9) });
  const inputs = {
    run: say(warn('big.c:5'), warn('moved.c:5'), warn('late.c:1'), warn('late.c:5')),
    filter: 'changed-lines',
  };
  const late = { filename: 'late.c', status: 'modified', patch: '@@ -4,2 +4,3 @@\n a\n+b\n c' };
  const filler = (count) => Array.from({ length: count }, (_, index) => ({ ...late, filename: `f${index}` }));
  const pull = ['pull_request', { pull_request: { number: 4, head: { sha: project.sha } } }];

  test('pages are followed, a file with no patch counts whole, and a pure rename not at all', async () => {
    const files = [
      { filename: 'big.c', status: 'modified', changes: 9000 },
      { filename: 'moved.c', previous_filename: 'was.c', status: 'renamed', changes: 0 },
      ...filler(200),
      late,
    ];
    const { report } = await runAction(project, inputs, { api: await startApi({ files }), event: pull });
    expect(places(report.problems)).toEqual(['big.c:5', 'late.c:5']);
  });

  test('a list that the API cut short filters nothing', async () => {
    const { report } = await runAction(project, inputs, {
      api: await startApi({ files: [...filler(3000), late] }),
      event: pull,
    });
    expect([report.problems.length, report.warnings[0].message]).toEqual([
      4,
      expect.stringContaining('more files than the API lists'),
    ]);
  });

  test.each([
    ['a push', 'push', { before: 'b'.repeat(40) }, 'b'.repeat(40)],
    ['a new branch', 'push', { before: '0'.repeat(40), repository: { default_branch: 'trunk' } }, 'trunk'],
    [
      'a merge queue',
      'merge_group',
      { merge_group: { base_sha: 'c'.repeat(40), head_sha: project.sha } },
      'c'.repeat(40),
    ],
  ])('%s is compared with its base', async (_, name, payload, base) => {
    const api = await startApi({ comparisons: { [`${base}...${project.sha}`]: [late] } });
    expect(places((await runAction(project, inputs, { api, event: [name, payload] })).report.problems)).toEqual([
      'late.c:5',
    ]);
  });

  test('changed-only keeps the changed files, and skips the command when there are none', async () => {
    const api = await startApi({ files: [late, { filename: 'gone.c', status: 'removed' }] });
    const each = (files) =>
      runAction(project, { run: 'echo saw {FILE_ACTIVE_NAME}', files, 'changed-only': 'true' }, { api, event: pull });
    expect((await each('*.c')).log.match(/^saw .*/gm)).toEqual(['saw late.c']);
    const { code, report } = await each('big.c');
    expect([code, report.commands[0].status]).toEqual([0, 'skipped']);
  });

  test.each(['project', '.'])(
    'a repository in a folder of the workspace is annotated by its own paths, from %s',
    async (start) => {
      const api = await startApi({ files: [late] });
      const workspace = { root: project.path('..'), sha: project.sha };
      const { report } = await runAction(workspace, { ...inputs, 'working-directory': start }, { api, event: pull });
      expect([...places(report.problems), ...places(api.checkRuns[0].annotations)]).toEqual([
        'project/late.c:5',
        'late.c:5',
      ]);
    },
  );
});
