import { expect, test } from '@jest/globals';
import { changedFile, FORK, startApi } from '../support/api.js';
import { lineDiff } from '../support/fixes.js';
import { folderWith, lines, numbered, repositoryWith } from '../support/project.js';
import { withSuggestions } from '../support/reviews.js';
import { runAction } from '../support/runner.js';

const TOPIC = numbered(40).replace(/line (7|30)\n/g, 'messy\n');
const tidy = (line) => lineDiff('a.c', line, 'messy', 'tidy');

/** A pull request that makes a.c `text`. `run(log)` builds it with a tool that prints that and fails. */
async function pullRequest(text = TOPIC, apiOptions = {}) {
  const project = repositoryWith({ 'a.c': numbered(40) });
  const base = project.sha;
  const files = [];
  const api = await startApi({ files, ...apiOptions });
  const push = (content) => {
    api.pull.head = project.commit({ 'a.c': content });
    project.sha = api.pull.head;
    files[0] = changedFile(project, base, project.sha, 'a.c');
  };
  push(text);
  const run = (log, inputs, { head = project.sha, checkout = project, env } = {}) => {
    const event = [
      'pull_request',
      { pull_request: { number: 4, head: { sha: head, ref: 'topic' }, base: { sha: base } } },
    ];
    const LOG = folderWith({ log: lines(...log) }).path('log');
    return runAction(
      checkout,
      { run: 'cat "$LOG"; exit 1', suggest: true, ...inputs },
      { api, event, env: { LOG, ...env } },
    );
  };
  return { project, base, api, pull: api.pull, push, run };
}

const linesOf = ({ comments }) => comments.map(({ line }) => line);

test('posts one review of the fixes that are in the diff, and two runs post once', async () => {
  const { project, pull, run } = await pullRequest();
  const log = [...tidy(7), ...lineDiff('a.c', 18, 'line 18', 'outside'), ...tidy(30)];
  const first = await run(log);
  await run(log);
  expect(pull.reviews).toMatchObject([{ event: 'COMMENT', commit_id: project.sha }]);
  expect(withSuggestions(TOPIC, pull.comments)).toBe(TOPIC.replaceAll('messy', 'tidy'));
  expect(first.log).toContain('posted 2 suggestions; no suggestion for 1 problem');
});

test('posts at most 25, however often it runs', async () => {
  const { pull, run } = await pullRequest('messy\n'.repeat(30));
  for (let count = 0; count < 150; count++) pull.add({ body: 'A remark', line: 1 });
  const log = Array.from({ length: 30 }, (_, index) => tidy(index + 1)).flat();
  await run(log);
  await run(log);
  expect(pull.reviews.map(({ comments }) => comments.length)).toEqual([25]);
});

test("uses the head commit's lines when the base has moved, also from a merge with no checkout", async () => {
  const comparisons = {};
  const { project, base, pull, run } = await pullRequest(TOPIC, { comparisons });
  const head = project.sha;
  project.git('checkout', '-q', base);
  project.commit({ 'a.c': numbered(5, 'new') + numbered(40) });
  project.git('merge', '-q', '--no-edit', head);
  project.sha = project.git('rev-parse', 'HEAD');
  comparisons[`${head}...${project.sha}`] = [changedFile(project, head, project.sha, 'a.c')];

  await run(tidy(12), { suggest: false, 'report-file': '../leg.json' }, { head });
  expect(pull.reviews).toEqual([]);
  const checkout = { ...folderWith({ 'leg.json': project.read('../leg.json') }), sha: project.sha };
  await run([], { run: '', mode: 'merge', reports: 'leg.json' }, { head, checkout });
  await run([...tidy(12), ...tidy(35)], {}, { head });
  expect(pull.reviews.map(linesOf)).toEqual([[7], [30]]);
});

test('after a push, keeps what still applies, has a reply or is not ours, and deletes the rest', async () => {
  const { pull, push, run } = await pullRequest();
  const others = [8, 9, 10].map((line) => lineDiff('a.c', line, `line ${line}`, 'other'));
  await run([...tidy(7), ...others.flat()]);
  await run(tidy(30), { 'check-name': 'another leg' });
  const [kept, needless, outdated, answered, foreign] = pull.comments;
  pull.add({ body: 'Why?', in_reply_to_id: answered.id });
  pull.add({ body: '```suggestion\nmine\n```' });

  push(`top\n${TOPIC}`);
  for (const comment of [kept, needless, foreign]) comment.line++;
  for (const comment of [outdated, answered]) delete comment.line;
  await run(tidy(8));
  expect(pull.comments.map(({ id }) => id)).toEqual([kept.id, answered.id, foreign.id, 6, 7]);
});

test("leaves a person's comment that holds a copy of our marker", async () => {
  const { pull, push, run } = await pullRequest();
  await run(tidy(7));
  pull.add({ body: `${pull.comments[0].body}\nI would rather do this by hand.` });
  push(TOPIC.replace('messy', 'tidy'));
  await run([]);
  expect(pull.comments.map(({ user }) => user.type)).toEqual(['User']);
});

test('suggests nothing across a line that the pull request deleted', async () => {
  const { pull, run } = await pullRequest(numbered(40).replace('line 6\n', ''));
  const twoLines = (at, first, second) => [
    '--- a.c.orig',
    '+++ a.c',
    `@@ -${at},2 +${at} @@`,
    `-line ${first}`,
    `-line ${second}`,
    '+joined',
  ];
  const { log } = await run([...twoLines(5, 5, 7), ...twoLines(7, 8, 9)]);
  expect(linesOf(pull)).toEqual([8]);
  expect(log).toContain('spans a deleted line');
});

test('suggests nothing from a bare diff, as when the formatter is missing', async () => {
  const { pull, run } = await pullRequest('messy\n');
  const { code } = await run([], { run: 'no-such-format a.c | diff -u a.c -' });
  expect([code, pull.reviews]).toEqual([1, []]);
});

test('posts nothing once the head has moved', async () => {
  const { pull, run } = await pullRequest();
  pull.head = 'b'.repeat(40);
  expect((await run(tidy(7))).log).toContain('not at the commit that was built');
  expect(pull.reviews).toEqual([]);
});

test('a review whose answer is lost is not posted again', async () => {
  const intercept = ({ path }, apply) => (path.endsWith('/reviews') ? apply() && [502, {}] : undefined);
  const { pull, run } = await pullRequest(TOPIC, { intercept });
  await run(tidy(7));
  expect(pull.reviews).toHaveLength(1);
});

test('a fork gets the fix in the annotation and the patch, and the result stays', async () => {
  const { project, run } = await pullRequest(TOPIC, { intercept: FORK });
  const { code, log, annotations } = await run(tidy(7), { run: 'cat "$LOG"', 'patch-file': '../fixes.patch' });
  expect(code).toBe(0);
  expect(log).toContain('pull-requests: write');
  expect(annotations[0].message).toContain('+tidy');
  expect(project.read('../fixes.patch')).toContain('+tidy');
});

test('posts no secret, whether it is known or was pasted into an input, and no mask in its place', async () => {
  const { api, pull, run } = await pullRequest();
  const [known, pasted] = ['hunter2-secret', 'q8Zr41xKp0vTn6Lw'];
  const log = [...lineDiff('a.c', 7, 'messy', known), ...lineDiff('a.c', 8, 'line 8', `id = ${pasted}`), ...tidy(30)];
  await run(log, { env: `ID=${pasted}` }, { env: { API_TOKEN: known } });
  expect(linesOf(pull)).toEqual([30]);
  expect(api.requests.filter(({ text }) => text.includes(known) || text.includes(pasted))).toEqual([]);
});

test('the loopback API refuses a whole review for one comment outside a hunk', async () => {
  const { pull } = await pullRequest();
  const post = (...ranges) => {
    const comments = ranges.map((range) => ({ path: 'a.c', body: 'text', side: 'RIGHT', ...range }));
    const body = { event: 'COMMENT', body: 'text', comments };
    return pull.answer({ method: 'POST', path: '/pulls/4/reviews', query: new Map(), body })[0];
  };
  const bad = [{ line: 11 }, { start_line: 7, line: 30 }, { start_line: 7, line: 7 }];
  expect(bad.map((range) => post({ line: 7 }, range))).toEqual([422, 422, 422]);
  expect([post({ start_line: 4, line: 10 }), pull.comments.length]).toEqual([200, 1]);
});
