import { renameSync, rmSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../support/cli.js';
import { folderWith, lines, numbered, places, repositoryWith } from '../support/project.js';

const RUN = '--ub-run=cat log';
const NEW = [RUN, '--ub-baseline=base.json', '--ub-filter=new'];
const SOURCES = { 'a.c': numbered(9), 'b.c': numbered(9) };

async function withBaseline(log, make = folderWith) {
  const project = make({ ...SOURCES, log: lines(...log) });
  await upbuild(project, [RUN, '--ub-report-file=base.json']);
  return project;
}

async function reportOn(project, log, args = NEW) {
  project.write({ log: lines(...log) });
  return (await upbuildReport(project, args)).report;
}

describe('a report as the baseline', () => {
  test('marks the problems, and with no filter hides none', async () => {
    const project = await withBaseline(['a.c:1:1: warning: old', 'a.c:2:1: warning: gone']);
    const report = await reportOn(project, ['a.c:5:1: warning: old', 'a.c:6:1: warning: fresh'], NEW.slice(0, 2));
    expect(report.problems.map((problem) => problem.new)).toEqual([true, false]);
    expect(report.baseline).toEqual({ source: 'base.json', new: 1, fixed: 1 });
  });

  test('gates the CLI, which says what it found', async () => {
    const project = await withBaseline(['a.c:1:1: warning: old']);
    const gate = () => upbuild(project, [...NEW, '--ub-fail-on=warning']);
    expect(await gate()).toMatchObject({ code: 0, stderr: 'upbuild: 0 new problems, 0 fixed, against base.json\n' });
    project.write({ log: lines('b.c:1:1: warning: old') });
    expect((await gate()).code).toBe(1);
  });

  test('overlooks numbers, absolute folders and the kind of quotation marks', async () => {
    const project = await withBaseline(['a.c:1:1: warning: ‘f’ from /ci/work/x.h takes 95 bytes']);
    const report = await reportOn(project, ["a.c:1:1: warning: 'f' from /me/x.h takes 97 bytes"]);
    expect(report.problems).toEqual([]);
  });

  test('follows a rename that no diff shows, but not into a file that had problems', async () => {
    const project = await withBaseline(['a.c:1:1: warning: one', 'b.c:1:1: warning: two']);
    renameSync(project.path('a.c'), project.path('c.c'));
    expect((await reportOn(project, ['c.c:1:1: warning: one', 'b.c:1:1: warning: two'])).problems).toEqual([]);
    const moved = await reportOn(project, ['b.c:2:1: warning: one', 'b.c:1:1: warning: two']);
    expect(places(moved.problems)).toEqual(['b.c:2']);
  });

  test('does not take an edited file for a deleted one', async () => {
    const project = await withBaseline(['a.c:1:1: warning: one'], repositoryWith);
    rmSync(project.path('a.c'));
    project.write({ 'b.c': numbered(10) });
    expect(places((await reportOn(project, ['b.c:10:1: warning: one'])).problems)).toEqual(['b.c:10']);
  });

  test('is whole even if it was filtered itself', async () => {
    const project = await withBaseline(['a.c:1:1: warning: old']);
    await upbuild(project, [...NEW, '--ub-report-file=base.json']);
    expect(JSON.parse(project.read('base.json'))).toMatchObject({ problems: [], filtered: 1 });
    expect(await reportOn(project, ['a.c:1:1: warning: old'])).toMatchObject({ problems: [], warnings: [] });
  });

  test('matches a problem whose message held a secret', async () => {
    const project = folderWith({ ...SOURCES, log: lines('a.c:1:1: warning: hunter-two is weak') });
    const secret = '--ub-env=PASSWORD=hunter-two';
    await upbuild(project, [RUN, secret, '--ub-report-file=base.json']);
    expect((await upbuildReport(project, [...NEW, secret])).report.baseline).toMatchObject({ new: 0, fixed: 0 });
  });

  test.each([
    ['missing', {}, 'there is no file base.json'],
    ['damaged', { 'base.json': '{"version": 1, "prob' }, 'damaged'],
    ['newer', { 'base.json': { version: 2 } }, 'newer'],
  ])('that is %s leaves the changed lines, and a word on why', async (_, files, why) => {
    const project = repositoryWith({ ...SOURCES, ...files });
    project.write({ 'a.c': numbered(10), log: lines('a.c:1:1: warning: w', 'a.c:10:1: warning: w') });
    const { report, stderr } = await upbuildReport(project, NEW);
    expect(places(report.problems)).toEqual(['a.c:10']);
    expect(stderr).toMatch(new RegExp(`no baseline.*${why}`));
  });
});

describe('ignoring', () => {
  const FILES = {
    'app/a.c': numbered(3),
    'app/gen/x.pb.c': numbered(3),
    'app/vendor/v.c': numbered(3),
    'app/vendor/mine.c': numbered(3),
  };
  const LOG = lines(
    'a.c:1:1: warning: w [-Wdeprecated-copy]',
    'a.c:2:1: warning: w [-Wshadow]',
    'gen/x.pb.c:1:1: warning: w',
    'vendor/v.c:1:1: error: e',
    'vendor/mine.c:1:1: warning: w',
  );
  const run = (script, ...args) =>
    upbuildReport(repositoryWith({ ...FILES, 'app/log': LOG }), [`--ub-run=${script}`, ...args], { cwd: 'app' });
  const PATHS = ['./vendor/', '**/*.pb.c', '!vendor/mine.c'].map((glob) => `--ub-ignore-paths=${glob}`);

  test('goes by globs from the working folder and by rule codes, and counts', async () => {
    const { report, code } = await run('cat log', ...PATHS, '--ub-ignore-rules=-Wdep*,-Wsha', '--ub-fail-on=error');
    expect(places(report.problems)).toEqual(['app/a.c:2', 'app/vendor/mine.c:1']);
    expect([code, report.ignored, report.filtered]).toEqual([0, 3, 0]);
  });

  test("never hides a failed command's error", async () => {
    const { report } = await run('cat log; exit 1', '--ub-ignore-paths=**');
    expect([places(report.problems), report.ignored]).toEqual([['app/vendor/v.c:1'], 4]);
  });
});

test("GitLab's report has every placed problem, with SARIF's fingerprints", async () => {
  const log = lines(
    'a.c:4:1: warning: twin [-Wx]',
    'a.c:2:1: warning: twin [-Wx]',
    'b.c:1:1: error: e',
    'gone.c:1:1: error: e',
  );
  const project = folderWith({ ...SOURCES, log });
  await upbuild(project, [RUN, '--ub-code-quality-file=out/quality.json', '--ub-sarif-file=out/s.sarif']);
  const items = JSON.parse(project.read('out/quality.json'));
  expect(items).toMatchObject([
    { description: 'e', check_name: 'gcc', severity: 'critical', location: { path: 'b.c', lines: { begin: 1 } } },
    { description: 'twin', check_name: '-Wx', severity: 'minor', location: { path: 'a.c', lines: { begin: 4 } } },
    { location: { lines: { begin: 2 } } },
  ]);
  const fingerprints = items.map(({ fingerprint }) => fingerprint);
  expect(new Set(fingerprints).size).toBe(3);
  const { results } = JSON.parse(project.read('out/s.sarif')).runs[0];
  expect(results.map(({ partialFingerprints }) => partialFingerprints['upbuild/v1'])).toEqual(fingerprints);
});
