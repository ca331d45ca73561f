import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { FORK } from '../support/api.js';
import { ownSteps, readText } from '../support/documents.js';
import { hosted } from '../support/hosted.js';
import { testWith } from '../support/process.js';
import { lines, numbered, places, temporaryFolder } from '../support/project.js';

const countsOf = ({ code, outputs }) => ({ code, new: outputs['new-problems'], fixed: outputs['fixed-problems'] });

describe('the recipe "Allow no new warnings", with gcc', () => {
  const workflow = parse(/## Allow no new warnings\n.*?```yaml\n(.*?)```/s.exec(readText('docs/recipes.md'))[1]);
  const inputs = ownSteps(workflow)[0].with;
  const unusedIn = (name) => lines(`void ${name}(void) {`, '  int unused;', '}');
  const A = lines('static int two(void) { return 2; }', 'int main(void) {', '  return two();', '}') + unusedIn('f');
  const FILES = { Makefile: lines('all:', '\tgcc -Wall -c *.c'), 'a.c': A, 'b.c': unusedIn('g') };

  test('has push among its triggers', () => {
    expect(Object.keys(workflow.on)).toEqual(['push', 'pull_request']);
  });

  describe.each([
    ['lines move', { 'a.c': `\n\n\n${A}` }, [], 0],
    ['a line with an old warning is edited', { 'a.c': A.replace('int unused;', 'long unused = 1;') }, [], 0],
    ['a file is renamed', ({ git }) => void git('mv', 'b.c', 'c.c'), [], 0],
    ['the last call of a function goes', { 'a.c': A.replace('two();', '2;') }, ['a.c:1'], 0],
    ['a twin comes above an old warning', { 'b.c': unusedIn('h') + lines('int gap;') + unusedIn('g') }, ['b.c:2'], 0],
    ['a warning is fixed', { 'b.c': lines('int g;') }, [], 1],
    [
      'one is fixed, and another file gains its like',
      { 'b.c': lines('int g;'), 'a.c': A + unusedIn('i') },
      ['a.c:9'],
      1,
    ],
  ])('when %s', (_, edit, fresh, fixed) => {
    testWith('gcc', 'make')('the pull request is judged against the push', async () => {
      const github = await hosted(FILES);
      await github.push(inputs);
      const result = await github.pullRequest(edit, inputs);
      expect(places(result.report.problems)).toEqual(fresh);
      expect(countsOf(result)).toEqual({ code: fresh.length, new: `${fresh.length}`, fixed: `${fixed}` });
      expect(result.summary).toMatch(
        new RegExp(`^## .*\n\n(.*\n\n)?\\*\\*${fresh.length} new problems?, ${fixed} fixed`),
      );
      expect(result.summary).toContain(github.project.sha.slice(0, 7));
    });
  });
});

describe('finding the baseline', () => {
  const warnings = (...names) => ({
    log: lines(...names.map((name, at) => `a.c:${at + 1}:1: warning: ${name} is unused`)),
  });
  const FILES = { 'a.c': numbered(9), ...warnings('old') };
  const GATE = { run: 'cat log', filter: 'new', 'fail-on': 'warning' };
  const OTHER = { README: 'x\n' };

  test('a push stores unfiltered and unseen, also if fail-on fails it, and a pull request does not', async () => {
    const github = await hosted(FILES);
    expect((await github.push(GATE)).code).toBe(1);
    github.project.commit(OTHER);
    expect(countsOf(await github.push(GATE))).toEqual({ code: 0, new: '0', fixed: '0' });
    expect(countsOf(await github.pullRequest(warnings('old', 'fresh'), GATE))).toEqual({
      code: 1,
      new: '1',
      fixed: '0',
    });
    const texts = github.api.checkRuns.map(({ output }) => output.text);
    expect(texts).toEqual([expect.stringMatching(/^\[[\w-]+\]: #1\.[\w-]+$/), texts[0], undefined]);
  });

  test('it survives the updates that bring more annotations', async () => {
    const github = await hosted({ ...FILES, ...warnings(...Array.from({ length: 120 }, (_, at) => `x${at}`)) });
    await github.push({ run: 'cat log' });
    expect(countsOf(await github.pullRequest(OTHER, GATE))).toEqual({ code: 0, new: '0', fixed: '0' });
  });

  test('a base that failed or was never built gives way to an ancestor', async () => {
    const github = await hosted({ ...FILES, status: '0' });
    const inputs = { ...GATE, run: 'cat log; exit $(cat status)' };
    await github.push(inputs);
    github.project.commit({ status: '1', log: '' });
    await github.push(inputs);
    const base = github.project.commit({ status: '0', ...warnings('old') });
    const result = await github.pullRequest(OTHER, inputs);
    expect(countsOf(result)).toEqual({ code: 0, new: '0', fixed: '0' });
    expect(result.summary).toContain(`${github.project.sha.slice(0, 7)}, 2 before the base ${base.slice(0, 7)}`);
  });

  test.each([
    [50, '0'],
    [51, ''],
  ])('%i commits back', async (count, fresh) => {
    const github = await hosted(FILES);
    await github.push(GATE);
    for (let made = 0; made < count; made++) github.project.git('commit', '--allow-empty', '-m', 'docs');
    github.api.requests.length = 0;
    expect(countsOf(await github.pullRequest(OTHER, GATE)).new).toBe(fresh);
    expect(github.api.requests.length).toBeLessThan(60);
  });

  test("the event's stale base is not the one that was built", async () => {
    const github = await hosted(FILES);
    await github.push(GATE);
    github.project.commit(warnings('old', 'mains'));
    await github.push(GATE);
    expect(countsOf(await github.pullRequest(OTHER, GATE, github.project.sha))).toEqual({
      code: 0,
      new: '0',
      fixed: '0',
    });
  });

  test("a check's name may have had a secret taken out of it", async () => {
    const github = await hosted(FILES);
    const inputs = { ...GATE, 'check-name': 'postgres tests', env: 'DB_PASSWORD=postgres' };
    await github.push(inputs);
    expect(countsOf(await github.pullRequest(OTHER, inputs))).toEqual({ code: 0, new: '0', fixed: '0' });
  });

  test('a fork can read it', async () => {
    const github = await hosted(FILES);
    await github.push(GATE);
    github.intercept = FORK;
    const { annotations } = await github.pullRequest(warnings('old', 'fresh'), GATE);
    expect(annotations).toContainEqual(expect.objectContaining({ name: 'warning', line: '2' }));
    expect(annotations).not.toContainEqual(expect.objectContaining({ line: '1' }));
  });

  const rewriting = (change) => (github) => {
    const { output } = github.api.checkRuns[0];
    output.text = change(output.text);
  };
  const refusing = (github) => {
    github.intercept = ({ path }) => (/^\/commits.*check-runs$/.test(path) ? [403, { message: 'No' }] : undefined);
  };
  test.each([
    ['the API refuses', refusing, 'answered 403'],
    ['it is damaged', rewriting((text) => text.slice(0, -3)), 'is damaged'],
    ['it is of a newer version', rewriting((text) => text.replace('#1.', '#2.')), 'from a newer release'],
    ['there is none', rewriting(() => null), 'no complete run'],
  ])('if %s, new means changed-lines', async (_, spoil, why) => {
    const github = await hosted(FILES);
    await github.push(GATE);
    spoil(github);
    const result = await github.pullRequest(
      { 'a.c': numbered(9).replace('line 2', 'x'), ...warnings('old', 'b', 'c') },
      GATE,
    );
    expect(places(result.report.problems)).toEqual(['a.c:2']);
    expect(countsOf(result)).toEqual({ code: 1, new: '', fixed: '' });
    expect(result.summary).toMatch(new RegExp(`no baseline.*${why}`));
    expect(result.annotations).toContainEqual(
      expect.objectContaining({ name: 'warning', message: expect.stringContaining(why) }),
    );
  });

  test('a mistyped `baseline` is annotated', async () => {
    const { annotations } = await (await hosted(FILES)).pullRequest(OTHER, { ...GATE, baseline: 'mian.json' });
    expect(annotations).toMatchObject([{ name: 'warning', message: expect.stringContaining('no file mian.json') }]);
  });

  test("it outlasts the runner's image", async () => {
    const github = await hosted(FILES);
    await github.push(GATE, { env: { ImageOS: 'ubuntu24' } });
    const result = await github.open(warnings('old', 'fresh'))(GATE, { env: { ImageOS: 'ubuntu26' } });
    expect(countsOf(result)).toEqual({ code: 1, new: '1', fixed: '0' });
  });

  test('it is found on a commit with more than a page of check runs', async () => {
    const github = await hosted(FILES);
    const other = { name: 'other', head_sha: github.project.sha, annotations: [] };
    github.api.checkRuns.push(...Array(100).fill(other));
    await github.push(GATE);
    expect(countsOf(await github.pullRequest(OTHER, GATE))).toEqual({ code: 0, new: '0', fixed: '0' });
  });

  test.each([
    ["another app's check of our name is ignored", 'github-actions[bot]', ''],
    ['it is ours if our token is of that app', 'robot[bot]', '0'],
  ])('%s', async (_, login, fresh) => {
    const github = await hosted(FILES);
    await github.push(GATE);
    github.api.checkRuns[0].app = { slug: 'robot' };
    github.intercept = ({ path }) => (path === '/graphql' ? [200, { data: { viewer: { login } } }] : undefined);
    expect(countsOf(await github.pullRequest(OTHER, GATE)).new).toBe(fresh);
  });

  test("a branch's second push is still red for the warning of its first", async () => {
    const github = await hosted(FILES);
    await github.push(GATE);
    github.project.git('checkout', '-qb', 'topic');
    const pushAfter = (before) => ({
      event: ['push', { before, repository: { default_branch: 'main' } }],
      env: { GITHUB_REF_NAME: 'topic' },
    });
    const first = github.project.commit(warnings('old', 'fresh'));
    expect((await github.push(GATE, pushAfter('0'.repeat(40)))).code).toBe(1);
    github.project.commit(OTHER);
    expect(countsOf(await github.push(GATE, pushAfter(first)))).toEqual({ code: 1, new: '1', fixed: '0' });
  });

  describe('when main has moved on with no finished run', () => {
    const TODOS = { ...GATE, run: `grep -Hn TODO *.c | sed 's/:TODO/:1: warning:/'` };
    const moved = async (edit) => {
      const github = await hosted({ 'a.c': `TODO old\n${numbered(20)}`, 'b.c': numbered(20) });
      await github.push(TODOS);
      github.project.commit(edit(github.project));
      return github;
    };

    test('a file that it renamed keeps its old warning', async () => {
      const github = await moved(({ git }) => void git('mv', 'a.c', 'c.c'));
      expect(countsOf(await github.pullRequest(OTHER, TODOS))).toEqual({ code: 0, new: '0', fixed: '0' });
    });

    test("a warning on a line that it wrote is not the pull request's", async () => {
      const github = await moved(() => ({ 'b.c': `${numbered(20)}TODO mains\n` }));
      const edit = { 'b.c': `TODO mine\n\n\n${numbered(20)}TODO mains\n` };
      const { code, report } = await github.pullRequest(edit, TODOS);
      expect([code, report.problems.map(({ message }) => message)]).toEqual([1, ['mine']]);
    });
  });

  test('too many are not stored, unless most are ignored', async () => {
    const github = await hosted({ ...FILES, 'vendor/v.c': numbered(1) });
    const run = `cat log; seq 9000 | sed 's/.*/vendor\\/v.c:1:1: warning: x& is unused/'`;
    expect((await github.push({ run })).log).toMatch(/too many problems.*`baseline`/);
    await github.push({ run, 'ignore-paths': 'vendor' });
    expect(github.api.checkRuns.map(({ output }) => output.text !== undefined)).toEqual([false, true]);
  });

  test('a build that stops early has fixed nothing, and shows its old error', async () => {
    const github = await hosted({
      ...FILES,
      log: lines('a.c:1:1: error: old', 'a.c:2:1: warning: later'),
      status: '0',
    });
    const inputs = { ...GATE, run: 'cat log; exit $(cat status)' };
    await github.push(inputs);
    const result = await github.pullRequest({ log: lines('a.c:1:1: error: old'), status: '1' }, inputs);
    expect(countsOf(result)).toEqual({ code: 1, new: '0', fixed: '0' });
    expect(result.report.problems).toMatchObject([{ message: 'old', new: false }]);
  });

  test('the legs of a matrix each have their own, and the merge keeps their counts', async () => {
    const logs = (arm, x86) => ({ arm: warnings(...arm).log, x86: warnings(...x86).log });
    const github = await hosted({ ...FILES, ...logs(['both', 'arms', 'gone'], ['both', 'gone']) });
    const folder = temporaryFolder();
    const legs = ['arm', 'x86'].map((leg) => ({ ...GATE, run: `cat ${leg}`, 'report-file': `${folder}/${leg}.json` }));
    for (const leg of legs) await github.push(leg);
    const runJob = github.open(logs(['both', 'arms'], ['both', 'arms']));
    const results = [];
    for (const inputs of [...legs, { mode: 'merge', reports: `${folder}/*.json`, filter: 'new' }]) {
      results.push(await runJob(inputs));
    }
    expect(results.map(countsOf)).toEqual([
      { code: 0, new: '0', fixed: '1' },
      { code: 1, new: '1', fixed: '1' },
      { code: 1, new: '1', fixed: '1' },
    ]);
    expect(results[2].report.problems).toMatchObject([{ message: 'arms is unused', new: true }]);
  });

  test.each(['all', 'new'])('a merge has its own baseline for legs with none, whose filter is %s', async (filter) => {
    const github = await hosted(FILES);
    const file = `${temporaryFolder()}/leg.json`;
    const leg = { run: 'cat log', filter, annotations: 'none', 'report-file': file };
    const merge = { mode: 'merge', reports: file, filter: 'new', 'fail-on': 'warning' };
    await github.push(leg);
    await github.push(merge);
    const runJob = github.open(warnings('old', 'fresh'));
    await runJob(leg);
    const result = await runJob(merge);
    expect(countsOf(result)).toEqual({ code: 1, new: '1', fixed: '0' });
    expect([places(result.report.problems), result.report.filtered]).toEqual([['a.c:2'], 1]);
  });
});
