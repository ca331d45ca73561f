// The Action of commit f5de06b wrote both files for project/. Never write them anew.
// check-run-f5de06b.json is its check run of a push with the inputs and the runner below, without the summary.
import { expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { readText } from '../support/documents.js';
import { hosted } from '../support/hosted.js';
import { testWith } from '../support/process.js';
import { folderWith, places } from '../support/project.js';
import { runAction } from '../support/runner.js';

const INPUTS = { select: 'lib', env: 'LANG=C' };
const RUNNER = { ImageOS: 'ubuntu24', RUNNER_ARCH: 'X64' };

const read = (file) => readText(`__tests__/released/${file}`);
const FILES = Object.fromEntries(['.upbuild', 'main.c', 'sum.c'].map((file) => [file, read(`project/${file}`)]));

testWith('gcc')('its baseline is found under the name that it gave the check', async () => {
  const github = await hosted(FILES);
  const stored = JSON.parse(read('check-run-f5de06b.json'));
  github.api.checkRuns.push({ ...stored, head_sha: github.project.sha, annotations: [] });

  const runJob = github.open({ 'sum.c': `static int fresh;\n${FILES['sum.c'].replace('int unused;', '')}` });
  const leg = { matrix: { gcc: 14 }, index: 0, total: 2 };
  const { report } = await runJob({ ...INPUTS, filter: 'new' }, { env: RUNNER, leg });
  expect(report).toMatchObject({ filtered: 1, baseline: { new: 1, fixed: 1 }, problems: [{ line: 1, new: true }] });
  expect(github.api.checkRuns[1].name).toBe('upbuild / CI / build (14, lib, env 7fb556)');
});

test('its report merges whole', async () => {
  const text = read('report-f5de06b.json');
  const { name, commands, problems, counts, excerpt, ignored, unlisted, cause, checkout } = JSON.parse(text);
  const api = await startApi();
  const job = { ...folderWith({ 'old.json': text }), sha: checkout.head };
  const { report } = await runAction(job, { mode: 'merge', reports: 'old.json' }, { api });
  expect(report).toMatchObject({ commands, problems, counts, excerpt, ignored, unlisted, cause, legs: [{ name }] });
  expect(places(api.checkRuns[0].annotations)).toEqual(['main.c:4', 'sum.c:4']);
});
