import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT } from '../corpus/cases.js';
import { LOG, SAMPLES } from '../results/samples.js';
import { upbuildReport } from '../support/cli.js';
import { folderWith, repositoryWith } from '../support/project.js';

/** Runs a command that writes the sample's result files and ends as its tool did. */
async function replay(sample, { printsLog = false, args = [] } = {}) {
  const project = repositoryWith(sample.files);
  const recorded = readdirSync(sample.folder, { recursive: true })
    .filter((file) => statSync(join(sample.folder, file)).isFile())
    .map((file) => [file, readFileSync(join(sample.folder, file), 'utf8').replaceAll(ROOT, project.root)]);
  const { root } = folderWith(Object.fromEntries(recorded));
  // The files are written in the order in which the sample lists them.
  const copy = `cp -R '${root}/.' . && touch -c ${sample.keep.map((file) => `'${file}'`).join(' ')}`;
  const run = `${copy} && ${printsLog ? `cat ${LOG} && ` : ''}exit ${sample.passes ? 0 : 1}`;
  const { report } = await upbuildReport(project, [`--ub-run=${run}`, ...args]);
  return report;
}

function expectProblems({ problems, warnings }, sample) {
  const rows = problems.map(({ severity, file, line, message }) => [
    severity,
    file ? `${file}:${line}` : 'nowhere',
    message,
  ]);
  const expected = sample.expect.map(([severity, place, message]) => [
    expect.stringMatching(severity),
    place,
    expect.stringMatching(new RegExp(message, 's')),
  ]);
  expect(rows).toEqual(expect.arrayContaining(expected));
  expect([rows.length, warnings]).toEqual([expected.length, []]);
}

const WITH_TESTS = SAMPLES.filter(({ tests }) => tests);
const LINTERS = SAMPLES.filter(({ tests }) => !tests).flatMap((sample) =>
  sample.keep.map((file) => ({ ...sample, file })),
);

test.each(WITH_TESTS)('the tests of $name are found, counted and placed with no input', async (sample) => {
  const report = await replay(sample);
  expectProblems(report, sample);
  expect(report.tests).toEqual(sample.tests);
});

test.each(WITH_TESTS.filter(({ command }) => command))(
  'what the log of $name has too is one problem',
  async (sample) => {
    expectProblems(await replay(sample, { printsLog: true }), sample);
  },
);

test.each(LINTERS)('$file of $name is read when it is named', async (sample) => {
  const report = await replay(sample, { args: [`--ub-result-files=${sample.file}`] });
  expectProblems(report, sample);
  expect(report.tests).toBeUndefined();
});

test.each(['lint.sarif', 'lint.json'])("the fixes in Ruff's %s are kept", async (file) => {
  const sample = SAMPLES.find(({ name }) => name === 'ruff');
  const { problems } = await replay(sample, { args: [`--ub-result-files=${file}`] });
  expect(problems).toMatchObject([
    { code: 'F401', column: 8, endColumn: 9, fix: { edits: [{ before: 'import os\n', after: '' }] } },
    { code: 'F541', fix: { edits: [{ after: '    return "10 € for", "three", persons\n' }] } },
    { code: 'F821' },
  ]);
});
