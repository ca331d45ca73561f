import { spawnSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { changedFile, startApi } from '../support/api.js';
import { upbuild } from '../support/cli.js';
import { folderWith, lines, numbered, places, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';
import { jobLog } from '../support/runs.js';

const cart = (total, label) =>
  lines(
    'exports.total = function total(prices) {',
    `  return ${total};`,
    '};',
    '',
    '',
    'exports.label = function label(name) {',
    `  return ${label};`,
    '};',
  );
const TEST = lines(
  "const assert = require('node:assert');",
  "const { test } = require('node:test');",
  "const { total, label } = require('./cart.js');",
  "test('labels', () => {",
  "  assert.equal(label('a'), 'A');",
  '});',
  "test('adds', () => {",
  '  assert.equal(total([1, 2]), 3);',
  '});',
);
const GOOD = cart('prices[0] + prices[1]', 'name.toUpperCase()');
const BROKEN = cart('prices[0] - prices[1]', 'name.toLocaleUpperCase()');
const run = 'node --test cart.test.js';
const REASON = 'it is in `total`, which the test calls';

/** The branch breaks line 4 of cart.js and harmlessly edits line 9. The base then gains three lines above both. */
function brokenPull() {
  const project = repositoryWith({ 'cart.js': `\n\n${GOOD}`, 'cart.test.js': TEST });
  project.git('checkout', '-qb', 'topic');
  const head = project.commit({ 'cart.js': `\n\n${BROKEN}` });
  project.git('checkout', '-q', 'main');
  const base = project.commit({ 'cart.js': `${numbered(3, '//')}\n\n${GOOD}` });
  project.git('checkout', '-q', '--detach');
  project.git('merge', '-q', '-m', `Merge ${head} into ${base}`, 'topic');
  project.git('update-ref', 'refs/pull/4/merge', 'HEAD');
  return {
    project: { ...project, sha: project.git('rev-parse', 'HEAD') },
    event: ['pull_request', { pull_request: { number: 4, head: { sha: head, ref: 'topic' }, base: { sha: base } } }],
    diffs: { files: [changedFile(project, base, head, 'cart.js')] },
  };
}

describe('a pull request that breaks a test', () => {
  const { project, event, diffs } = brokenPull();

  test("gets a notice on the head commit's line, which no count has, and keeps it in a merge with no sources", async () => {
    const api = await startApi(diffs);
    const { report, summary } = await runAction(project, { run }, { api, event });
    const [{ annotations, output }] = api.checkRuns;
    expect(places(annotations)).toEqual(['cart.test.js:8', 'cart.js:4']);
    expect(annotations[1]).toMatchObject({ annotation_level: 'notice', message: expect.stringContaining(REASON) });
    expect(annotations[1].message).toContain('cart.test.js:8');
    expect([report.counts, report.problems.length]).toEqual([{ error: 1, warning: 0, notice: 0 }, 1]);
    expect(summary).toContain(`/cart.js#L4): ${REASON}\n`);
    expect(summary).toContain('+  return prices[0] - prices[1];');
    expect(output.summary).toContain(REASON);
    expect(JSON.stringify(api.checkRuns)).not.toContain('prices[0]');

    const elsewhere = { ...folderWith({ 'leg.json': report }), sha: project.sha };
    const merged = await runAction(elsewhere, { mode: 'merge', reports: 'leg.json' }, { api, event });
    expect(places(merged.report.explanation.links)).toEqual(['cart.js:7']);
  });

  test('gets the same notice from the log of another job', async () => {
    const { stdout } = spawnSync(process.execPath, ['--test', 'cart.test.js'], { cwd: project.root, encoding: 'utf8' });
    const output = stdout.replaceAll(project.root, '/home/runner/work/widget/widget').split('\n');
    const api = await startApi({ ...diffs, remote: project.root });
    api.runs.add({ conclusion: null }, [{ name: 'test', log: jobLog({ commit: project.sha, output }) }]);
    await runAction({ ...folderWith(), sha: project.sha }, { mode: 'explain' }, { api, event });
    expect(places(api.checkRuns[0].annotations)).toEqual(['cart.test.js:8', 'cart.js:4']);
  });

  test('with no evidence, gets no notice and a list of the changed files', async () => {
    const api = await startApi(diffs);
    const { report, summary } = await runAction(project, { run: 'echo "fatal: disk full"; exit 1' }, { api, event });
    expect([report.explanation.links, api.checkRuns[0].annotations]).toEqual([undefined, []]);
    expect(summary).toContain('Changed: [`cart.js`]');
  });
});

test("a push gets the notice in the log, and the changed line's secret is removed", async () => {
  const project = repositoryWith({ 'cart.js': GOOD, 'cart.test.js': TEST });
  const after = project.commit({ 'cart.js': BROKEN.replace('prices[1];', 'prices[1]; // hunter2hunter2') });
  const comparisons = { [`${project.sha}...${after}`]: [changedFile(project, project.sha, after, 'cart.js')] };
  const { stdout, summary, report } = await runAction(
    { ...project, sha: after },
    { run, annotations: 'log' },
    {
      api: await startApi({ comparisons }),
      event: ['push', { before: project.sha, after }],
      env: { MY_PASSWORD: 'hunter2hunter2' },
    },
  );
  expect(stdout.match(/^::notice .*?::/gm)).toEqual([expect.stringContaining('file=cart.js,line=2')]);
  expect(summary).toContain('prices[1]; // ***');
  expect(JSON.stringify(report)).not.toContain('hunter2');
});

test('the CLI names the line of the working tree, also in a file with a BOM and CRLF', async () => {
  const saved = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const project = repositoryWith({ 'cart.js': saved(GOOD), 'cart.test.js': TEST });
  project.write({ 'cart.js': saved(BROKEN) });
  const env = { GITHUB_API_URL: 'http://127.0.0.1:9' };
  const { stderr } = await upbuild(project, [`--ub-run=${run}`, '--ub-problems'], { env });
  expect(stderr.match(/the change at.*/g)).toEqual([`the change at cart.js:2 may be behind it: ${REASON}`]);
});
