import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { startApi } from '../support/api.js';
import { ownSteps, readText } from '../support/documents.js';
import { folderWith, lines, numbered, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const MERGE = { mode: 'merge', reports: 'reports/**/*.json' };

/** A version 1 report with none of the optional fields. */
const MINIMAL = {
  version: 1,
  outcome: 'success',
  exitCode: 0,
  commands: [
    { name: 'make', argv: ['make'], cwd: '.', tags: [], status: 'passed', exitCode: 0, rawExitCode: 0, durationMs: 8 },
  ],
  problems: [
    { file: 'a.c', line: 4, severity: 'warning', message: 'old', matcher: 'gcc', command: 0, count: 1, notes: [] },
  ],
};

test('the legs of a matrix become one check run and one summary', async () => {
  const project = repositoryWith({ 'a.c': numbered(5) });
  // The merge job has the reports and no checkout.
  const job = { ...folderWith(), sha: project.sha };
  for (const leg of ['a', 'b', 'c']) {
    const run = `echo "a.c:1:1: warning: shared"${leg === 'b' ? '; echo "a.c:3:1: error: only b"; exit 2' : ''}`;
    await runAction(project, { run, 'check-name': leg, 'report-file': job.path(`reports/${leg}/report.json`) });
  }
  const api = await startApi();
  const { code, outputs, report, summary } = await runAction(job, MERGE, { api });

  expect([code, outputs['exit-code'], outputs.errors, outputs.warnings]).toEqual([1, '2', '1', '1']);
  expect(report.problems).toMatchObject([
    { message: 'only b', legs: ['b'], command: 1 },
    { message: 'shared', legs: ['a', 'b', 'c'], count: 3 },
  ]);
  expect(api.checkRuns[0].annotations.map(({ message }) => message)).toEqual([
    'only b\nSeen in: b',
    'shared\nSeen in: a, b, c',
  ]);
  expect(summary).toContain('> 3 | line 3');
  expect(summary.match(/`shared` · all 3 legs/g)).toHaveLength(1);
});

test('a report with only the required fields opens, and legs with no name go by their files', async () => {
  const { code, report } = await runAction(folderWith({ 'reports/x.json': MINIMAL, 'reports/y.json': MINIMAL }), MERGE);
  expect([code, report.problems[0].legs]).toEqual([0, ['reports/x.json', 'reports/y.json']]);
});

test.each([
  ['cut short', JSON.stringify(MINIMAL).slice(0, 60), 'is damaged'],
  [
    'with a wrong field',
    { ...MINIMAL, problems: [{ severity: 'bad', message: '' }] },
    'problems[0].severity is not one of',
  ],
  ['with no outcome', { ...MINIMAL, outcome: undefined }, 'outcome is missing'],
  ['of a newer version', { ...MINIMAL, version: 2 }, 'version 2'],
])('a report %s is refused by name, and the others are still shown', async (_, bad, cause) => {
  const job = folderWith({ 'reports/good.json': MINIMAL, 'reports/bad.json': bad });
  const { code, outputs, report } = await runAction(job, { ...MERGE, 'fail-on': 'never' });
  expect([code, outputs['exit-code'], outputs.warnings]).toEqual([1, '253', '1']);
  expect(report.reason).toMatch(/^reports\/bad\.json:/);
  expect(report.reason).toContain(cause);
});

test('no report at all, or one of a cancelled leg, is a failure', async () => {
  expect((await runAction(folderWith(), MERGE)).code).toBe(1);
  expect((await runAction(folderWith({ 'reports/x.json': { ...MINIMAL, outcome: 'cancelled' } }), MERGE)).code).toBe(1);
});

test.each(['b.json', 'legs/*.json'])('the line %s of `reports` must have a report', async (line) => {
  const passed = { version: 1, outcome: 'success', exitCode: 0, commands: [], problems: [] };
  const { code, log } = await runAction(folderWith({ 'a.json': passed }), {
    mode: 'merge',
    reports: `a.json\n${line}`,
  });
  expect([code, log]).toEqual([1, expect.stringContaining(`reports: there is no file ${line}`)]);
});

describe('a matrix of versions', () => {
  const VERSIONS = ['3.10', '3.12'];
  /** Runs the legs with these indexes, and returns the folder of their reports. */
  async function ran(indexes, inputs, options) {
    const job = folderWith();
    for (const index of indexes) {
      const leg = { matrix: { python: VERSIONS[index] }, index, total: VERSIONS.length };
      const own = { run: 'exit $STATUS', 'report-file': job.path(`reports/${index}/upbuild.json`), ...inputs };
      await runAction(job, own, { leg, env: { STATUS: `${1 - index}` }, ...options });
    }
    return job;
  }

  test.each([
    [{}, /^upbuild \/ CI \/ build \(3\.10, run \w+\)$/],
    [{ 'check-name': 'tests' }, /^tests \(3\.10\)$/],
  ])('names the leg that failed by its version, with %j', async (inputs, name) => {
    const { code, report } = await runAction(await ran([0, 1], inputs), MERGE);
    expect([code, report.legs[0]]).toMatchObject([1, { outcome: 'failure', name: expect.stringMatching(name) }]);
  });

  test('fails if a leg has no report, also under fail-on: never', async () => {
    const { code, outputs } = await runAction(await ran([1]), { ...MERGE, 'fail-on': 'never' });
    expect([code, outputs.outcome]).toEqual([1, 'failure']);
    expect(outputs.cause).toBe('reports: there is no report for 1 of the 2 legs of build, only for (3.12)');
  });

  test('expects no other leg inside a leg, nor where `strategy` is emptied', async () => {
    const leg = { matrix: { python: '3.12' }, index: 1, total: 2 };
    expect((await runAction(await ran([1]), MERGE, { leg })).code).toBe(0);
    expect((await runAction(await ran([1], { strategy: '' }), MERGE)).code).toBe(0);
  });
});

test.each([
  ['push', '77', 1],
  ['schedule', '76', 1],
  ['workflow_dispatch', '77', 0],
])('on %s, a green report of another commit from run %s gives %i', async (name, run, expected) => {
  const job = repositoryWith({});
  const event = [name, {}];
  await runAction(job, { run: 'true', 'report-file': 'reports/a.json' }, { event, env: { GITHUB_RUN_ID: run } });
  const { code, outputs } = await runAction({ ...job, sha: 'b'.repeat(40) }, MERGE, { event });
  const cause = `reports: reports/a.json is of the commit ${job.sha.slice(0, 7)}, not of bbbbbbb`;
  expect([code, outputs.cause]).toEqual([expected, expected ? cause : '']);
});

test('the recipe "Build each tag in a matrix" does not deploy, and needs no step to notice a lost leg', async () => {
  const { jobs } = parse(/## Build each tag.*?```yaml\n(.*?)```/s.exec(readText('docs/recipes.md'))[1]);
  const [list, build, merge] = ownSteps({ jobs }).map((step) => step.with);
  const commands = ['host', 'arm', 'deploy'].map((tag) => lines('echo', `@tags=${tag}`, tag));
  const project = folderWith({ '.upbuild': `${commands.join('&&\n')}@manual\n` });

  const { outputs } = await runAction(project, list);
  const tags = JSON.parse(outputs[/outputs\.([\w-]+)/.exec(jobs.tags.outputs.tags)[1]]);
  expect([tags, JSON.parse(outputs.tags)]).toEqual([
    ['host', 'arm'],
    ['host', 'arm', 'deploy'],
  ]);

  const codes = [];
  for (const [index, tag] of tags.entries()) {
    await runAction(project, { ...build, select: tag }, { leg: { matrix: { tag }, index, total: tags.length } });
    project.write({ [`legs/upbuild-${index}/upbuild.json`]: project.read('upbuild.json') });
    codes.push((await runAction(project, merge, { env: { GITHUB_JOB: 'report' } })).code);
  }
  expect(codes).toEqual([1, 0]);
});
