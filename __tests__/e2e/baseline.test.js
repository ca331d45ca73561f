import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { changedFile, FORK, startApi } from '../support/api.js';
import { ownSteps, readText } from '../support/documents.js';
import { testWith } from '../support/process.js';
import { lines, numbered, places, repositoryWith, temporaryFolder } from '../support/project.js';
import { runAction } from '../support/runner.js';

/** A repository, and GitHub as it builds that repository's pushes and pull requests in clones of depth one. */
async function hosted(files) {
  const project = repositoryWith(files);
  const changed = [];
  const github = { project, intercept: undefined };
  const parentsOf = (sha) => project.git('log', '-1', '--format=%P', sha).match(/\w+/g) ?? [];
  const intercept = (request) => {
    const [, sha] = /^\/commits\/(\w+)$/.exec(request.path) ?? [];
    return github.intercept?.(request) ?? (sha && [200, { parents: parentsOf(sha).map((sha) => ({ sha })) }]);
  };
  const api = await startApi({ files: changed, intercept });
  const cloned = () => {
    const clone = { root: temporaryFolder(), sha: project.git('rev-parse', 'HEAD') };
    project.git('clone', '-q', '--depth=1', `file://${project.root}`, clone.root);
    return clone;
  };

  github.push = (inputs) => runAction(cloned(), inputs, { api, event: ['push', {}] });
  /** `edit` makes the branch's change, from the commit `from`, which is also all that the event knows of the base. */
  github.pullRequest = async (edit, inputs, from = project.git('rev-parse', 'main')) => {
    project.git('checkout', '-q', '--detach', from);
    const head = project.commit(typeof edit === 'function' ? edit(project) : edit);
    const entries = project.git('diff', '--name-status', '--diff-filter=AMR', from, head).split('\n');
    changed.length = 0;
    for (const [status, path, newPath] of entries.map((entry) => entry.split('\t'))) {
      const renamed = { filename: newPath, previous_filename: path, status: 'renamed', changes: 0 };
      changed.push(status === 'R100' ? renamed : changedFile(project, from, head, path));
    }
    project.git('checkout', '-q', '--detach', 'main');
    project.git('merge', '-q', '--no-ff', '--no-edit', head);
    const event = ['pull_request', { pull_request: { number: 4, head: { sha: head }, base: { sha: from } } }];
    const clone = cloned();
    project.git('checkout', '-q', 'main');
    return runAction(clone, inputs, { api, event });
  };
  return Object.assign(github, { api });
}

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
    [10, '0'],
    [11, ''],
  ])('%i commits back', async (count, fresh) => {
    const github = await hosted(FILES);
    await github.push(GATE);
    for (let made = 0; made < count; made++) github.project.commit();
    expect(countsOf(await github.pullRequest(OTHER, GATE)).new).toBe(fresh);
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
    const edit = logs(['both', 'arms'], ['both', 'arms']);
    const results = [];
    for (const inputs of [...legs, { mode: 'merge', reports: `${folder}/*.json`, filter: 'new' }]) {
      results.push(await github.pullRequest(edit, inputs));
    }
    expect(results.map(countsOf)).toEqual([
      { code: 0, new: '0', fixed: '1' },
      { code: 1, new: '1', fixed: '1' },
      { code: 1, new: '1', fixed: '1' },
    ]);
    expect(results[2].report.problems).toMatchObject([{ message: 'arms is unused', new: true }]);
  });

  test('a merge of legs that did not compare has a baseline of its own', async () => {
    const github = await hosted(FILES);
    const file = `${temporaryFolder()}/leg.json`;
    const leg = { run: 'cat log', annotations: 'none', 'report-file': file };
    const merge = { mode: 'merge', reports: file, filter: 'new', 'fail-on': 'warning' };
    await github.push(leg);
    await github.push(merge);
    await github.pullRequest(warnings('old', 'fresh'), leg);
    expect(countsOf(await github.pullRequest(warnings('old', 'fresh'), merge))).toEqual({
      code: 1,
      new: '1',
      fixed: '0',
    });
  });
});
