import { describe, expect, test } from '@jest/globals';
import { FORK, startApi } from '../support/api.js';
import { folderWith, lines, numbered, places } from '../support/project.js';
import { runAction } from '../support/runner.js';

const warnings = (count, text = 'w') =>
  Array.from({ length: count }, (_, index) => `a.c:${index + 1}:1: warning: ${text}`);
const projectWith = (...log) => folderWith({ '.upbuild': 'cat\nlog', log: lines(...log), 'a.c': numbered(9) });
const lineNumbers = (annotations) => annotations.map((one) => Number(one.start_line ?? one.line));
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Interferes with the nth request of a method, once. */
function onRequest(method, nth, answer) {
  let seen = 0;
  return (request, apply) => (request.method === method && ++seen === nth ? answer(apply) : undefined);
}

describe('an emoji in an annotation', () => {
  const project = projectWith(...warnings(60), 'a.c:61:1: warning: got 😀');
  const lastMessage = async (intercept) => {
    const api = await startApi({ intercept });
    await runAction(project, {}, { api });
    expect(api.checkRuns[0].annotations).toHaveLength(61);
    return api.checkRuns[0].annotations.at(-1).message;
  };

  test('is sent as it is', async () => expect(await lastMessage()).toBe('got 😀'));

  test('is escaped for an API that refuses it', async () => {
    const hasEmoji = (body) => /[\u{10000}-\u{10FFFF}]/u.test(JSON.stringify(body?.output.annotations));
    const refuse = ({ body }) => (hasEmoji(body) ? [422, { message: 'Validation Failed' }] : undefined);
    expect(await lastMessage(refuse)).toBe('got \\u{1f600}');
  });
});

describe('the commit and the name', () => {
  test.each([
    ['push', {}, 'a'],
    ['pull_request', { pull_request: { number: 1, head: { sha: 'b'.repeat(40) } } }, 'b'],
    ['pull_request_target', { pull_request: { number: 1, head: { sha: 'c'.repeat(40) } } }, 'c'],
    ['merge_group', { merge_group: { head_sha: 'd'.repeat(40) } }, 'd'],
    ['workflow_run', { workflow_run: { head_sha: 'e'.repeat(40), pull_requests: [] } }, 'e'],
  ])('%s', async (name, payload, digit) => {
    const api = await startApi({ prefix: '/api/v3' });
    await runAction(projectWith(), {}, { api, event: [name, payload] });
    expect(api.checkRuns).toMatchObject([{ head_sha: digit.repeat(40), conclusion: 'success' }]);
  });

  test('legs differ in name', async () => {
    const api = await startApi();
    const project = folderWith({ '.upbuild': 'true\n@tags=a,b' });
    const long = 'x'.repeat(300);
    for (const inputs of [
      { select: 'a' },
      { select: 'b' },
      { env: 'CC=clang' },
      { args: `${long}1` },
      { args: `${long}2` },
      { 'check-name': 'mine' },
    ]) {
      await runAction(project, inputs, { api });
    }
    await runAction(project, { select: 'a' }, { api, leg: { matrix: { os: 'macos-latest' } } });
    const names = api.checkRuns.map(({ name }) => name);
    expect(new Set(names).size).toBe(7);
    expect(names).toEqual(expect.arrayContaining(['upbuild / CI / build (a)', 'mine']));
  });
});

describe('limits', () => {
  test('5,000 problems in Japanese fit both summaries, and 1,000 are annotated', async () => {
    const api = await startApi();
    const project = projectWith(...warnings(4999, '変数が使われていません'.repeat(9)), 'a.c:9:9: error: 最後');
    const { summary, outputs, annotations, log } = await runAction(project, {}, { api });
    const [{ annotations: delivered, output }] = api.checkRuns;
    expect([outputs.warnings, delivered.length, delivered[0].message, annotations]).toEqual(['4999', 1000, '最後', []]);
    expect(api.requests).toHaveLength(20);
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(2 ** 20);
    for (const text of [summary, output.summary]) {
      const missing = Number(/([\d,]+) more problems not shown/.exec(text)[1].replace(',', ''));
      expect(text.match(/^- /gm).length + missing).toBe(5000);
    }
    expect(log).toContain('4,000 more problems');
  });

  test('ranges that the API would refuse are repaired', async () => {
    const api = await startApi();
    const project = projectWith(
      '::error file=a.c,line=1,col=4,endColumn=3::backwards',
      '::error file=a.c,line=0,col=2::line zero',
      '::error file=a.c,line=2,endLine=4,col=2,endColumn=9::several lines',
      '::error file=a.c,line=5,endLine=3::upwards',
      `::error file=a.c,line=6,title=${'t'.repeat(300)}::`,
    );
    await runAction(project, {}, { api });
    expect(
      api.checkRuns[0].annotations.map((one) => [one.start_line, one.end_line, one.start_column, one.end_column]),
    ).toEqual([
      [1, 1, 4, 4],
      [1, 1, undefined, undefined],
      [2, 4, undefined, undefined],
      [5, 5, undefined, undefined],
      [6, 6, undefined, undefined],
    ]);
  });

  test('a problem with no place goes to the log, with no file', async () => {
    const api = await startApi();
    const { annotations } = await runAction(projectWith('gone.c:3:1: error: x', ...warnings(1)), {}, { api });
    expect(places(api.checkRuns[0].annotations)).toEqual(['a.c:1']);
    expect(annotations).toEqual([{ name: 'error', title: 'gcc', message: 'gone.c:3:1: x' }]);
  });
});

describe('an API in trouble', () => {
  test('on a fork, the error and ten warnings go to the log, and the summary lists all', async () => {
    const api = await startApi({ intercept: FORK });
    const { code, annotations, summary, log, outputs } = await runAction(
      projectWith(...warnings(60), 'a.c:9:2: error: last'),
      {},
      { api },
    );
    expect([code, outputs['check-url'], api.requests.length]).toEqual([0, '', 1]);
    expect(lineNumbers(annotations)).toEqual([9, ...range(1, 10)]);
    expect(summary.match(/^- /gm)).toHaveLength(61);
    expect(log).toMatch(/403 Resource not accessible by integration.*checks: write/);
    expect(log).toContain('50 more problems');
  });

  const applied = (answer) => (apply) => apply() && answer;

  test.each([
    ['a 502 before the run is made', onRequest('POST', 1, () => [502, {}])],
    ['a 502 after the run is made', onRequest('POST', 1, applied([502, {}]))],
    ['a 500 before a batch is stored', onRequest('PATCH', 1, () => [500, {}])],
    ['a 500 after a batch is stored', onRequest('PATCH', 1, applied([500, {}]))],
    ['a reset after a batch is stored', onRequest('PATCH', 2, applied('reset'))],
    ['a secondary rate limit', onRequest('PATCH', 1, () => [403, { message: 'slow down' }, { 'retry-after': '1' }])],
    [
      'a spent rate limit',
      onRequest('POST', 1, () => [429, {}, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '0' }]),
    ],
  ])('%s is retried, and nothing is doubled', async (_, intercept) => {
    const api = await startApi({ intercept });
    const { annotations } = await runAction(projectWith(...warnings(120)), {}, { api });
    expect([api.checkRuns.length, lineNumbers(api.checkRuns[0].annotations), annotations]).toEqual([
      1,
      range(1, 120),
      [],
    ]);
  });

  test.concurrent.each([
    ['a 401', [401, { message: 'Bad credentials' }]],
    ['a 404', [404, {}]],
    ['a 422', [422, {}]],
    ['an endless 503', [503, {}]],
    ['an hour of rate limit', [403, {}, { 'retry-after': '3600' }]],
    ['silence', 'silence'],
  ])('after %s, the rest goes to the log and the run is complete', async (_, answer) => {
    const api = await startApi({ intercept: ({ method }) => (method === 'PATCH' ? answer : undefined) });
    const { code, annotations, log } = await runAction(projectWith(...warnings(55)), {}, { api });
    expect([code, api.checkRuns[0].status, api.checkRuns[0].annotations.length]).toEqual([0, 'completed', 50]);
    expect(lineNumbers(annotations)).toEqual(range(51, 55));
    expect(log.match(/The check run is incomplete/g)).toHaveLength(1);
  });

  test('annotations: check warns when there is no check run, and log never asks for one', async () => {
    const api = await startApi({ intercept: FORK });
    const project = projectWith(...warnings(1));
    expect((await runAction(project, { annotations: 'log' }, { api })).annotations).toHaveLength(1);
    expect(api.requests).toEqual([]);
    const { annotations } = await runAction(project, { annotations: 'check' }, { api });
    expect(annotations.map(({ message }) => message)).toEqual([expect.stringContaining('No check run'), 'w']);
  });
});
