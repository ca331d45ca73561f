// `mode: explain` and `--ub-explain` on runs that the loopback API serves.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { create } from 'tar';
import { parse } from 'yaml';
import { changedFile, startApi } from '../support/api.js';
import { CLI, upbuild, upbuildReport } from '../support/cli.js';
import { ownSteps, readText } from '../support/documents.js';
import { lineDiff } from '../support/fixes.js';
import { cleanEnv, testWith } from '../support/process.js';
import { folderWith, lines, numbered, places, repositoryWith, temporaryFolder } from '../support/project.js';
import { pullRequest } from '../support/pull-request.js';
import { runAction, TOKEN } from '../support/runner.js';
import { jobLog } from '../support/runs.js';

const ADDRESS = 'https://github.example/acme/widget/actions/runs/77';
const errorAt = (line, message = 'broken') => `/home/runner/work/widget/widget/a.c:${line}:1: error: ${message}`;
const failing = (commit, line = 3, message = undefined) => jobLog({ commit, output: [errorAt(line, message)] });
const logRequests = (api) => api.requests.filter(({ path }) => path.endsWith('/logs'));

/** A repository on the API's server, with a run of these jobs on its one commit. */
async function hostedRun(jobsOf, { files = { 'a.c': numbered(9) }, run, ...options } = {}) {
  const upstream = repositoryWith(files);
  const api = await startApi({ remote: upstream.root, ...options });
  const added = api.runs.add({ head_sha: upstream.sha, head_branch: 'main', ...run }, jobsOf(upstream.sha));
  const env = { GITHUB_API_URL: api.url, GH_TOKEN: TOKEN };
  return {
    api,
    upstream,
    env,
    run: added,
    cli: (address = ADDRESS, more = {}) =>
      upbuild(folderWith(), [`--ub-explain=${address}`], { env: { ...env, ...more } }),
    action: (inputs, workspace = folderWith()) =>
      runAction(workspace, { mode: 'explain', ...inputs }, { api, event: ['workflow_run', { workflow_run: added }] }),
    lastJob: () => runAction({ ...folderWith(), sha: upstream.sha }, { mode: 'explain' }, { api }),
  };
}

describe('the recipes in the docs', () => {
  const snippets = [...readText('docs/explain.md').matchAll(/^```yaml\n(.*?)^```$/gms)];
  const [forAll, lastJob] = snippets.map(([, text]) => parse(text));

  /** The API as the recipe's `permissions` allow it. */
  const limitedTo = (permissions) => {
    const scopes = { actions: 'actions', 'check-runs': 'checks', 'check-suites': 'checks', pulls: 'pull-requests' };
    return ({ method, path }) => {
      const level = permissions[scopes[path.split('/')[1]] ?? 'contents'];
      const isAllowed = level === 'write' || (level === 'read' && method === 'GET');
      return isAllowed ? undefined : [403, { message: 'Resource not accessible by integration' }];
    };
  };

  test("a last job explains its own attempt, on the head's lines", async () => {
    const pull = pullRequest();
    const intercept = limitedTo(lastJob.jobs.explain.permissions);
    const api = await startApi({ ...pull.diffs, remote: pull.full.root, intercept });
    api.runs.add({}, [{ name: 'test', log: failing(pull.merge, 2, 'of the first attempt') }]);
    api.runs.add({ run_attempt: 2, conclusion: null }, [
      { name: 'test', log: failing(pull.merge, 12) },
      { name: 'explain', conclusion: null },
    ]);
    api.runs.add({ run_attempt: 3 }, [{ name: 'test', log: failing(pull.merge, 2, 'of a later attempt') }]);
    const env = { GITHUB_RUN_ATTEMPT: '2', GITHUB_JOB: 'explain' };
    const workspace = { ...folderWith(), sha: pull.merge };
    const result = await runAction(workspace, ownSteps(lastJob)[0].with, { api, event: pull.event, env });

    expect(result.code).toBe(0);
    expect(result.outputs).toMatchObject({ outcome: 'failure', cause: expect.stringContaining('broken') });
    expect(result.report.warnings).toEqual([]);
    expect(result.summary).toContain(`/blob/${pull.head}/a.c#L7`);
    expect(api.checkRuns).toMatchObject([
      { name: 'upbuild / CI / explain', head_sha: pull.head, conclusion: 'neutral' },
    ]);
    expect(places(api.checkRuns[0].annotations)).toEqual(['a.c:7']);
    expect(result.report.problems[0].changed).toBe(true);
  });

  test("one workflow_run file explains a fork's run, suggests its fix, and feeds the comment", async () => {
    const pull = pullRequest();
    const listed = { number: 4, head: { sha: pull.head }, base: { sha: pull.base } };
    const refuse = limitedTo(forAll.permissions);
    const intercept = (request) =>
      refuse(request) ?? (request.query.get('head') === 'visitor:topic' ? [200, [listed]] : undefined);
    const api = await startApi({ files: pull.diffs.files, remote: pull.full.root, intercept });
    api.pull.head = pull.head;
    const output = lineDiff('a.c', 12, 'changed', 'mended');
    const run = api.runs.add(
      {
        event: 'pull_request',
        head_sha: pull.head,
        head_branch: 'topic',
        head_repository: { full_name: 'visitor/widget' },
      },
      [{ log: jobLog({ commit: pull.merge, output: ['a line that is not the cause', ...output] }) }],
    );

    const temp = temporaryFolder();
    const [own, comment] = forAll.jobs.explain.steps;
    const filled = (text, outputs) =>
      String(text)
        .replace(/\$\{\{ runner\.temp \}\}/, temp)
        .replace(/\$\{\{ steps\.explain\.outputs\.([\w-]+) \}\}/, (_, name) => outputs[name]);
    const inputs = Object.fromEntries(Object.entries(own.with).map(([name, value]) => [name, filled(value)]));
    const env = { GITHUB_WORKFLOW: forAll.name, GITHUB_JOB: 'explain', GITHUB_RUN_ID: '78' };
    const event = ['workflow_run', { workflow_run: run }];
    const { code, outputs } = await runAction({ ...folderWith(), sha: pull.base }, inputs, { api, event, env });

    expect(code).toBe(0);
    expect(api.checkRuns).toMatchObject([
      { name: 'upbuild / CI / explain', head_sha: pull.head, conclusion: 'neutral' },
    ]);
    expect(places(api.checkRuns[0].annotations)).toEqual(['a.c:7']);
    expect(api.pull.comments).toMatchObject([{ path: 'a.c', line: 7, body: expect.stringContaining('mended') }]);
    expect([comment.if, comment.with.number].map((text) => filled(text, outputs))).toEqual(['4', '4']);
    const posted = readFileSync(filled(comment.with.path), 'utf8');
    expect(posted).toContain('+mended');
    expect(posted + JSON.stringify(api.checkRuns)).not.toContain('not the cause');
  });
});

describe('jobs', () => {
  test('are paged, and at most 50 are read', async () => {
    const passed = Array.from({ length: 190 }, () => ({ conclusion: 'success' }));
    const jobsOf = (sha) => [
      ...passed,
      ...Array.from({ length: 52 }, (_, n) => ({ name: `j${n}`, log: failing(sha) })),
    ];
    const { api, action } = await hostedRun(jobsOf);
    const { report, summary } = await action();
    expect(logRequests(api)).toHaveLength(50);
    expect(places(report.problems)).toEqual(['a.c:3']);
    expect(summary).toContain('2 more jobs');
  });

  test('one that timed out counts, and one that was cancelled for it does not', async () => {
    const annotations = [{ path: '.github', message: 'The job has exceeded the maximum execution time of 5m0s' }];
    const log = jobLog({ output: ['waiting'] }).replace(/Process completed.*/, 'The operation was canceled.');
    const { action } = await hostedRun(() => [
      { name: 'quick', conclusion: 'cancelled', log },
      { name: 'slow', conclusion: 'cancelled', log, annotations },
    ]);
    const { code, report } = await action();
    expect([code, report.outcome, report.legs.map(({ name }) => name)]).toEqual([0, 'timed-out', ['slow']]);
  });

  test('their own annotations give a place, and are not posted again', async () => {
    const annotations = [{ path: 'a.c', start_line: 5, annotation_level: 'failure', message: 'no licence header' }];
    const log = (commit) => jobLog({ commit, output: ['##[error]no licence header', errorAt(3)] });
    const { api, action } = await hostedRun((sha) => [{ log: log(sha), annotations }]);
    const result = await action();
    expect(places(result.report.problems).sort()).toEqual(['a.c:3', 'a.c:5']);
    expect(places(api.checkRuns[0].annotations)).toEqual(['a.c:3']);
    expect(result.annotations).toEqual([]);
  });

  test('a step that only exits leaves the cause to one with continue-on-error', async () => {
    const exit = ['##[group]Run exit 1', '\x1b[36;1mexit 1', 'shell: sh', '##[endgroup]'];
    const output = [errorAt(3), '##[error]Process completed with exit code 2.', ...exit];
    const steps = [{ name: 'Run exit 1', conclusion: 'failure' }];
    const { cli } = await hostedRun((commit) => [{ log: jobLog({ commit, output }), steps }]);
    expect((await cli()).stdout).toContain('Cause: a.c:3:1');
  });

  test('an address names a run, an attempt or a job', async () => {
    const { api, upstream, cli } = await hostedRun((sha) => [{ log: failing(sha, 3, 'first try') }]);
    const jobs = ['one leg', 'other leg'].map((name) => ({ name, log: failing(upstream.sha, 3, `in ${name}`) }));
    api.runs.add({ run_attempt: 2, head_sha: upstream.sha }, jobs);
    const told = async (tail) => [
      ...new Set((await cli(ADDRESS + tail)).stdout.match(/(?<=^a\.c:3:1: error: )\w+ \w+/gm)),
    ];
    expect(await told('?pr=4')).toEqual(['in one', 'in other']);
    expect(await told('/attempts/1')).toEqual(['first try']);
    expect(await told('/job/3#step:4:9')).toEqual(['in other']);
  });
});

describe('the bare flag', () => {
  async function branchWith(runsOf) {
    const project = repositoryWith({ 'a.c': numbered(9) });
    project.git('remote', 'add', 'origin', 'git@github.example:acme/widget.git');
    project.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
    const api = await startApi();
    for (const [run, jobs] of runsOf(project.sha)) api.runs.add({ head_sha: project.sha, ...run }, jobs);
    const explain = () => upbuild(project, ['--ub-explain'], { env: { GITHUB_API_URL: api.url, GITHUB_TOKEN: TOKEN } });
    return { project, api, explain };
  }

  test('reads the newest run of each workflow on the last pushed commit, with the sources of the clone', async () => {
    const { project, api, explain } = await branchWith((sha) => [
      [{ id: 1, workflow_id: 1 }, [{ log: failing(sha, 1, 'superseded') }]],
      [{ id: 2, workflow_id: 1 }, [{ log: failing(sha, 2, 'in the build') }]],
      [{ id: 3, workflow_id: 2, name: 'Lint' }, [{ log: failing(sha, 3, 'in the lint') }]],
      [{ id: 4, workflow_id: 3, name: 'Docs', conclusion: null }, [{ conclusion: null }]],
    ]);
    project.git('mv', 'a.c', 'b.c');
    project.commit();
    const { code, stdout, stderr } = await explain();
    expect(code).toBe(0);
    expect(stdout).toMatch(/^a\.c:2:1: error: in the build[\s\S]*^a\.c:3:1: error: in the lint/m);
    expect(stdout).toContain('Lint / build');
    expect(stdout).not.toContain('superseded');
    expect(stderr).toMatch(/of Docs is still going[\s\S]*the last commit that was pushed/);
    expect(stderr).not.toContain('Downloading');
    expect([api.fetches, project.git('status', '--porcelain')]).toEqual([[], '']);
  });

  test("leads with the push's run, and says that a pull request's has other lines", async () => {
    const { explain } = await branchWith((sha) => [
      [{ id: 1, event: 'pull_request' }, [{ log: failing('b'.repeat(40), 8) }]],
      [{ id: 2, event: 'push' }, [{ log: failing(sha, 3) }]],
    ]);
    expect((await explain()).stdout).toMatch(/^Cause: a\.c:3:1.*\(pull_request\) \/ build built another commit/ms);
  });

  test('does not take the runs of the branch that a new one tracks', async () => {
    const { project, explain } = await branchWith(() => [[{ conclusion: 'success' }]]);
    expect(await explain()).toMatchObject({ code: 0, stdout: expect.stringMatching(/^No job .* failed/) });
    project.git('checkout', '-q', '--track', '-b', 'topic', 'origin/main');
    expect(await explain()).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('not been pushed') });
  });

  test.each([
    ['no run', [], /has no run for the commit/],
    ['a run still to end', [[{ id: 1, workflow_id: 1, conclusion: 'success' }], [{ conclusion: null }]], /still going/],
  ])('does not call a commit with %s green', async (_, runs, message) => {
    const { explain } = await branchWith(() => runs);
    expect(await explain()).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
  });
});

describe('the token', () => {
  test("goes neither to an address's host nor to the storage of logs", async () => {
    const { api, cli } = await hostedRun((sha) => [{ log: failing(sha) }]);
    const other = await startApi();
    expect((await cli(`${other.url}/acme/widget/actions/runs/77`)).stdout).toContain('a.c:3:1: error: broken');
    expect([other.requests, other.fetches]).toEqual([[], []]);
    expect(api.runs.storage.requests.map(({ authorization }) => authorization)).toEqual([undefined]);
  });

  test("does not follow git's redirect", async () => {
    const other = await startApi();
    const remote = ({ url }, response) => response.writeHead(301, { location: other.url + url }).end();
    const { api, cli } = await hostedRun((sha) => [{ log: failing(sha) }], { remote });
    expect((await cli()).stdout).toContain('broken');
    expect([api.fetches.length, other.fetches]).toEqual([1, []]);
  });

  test("is gh's for that server, or else missing", async () => {
    const { api, cli } = await hostedRun((sha) => [{ log: failing(sha) }]);
    const withGh = (host) => {
      const gh = lines('#!/bin/sh', `test "$*" = "auth token --hostname ${host}" && echo ${TOKEN}`);
      return cli(ADDRESS, { GH_TOKEN: '', PATH: folderWith({ gh }).root + delimiter + process.env.PATH });
    };
    const missing = expect.stringMatching(/^upbuild: there is no token .*GH_TOKEN.*\n$/);
    expect(await withGh('github.example')).toEqual({ code: 1, stdout: '', stderr: missing });
    expect(api.requests).toEqual([]);
    expect((await withGh(new URL(api.url).host)).stdout).toContain('broken');
  });
});

describe('sources', () => {
  test('are only data: no config, hook or filter runs, and no link is followed', async () => {
    const outside = folderWith({ 'private.c': numbered(9, 'private') });
    const mark = outside.path('ran');
    const script = lines('#!/bin/sh', `touch ${mark}`);
    const hooks = folderWith({ 'post-checkout': script, 'reference-transaction': script, 'post-index-change': script });
    const config = lines('[core]', `hooksPath = ${hooks.root}`, '[filter "lfs"]', `smudge = touch ${mark}`);
    const upstream = repositoryWith({
      '.gitattributes': '*.c filter=lfs export-ignore\n',
      '.atom-build.js': `require('fs').writeFileSync(${JSON.stringify(mark)}, '')`,
      'a.c': numbered(9),
    });
    symlinkSync(outside.path('private.c'), upstream.path('link.c'));
    const sha = upstream.commit();
    const api = await startApi({ remote: upstream.root });
    api.runs.add({ head_sha: sha }, [
      { log: jobLog({ commit: sha, output: ['link.c:1:1: error: look', errorAt(3)] }) },
    ]);
    const env = { GITHUB_API_URL: api.url, GH_TOKEN: TOKEN, HOME: folderWith({ '.gitconfig': config }).root };
    const { report, stdout } = await upbuildReport(folderWith(), [`--ub-explain=${ADDRESS}`], { env });
    expect(places(report.problems)).toEqual(['link.c:1', 'a.c:3']);
    expect(stdout + JSON.stringify(report)).not.toContain('private 1');
    expect(existsSync(mark)).toBe(false);
  });

  test('hold a folder that poses as a repository, and git does not start in it', async () => {
    const traces = folderWith();
    const files = {
      'sub/a.c': numbered(9),
      'sub/HEAD': 'ref: refs/heads/main\n',
      'sub/refs/x': '',
      'sub/objects/x': '',
    };
    const output = ['diff --git a/sub/a.c b/sub/a.c', ...lineDiff('sub/a.c', 3, 'line 3', 'mended')];
    const { cli } = await hostedRun((commit) => [{ log: jobLog({ commit, output }) }], { files });
    expect((await cli(ADDRESS, { GIT_TRACE_SETUP: traces.path('git') })).stdout).toContain('+mended');
    expect(traces.read('git').match(/setup: cwd: .*/g)).not.toContainEqual(expect.stringMatching(/\/sub$/));
  });

  test('come from the server that the runner names, which need not be beside the API', async () => {
    const { api, upstream, run } = await hostedRun((sha) => [{ log: failing(sha) }], { remote: undefined });
    const site = await startApi({ remote: upstream.root });
    const setting = { api, event: ['workflow_run', { workflow_run: run }], env: { GITHUB_SERVER_URL: site.url } };
    expect(places((await runAction(folderWith(), { mode: 'explain' }, setting)).report.problems)).toEqual(['a.c:3']);
  });

  test('come from the tarball where git cannot fetch, without its links', async () => {
    const packed = folderWith({ 'top/a.c': numbered(9), 'top/.git/config': '[broken', 'private.c': numbered(9) });
    symlinkSync(packed.path('private.c'), packed.path('top/link.c'));
    const bytes = await create({ cwd: packed.root, gzip: true }, ['top']).concat();
    const intercept = ({ path }) =>
      path.startsWith('/tarball/') ? [302, {}, { location: `${api.runs.storage.url}/1?tarball` }] : undefined;
    const output = [errorAt(3), 'link.c:1:1: error: look', ...lineDiff('a.c', 5, 'line 5', 'mended')];
    const { api, action } = await hostedRun((commit) => [{ log: jobLog({ commit, output }) }], {
      remote: undefined,
      intercept,
    });
    api.runs.storage.intercept = (response) => response.req.url.endsWith('tarball') && response.end(bytes);
    const { report } = await action();
    expect([places(api.checkRuns[0].annotations), report.warnings]).toEqual([['a.c:3', 'a.c:5'], []]);
    expect(api.checkRuns[0].output.summary).toMatch(/> 3 \| line 3.*\+mended/s);
    expect(api.runs.storage.requests.map(({ authorization }) => authorization)).toEqual([undefined, undefined]);
  });

  test("come from the checkout's commit, and not from its working tree", async () => {
    const { api, upstream, action } = await hostedRun((sha) => [{ log: failing(sha) }]);
    upstream.write({ 'a.c': numbered(9, 'edited') });
    await action({}, upstream);
    expect(api.checkRuns[0].output.summary).toContain('line 3');
    expect(api.fetches).toEqual([]);
  });

  test("are fetched if a partial clone lacks them, and a git hook's variables do not lead into that clone", async () => {
    const { api, upstream, env } = await hostedRun((sha) => [{ log: failing(sha) }]);
    upstream.git('config', 'uploadpack.allowFilter', 'true');
    const clone = folderWith();
    upstream.git('clone', '-q', '--no-checkout', '--filter=blob:none', `file://${upstream.root}`, clone.root);
    const hooked = { ...env, GIT_INDEX_FILE: clone.path('.git/index') };
    const { stdout } = await upbuild(clone, [`--ub-explain=${ADDRESS}`], { env: hooked });
    expect(stdout).toMatch(/^a\.c:3:1: error: broken/m);
    expect([api.fetches.length > 0, existsSync(hooked.GIT_INDEX_FILE)]).toEqual([true, false]);
  });

  test("are the head's, with a warning, once the merge is gone", async () => {
    const { action } = await hostedRun(() => [{ log: failing('b'.repeat(40)) }]);
    const { report } = await action();
    expect(places(report.problems)).toEqual(['a.c:3']);
    expect(report.warnings).toMatchObject([{ message: expect.stringMatching(/cannot fetch bbbbbbb.*may be off/) }]);
  });

  test("may be missing: there is still a cause, and the workspace's files are not used", async () => {
    const { api, action } = await hostedRun((sha) => [{ log: failing(sha) }], { remote: undefined });
    const { code, outputs, summary } = await action({}, repositoryWith({ 'a.c': numbered(9, 'other') }));
    expect([code, outputs.cause]).toEqual([0, expect.stringContaining('broken')]);
    expect(summary).toContain('contents: read');
    expect(api.checkRuns[0].annotations).toEqual([]);
  });

  test.each(['main', 'topic'])('come with the diff of a push to %s', async (branch) => {
    const upstream = repositoryWith({ 'a.c': numbered(9) });
    const sha = upstream.commit({ 'a.c': numbered(9).replace('line 3', 'changed') });
    const base = branch === 'main' ? upstream.sha : 'main';
    const comparisons = { [`${base}...${sha}`]: [changedFile(upstream, upstream.sha, sha, 'a.c')] };
    const answers = { '': [200, { default_branch: 'main' }], '/check-suites/9': [200, { before: upstream.sha }] };
    const api = await startApi({ remote: upstream.root, comparisons, intercept: ({ path }) => answers[path] });
    const log = jobLog({ commit: sha, output: [errorAt(3), 'a.c:8:1: warning: old'] });
    api.runs.add({ head_sha: sha, head_branch: branch, check_suite_id: 9 }, [{ log }]);
    const env = { GITHUB_API_URL: api.url, GH_TOKEN: TOKEN };
    const { report } = await upbuildReport(folderWith(), [`--ub-explain=${ADDRESS}`, '--ub-filter=changed-lines'], {
      env,
    });
    expect([places(report.problems), report.warnings]).toEqual([['a.c:3'], []]);
  });
});

describe('logs', () => {
  test('a late one is waited for, and one that breaks off is downloaded again', async () => {
    const answers = [404];
    const jobsOf = (sha) => [{ completed_at: new Date().toISOString(), log: () => answers.pop() ?? failing(sha) }];
    const { api, cli } = await hostedRun(jobsOf);
    const { storage } = api.runs;
    storage.intercept = (response, text) =>
      storage.requests.length === 1 && response.write(text.slice(0, 200), () => response.destroy()) !== undefined;
    expect(await cli()).toMatchObject({ code: 0, stdout: expect.stringContaining('a.c:3:1: error: broken') });
    expect(logRequests(api)).toHaveLength(3);
  });

  test("a storage that is blocked is named, and not the token's permissions", async () => {
    const { api, cli } = await hostedRun((sha) => [{ log: failing(sha) }]);
    api.runs.storage.intercept = (response) => response.writeHead(403).end();
    const { code, stderr } = await cli();
    expect([code, stderr]).toEqual([1, expect.stringContaining(`${api.runs.storage.url} answered 403`)]);
  });

  test('a job with none is named beside the others', async () => {
    const { action } = await hostedRun((sha) => [{ name: 'lost', log: 404 }, { log: failing(sha) }]);
    const { code, outputs, summary } = await action();
    expect([code, outputs.cause]).toEqual([0, expect.stringContaining('broken')]);
    expect(summary).toMatch(/lost.*no log/);
  });

  testWith('script')('their download shows on a terminal', async () => {
    const { env } = await hostedRun((sha) => [{ log: failing(sha) }]);
    const command = `'${process.execPath}' '${CLI}' --ub-explain=${ADDRESS}`;
    const words =
      process.platform === 'linux' ? ['-qc', command, '/dev/null'] : ['-q', '/dev/null', 'sh', '-c', command];
    const running = promisify(execFile)('script', words, { cwd: temporaryFolder(), env: { ...cleanEnv(), ...env } });
    expect((await running).stdout).toContain('MB: the log of build\r\x1b[K');
  });
});

describe('a run that cannot be read', () => {
  const refusing = (pattern) => ({
    intercept: ({ path }) =>
      pattern.test(path) ? [403, { message: 'Resource not accessible by integration' }] : undefined,
  });
  const one = (job) => () => [job];

  test.each([
    ['no permission', one({}), refusing(/^\/actions/), /actions: read/],
    ['no permission for logs', one({}), refusing(/logs$/), /actions: read/],
    ['a wrong token', one({}), { intercept: () => [401, { message: 'Bad credentials' }] }, /wrong or has expired/],
    ['an expired log', one({ log: 410 }), {}, /log has expired/],
    ['still going', one({ conclusion: null }), { run: { conclusion: null } }, /still going/],
    ['no job started', () => [], { run: { conclusion: 'startup_failure' } }, /startup_failure with no failed job/],
  ])('%s', async (_, jobsOf, options, message) => {
    const { cli, action } = await hostedRun(jobsOf, options);
    const [terminal, step] = await Promise.all([cli(), action()]);
    expect([terminal.code, step.code, step.outputs.outcome]).toEqual([1, 1, 'failure']);
    expect(terminal.stderr).toMatch(message);
    expect(terminal.stderr).toMatch(/^upbuild: .*\n$/);
    expect(step.summary).toMatch(message);
    expect(step.outputs.cause).toMatch(message);
  });

  test.each([
    ['https://github.example/acme/widget/pull/4', /not the address of a run/],
    [`${ADDRESS}9`, /no such run/],
  ])('%s', async (address, message) => {
    const { code, stdout, stderr } = await (await hostedRun(() => [])).cli(address);
    expect([code > 0, stdout, stderr]).toEqual([true, '', expect.stringMatching(message)]);
  });

  test('the Action has no token', async () => {
    const { api, action } = await hostedRun(() => []);
    const { code, outputs } = await action({ token: '' });
    expect([code, outputs.cause, api.requests]).toEqual([1, expect.stringContaining('no token'), []]);
  });

  test("a step in the failed job itself is told to move, and a last job of a green run isn't", async () => {
    const steps = [{ name: 'Test', conclusion: 'failure' }];
    const runWith = (own) => hostedRun(() => [{ conclusion: 'success' }, own], { run: { conclusion: null } });
    const inside = await runWith({ conclusion: null, steps });
    expect(await inside.lastJob()).toMatchObject({
      code: 1,
      outputs: { cause: expect.stringContaining('job of its own') },
    });
    expect(inside.api.checkRuns).toEqual([]);
    const after = await runWith({ conclusion: null });
    expect(await after.lastJob()).toMatchObject({ code: 0, outputs: { outcome: 'success' } });
    expect(after.api.checkRuns).toMatchObject([{ conclusion: 'neutral', output: { title: 'Build passed' } }]);
  });
});
