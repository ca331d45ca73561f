// report-v1.json is what the CLI of the first release, commit 8d4a47f, wrote for project/. Never write it anew.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { folderWith, places, REPOSITORY } from '../support/project.js';
import { runAction } from '../support/runner.js';

const HERE = join(REPOSITORY, '__tests__/released');
const TEXT = readFileSync(join(HERE, 'report-v1.json'), 'utf8');

function project() {
  const made = folderWith({ 'old.json': TEXT });
  cpSync(join(HERE, 'project'), made.root, { recursive: true });
  return made;
}

test('it merges whole', async () => {
  const { commands, problems, counts, excerpt } = JSON.parse(TEXT);
  const api = await startApi();
  const { code, report, outputs } = await runAction(project(), { mode: 'merge', reports: 'old.json' }, { api });
  expect(report).toMatchObject({ outcome: 'failure', commands, problems, counts, excerpt });
  expect(places(api.checkRuns[0].annotations)).toEqual(['main.c:4', 'sum.c:4', 'sum.c:1']);
  expect([code, outputs.cause]).toEqual([1, expect.stringContaining('too few arguments')]);
});

testWith('gcc')('it serves as a baseline', async () => {
  const changed = project();
  changed.write({ 'sum.c': `static int fresh;\n${changed.read('sum.c').replace('int unused;', '')}` });
  changed.write({ 'main.c': changed.read('main.c').replace('sum(1)', 'sum(1, 2)') });
  const { report } = await upbuildReport(changed, ['--ub-reject=test', '--ub-baseline=old.json', '--ub-filter=new']);
  expect(report.problems).toMatchObject([{ file: 'sum.c', line: 1, new: true }]);
  expect(report).toMatchObject({ filtered: 1, baseline: { new: 1, fixed: 2 } });
});
