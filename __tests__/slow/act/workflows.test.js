import { expect } from '@jest/globals';
import { testWith } from '../../support/process.js';
import { lines, repositoryWith } from '../../support/project.js';
import { runWorkflow, workflowIn } from './engine.js';

const test = testWith('act-engine', 'gcc', 'make');

const GOOD = lines('int main(void) {', '  return 0;', '}');
const BAD = lines('int main(void) {', '  return total;', '}');
/** act's mark for a workflow command that it does not know. */
const UNKNOWN_COMMAND = '❓';

const README_WORKFLOW = workflowIn('README.md', 'on: pull_request');
const MATRIX_WORKFLOW = workflowIn('docs/recipes.md', 'mode: list');

test("the README's workflow is green on a sound project", async () => {
  const project = repositoryWith({ Makefile: 'app: main.c\n\tgcc main.c -o app\n', 'main.c': GOOD });
  const { code, terminal } = await runWorkflow(project, README_WORKFLOW);
  expect([code, terminal]).toEqual([0, expect.stringContaining('gcc main.c -o app')]);
  expect(terminal).not.toContain(UNKNOWN_COMMAND);
});

test("the README's workflow ends with the problems and the cause, in plain lines", async () => {
  const project = repositoryWith({ Makefile: 'app: main.c\n\tgcc main.c -o app\n', 'main.c': GOOD });
  project.commit({ 'main.c': BAD });
  const { code, terminal, linesOf } = await runWorkflow(project, README_WORKFLOW);
  const shown = linesOf(/build/);
  const last = shown.slice(shown.findLastIndex((line) => line.includes('::error')) + 1);
  expect(code).toBe(1);
  expect(last).toContainEqual(expect.stringMatching(/^main\.c:2:10: error: 'total' undeclared/));
  expect(last).toContainEqual(expect.stringMatching(/^upbuild: cause: .*'total' undeclared/));
  expect(terminal).not.toContain(UNKNOWN_COMMAND);
});

const TAGGED = {
  '.upbuild': lines(
    ...['gcc -c host.c', '@tags=host', '&&'],
    ...['gcc -c target.c', '@tags=target', '&&'],
    ...['echo deploying', '@tags=deploy', '@manual'],
  ),
  'host.c': GOOD,
  'target.c': GOOD,
};

test('the matrix by tag runs no manual command, and its merge is green', async () => {
  const { code, terminal, linesOf } = await runWorkflow(repositoryWith(TAGGED), MATRIX_WORKFLOW);
  expect([code, linesOf(/\/build/).filter((line) => line.includes('Job succeeded')).length]).toEqual([0, 2]);
  expect(linesOf(/\/build/).join('\n')).not.toContain('deploying');
  expect(linesOf(/report/)).toContainEqual(expect.stringContaining('Job succeeded'));
  expect(terminal).not.toContain(UNKNOWN_COMMAND);
});

test('a merge names the failed leg by the matrix that the runner filled in', async () => {
  const { code, linesOf } = await runWorkflow(repositoryWith({ ...TAGGED, 'target.c': BAD }), MATRIX_WORKFLOW);
  expect(code).toBe(1);
  expect(linesOf(/report/)).toContainEqual(expect.stringMatching(/^target\.c:2:10: error: 'total' undeclared/));
  expect(linesOf(/report/)).toContainEqual(expect.stringMatching(/^upbuild: .*build \(target, /));
});

test('act does not count the legs, so a merge says that it cannot tell whether one is missing', async () => {
  const losesLeg = MATRIX_WORKFLOW.replace(/- if: .*/, "- if: matrix.tag == 'host'");
  const { linesOf } = await runWorkflow(repositoryWith(TAGGED), losesLeg);
  expect(linesOf(/report/)).toContainEqual(expect.stringMatching(/warning: .*does not count the legs/));
});
