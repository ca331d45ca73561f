import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { parse } from 'yaml';
import { startApi } from '../support/api.js';
import { filesIn, ownSteps, readText } from '../support/documents.js';
import { cleanEnv, startNode, testWith } from '../support/process.js';
import { places, REPOSITORY, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

/** Runs an example as its own workflow does, and returns what each leg annotated. */
async function runWorkflow(example) {
  const project = repositoryWith({});
  cpSync(join(REPOSITORY, 'examples', example), project.root, { recursive: true });
  const workflow = parse(readText(filesIn(`examples/${example}`, /workflows\/.*\.yml$/)[0]));
  const [{ with: inputs = {} }] = ownSteps(workflow);
  const legs = [];
  for (const tag of Object.values(workflow.jobs)[0].strategy?.matrix.tag ?? [undefined]) {
    const api = await startApi();
    const { code, summary } = await runAction(project, { ...inputs, ...(tag && { select: tag }) }, { api });
    legs.push({ code, summary, annotated: places(api.checkRuns[0].annotations) });
  }
  return legs;
}

testWith('cc', 'make')('c-firmware passes on the host, and maps the warnings of its outfile to a pass', async () => {
  expect(await runWorkflow('c-firmware')).toMatchObject([
    { code: 0, annotated: [] },
    { code: 0, annotated: ['src/uart.c:6'], summary: expect.stringContaining('exit code 1 → 0') },
  ]);
});

testWith('node')("atom-build's patterns find the broken link and the doubled word", async () => {
  expect(await runWorkflow('atom-build')).toMatchObject([
    { code: 1, annotated: ['docs/index.md:5', 'docs/setup.md:3'] },
  ]);
});

testWith('npm')('no-config is detected, and its crash is placed', async () => {
  expect(await runWorkflow('no-config')).toMatchObject([{ code: 1, annotated: ['src/prices.js:3'] }]);
});

testWith('npm')("the README's demo shows the annotation and the summary", async () => {
  const { code, stdout } = await startNode(['examples/demo.js'], { cwd: REPOSITORY, env: cleanEnv() }).done;
  expect(code).toBe(0);
  expect(stdout).toMatch(/^::error .*file=src\/prices\.js,line=3.*^## ❌ Build failed: 1 error$/ms);
});
