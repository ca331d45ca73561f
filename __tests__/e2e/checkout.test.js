import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { folderWith, numbered, places, repositoryWith, temporaryFolder } from '../support/project.js';
import { pullRequest } from '../support/pull-request.js';
import { runAction } from '../support/runner.js';

const { head, base, merge, checkOut, event, diffs } = pullRequest({ '.github/workflows/ci.yml': 'on: pull_request' });
const [MERGE, HEAD] = ['refs/pull/4/merge', 'refs/pull/4/head'];
const GATE = { filter: 'changed-lines', 'fail-on': 'warning' };
const WORKFLOW = { GITHUB_WORKFLOW_REF: 'acme/widget/.github/workflows/ci.yml@refs/pull/4/merge' };

/** Warns of the changed line, wherever the checkout has it, and of an old one. */
const lint = (folder = '.') => `
  number=0
  while read -r text; do
    number=$((number + 1))
    case $text in changed | 'line 19') echo "${folder}/a.c:$number:1: warning: $text" ;; esac
  done < ${folder}/a.c`;

/** What the pull request's author sees. */
async function seen(workspace, inputs, { intercept, files = diffs.files, ...options } = {}) {
  const api = await startApi({ ...diffs, files, intercept });
  const result = await runAction(workspace, inputs, { api, event, ...options });
  const [{ head_sha: commit, annotations }] = api.checkRuns;
  const warnings = result.report.warnings.map(({ message }) => message);
  return { ...result, api, verdict: { code: result.code, commit, places: places(annotations), warnings } };
}

const CAUGHT = { code: 1, commit: head, places: ['a.c:7'], warnings: [] };

function withoutGit() {
  const bin = temporaryFolder();
  symlinkSync(execFileSync('sh', ['-c', 'command -v bash'], { encoding: 'utf8' }).trim(), join(bin, 'bash'));
  return { PATH: bin };
}

function unpacked(ref, where) {
  const workspace = checkOut(ref, where);
  rmSync(join(workspace.root, where?.path ?? '.', '.git'), { recursive: true });
  return workspace;
}

describe.each([MERGE, HEAD])('in a container, with %s checked out', (ref) => {
  const workspace = checkOut(ref);

  test.each([
    ['another user owns the checkout', workspace, { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }],
    ['git is absent', workspace, withoutGit()],
    ['the checkout is an unpacked archive', unpacked(ref), withoutGit()],
  ])('the gate holds and the line is right when %s', async (_, where, env) => {
    expect((await seen(where, { run: lint(), ...GATE }, { env })).verdict).toEqual(CAUGHT);
  });
});

describe('among several checkouts', () => {
  const host = () => {
    const project = repositoryWith({ 'a.c': numbered(30) });
    project.git('remote', 'add', 'origin', 'git@github.example:acme/host.git');
    return project;
  };
  const withSibling = () => {
    const workspace = checkOut(MERGE, { path: 'mine' });
    return checkOut('main', { root: workspace.root, path: 'tools', repository: 'acme/tools' });
  };

  test.each([
    ['inside a host project', () => checkOut(MERGE, { root: host().root, path: 'apps/mine' }), '.', 'apps/mine'],
    ['two folders down', () => checkOut(MERGE, { path: 'src/mine' }), '.', 'src/mine'],
    ['beside the one that the build starts in', withSibling, 'tools', '../mine'],
    ['beside one of its base', () => checkOut(HEAD, { ...checkOut('main', { path: 'a' }), path: 'b' }), '.', 'b'],
    ['unpacked in a folder', () => unpacked(MERGE, { path: 'mine' }), '.', 'mine'],
  ])('ours is found %s', async (_, arrange, start, folder) => {
    const inputs = { run: lint(folder), 'working-directory': start, ...GATE };
    expect((await seen(arrange(), inputs, { env: WORKFLOW })).verdict).toEqual(CAUGHT);
  });

  test("another checkout's file is not taken for ours of the same path", async () => {
    const workspace = checkOut(MERGE, { root: host().root, path: 'apps/mine' });
    const { verdict, annotations, summary } = await seen(workspace, { run: 'echo "$PWD/a.c:7:1: error: theirs"' });
    expect([verdict.places, annotations]).toEqual([[], [{ name: 'error', title: 'gcc', message: 'a.c:7:1: theirs' }]]);
    expect(summary).not.toContain('/blob/');
  });

  test.each([
    [
      "only another repository's",
      () => ({ ...host(), sha: merge }),
      '.',
      /checkout of acme\/host, and none of acme\/widget/,
    ],
    [
      'nothing that shows where ours is',
      () => unpacked(MERGE, { path: 'mine' }),
      'mine',
      /no checkout of acme\/widget/,
    ],
  ])('with %s, the log and the summary say so', async (_, arrange, folder, message) => {
    const { log, summary } = await seen(arrange(), { run: lint(folder), ...GATE });
    for (const text of [log, summary]) expect(text).toMatch(message);
  });
});

describe('the check run goes on the commit that was built', () => {
  const pullOf = (repository, sha) => ({
    number: repository === 'acme/widget' ? 4 : 99,
    head: { sha },
    base: { sha: base, repo: { url: `https://api.github.example/repos/${repository}` } },
  });
  const upstream = (...pulls) => ['workflow_run', { workflow_run: { head_sha: head, pull_requests: pulls } }];
  const onMain = (ref) => ({ ...checkOut(ref), sha: base });
  const target = ['pull_request_target', event[1]];
  const comment = ['issue_comment', { issue: { number: 4, pull_request: {} } }];
  const dispatch = ['workflow_dispatch', {}];

  test.each([target, upstream(pullOf('acme/widget', head))])('%s with the default checkout', async (...trigger) => {
    const { verdict, summary } = await seen(onMain('main'), { run: lint(), ...GATE }, { event: trigger.slice(0, 2) });
    expect(verdict).toMatchObject({ code: 1, commit: base, places: ['a.c:24'] });
    expect(summary).toContain(`the checkout is of ${base.slice(0, 7)}`);
  });

  test.each([
    [target[0], MERGE, target],
    [comment[0], HEAD, comment],
    [comment[0], MERGE, comment],
    [dispatch[0], HEAD, dispatch],
  ])('%s with %s', async (_, ref, trigger) => {
    expect((await seen(onMain(ref), { run: lint(), ...GATE }, { event: trigger })).verdict).toEqual(CAUGHT);
  });

  test("a dispatch with a pull request's branch asks which one it is", async () => {
    const intercept = ({ path }) =>
      path === `/commits/${head}/pulls` ? [200, [pullOf('acme/widget', head)]] : undefined;
    const { verdict } = await seen(onMain('topic'), { run: lint(), ...GATE }, { event: dispatch, intercept });
    expect(verdict).toEqual(CAUGHT);
  });

  test.each([
    ['main', base, 'the checkout is of'],
    [HEAD, head, 'the checkout has no .git folder'],
  ])('an archive of %s on pull_request_target is known by its files', async (ref, commit, warning) => {
    const { verdict } = await seen({ ...unpacked(ref), sha: base }, { run: 'true' }, { event: target });
    expect(verdict).toMatchObject({ commit, warnings: [expect.stringContaining(warning)] });
  });

  test('without git, the API tells a merge from a head', async () => {
    const commit = { parents: [{ sha: base }, { sha: head }], commit: { message: `Merge ${head} into ${base}` } };
    const intercept = ({ path }) => (path === `/commits/${merge}` ? [200, commit] : undefined);
    const options = { event: comment, intercept, env: withoutGit() };
    expect((await seen(onMain(MERGE), { run: lint(), ...GATE }, options)).verdict).toEqual(CAUGHT);
  });

  test('a commit that an earlier step made stands for the one that it was made on', async () => {
    const workspace = checkOut(HEAD);
    execFileSync('sh', ['-c', '{ echo stamp; cat a.c; } > b.c && mv b.c a.c'], { cwd: workspace.root });
    workspace.git('-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-qam', 'stamp');
    const { verdict, report } = await seen(workspace, { run: lint(), ...GATE });
    expect([verdict, places(report.problems)]).toEqual([CAUGHT, ['a.c:8']]);
  });

  test("another repository's pull request on the same commit is not ours", async () => {
    const trigger = upstream(pullOf('someone/widget', head), pullOf('acme/widget', base), pullOf('acme/widget', head));
    const { verdict, api } = await seen(onMain(HEAD), { run: lint(), ...GATE }, { event: trigger });
    expect(verdict).toEqual(CAUGHT);
    expect(api.requests.map(({ path }) => path)).toEqual(['/pulls/4/files', '/check-runs']);
  });

  test('a re-run after another push uses the diff of its own commit', async () => {
    const blob_url = `https://github.example/acme/widget/blob/${'f'.repeat(40)}/a.c`;
    const files = [{ filename: 'a.c', status: 'modified', patch: '@@ -0,0 +1 @@\n+later', blob_url }];
    const intercept = ({ path }) => (path === `/compare/${base}...${head}` ? [200, { files: diffs.files }] : undefined);
    expect((await seen(checkOut(HEAD), { run: lint(), ...GATE }, { files, intercept })).verdict).toEqual(CAUGHT);
  });
});

describe('a merge with no checkout', () => {
  async function jobWithReport(ref) {
    const job = { ...folderWith(), sha: merge };
    const inputs = { run: lint('mine'), 'report-file': job.path('leg.json') };
    await runAction(checkOut(ref, { path: 'mine' }), inputs, { event });
    return job;
  }
  const inputs = { mode: 'merge', reports: 'leg.json', ...GATE };

  test.each([MERGE, HEAD])('annotates a report of %s, made in a folder, by its paths and lines', async (ref) => {
    expect((await seen(await jobWithReport(ref), inputs)).verdict).toEqual(CAUGHT);
  });

  test('takes no notice of its own report of an earlier commit', async () => {
    const job = await jobWithReport(MERGE);
    job.write({ 'all.json': job.read('leg.json').replace(head, base) });
    const again = { ...inputs, reports: '*.json', 'report-file': 'all.json' };
    expect((await seen(job, again)).verdict).toEqual(CAUGHT);
  });

  test("maps a fork's lines in a second workflow, and lets no report choose the commit", async () => {
    const job = { ...(await jobWithReport(MERGE)), sha: base };
    const run = { head_sha: head, head_branch: 'topic', head_repository: { full_name: 'someone/widget' } };
    const trigger = ['workflow_run', { workflow_run: { ...run, pull_requests: [] } }];
    const intercept = ({ path, query }) =>
      path === '/pulls' && query.get('head') === 'someone:topic' ? [200, [event[1].pull_request]] : undefined;
    expect((await seen(job, inputs, { event: trigger, intercept })).verdict).toEqual(CAUGHT);

    job.write({ 'leg.json': job.read('leg.json').replace(head, base) });
    const { verdict, outputs } = await seen(job, { ...inputs, filter: 'all' }, { event: trigger });
    expect([verdict.commit, outputs.cause]).toEqual([head, expect.stringContaining('leg.json is of the commit')]);
  });
});

describe('a file with no patch and no changed line', () => {
  const files = [{ filename: 'a.c', status: 'modified', changes: 0 }];
  const codeFor = async (text) => {
    const project = repositoryWith({ 'a.c': text });
    const trigger = ['pull_request', { pull_request: { number: 4, head: { sha: project.sha } } }];
    return (await seen(project, { run: 'echo a.c:1:1: warning: w', ...GATE }, { files, event: trigger })).code;
  };

  test('had only its mode changed', async () => expect(await codeFor(numbered(9))).toBe(0));
  test('counts whole if it may have been too large to compare', async () =>
    expect(await codeFor(numbered(50_000))).toBe(1));
});
