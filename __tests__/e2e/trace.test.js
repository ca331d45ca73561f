import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { upbuild, upbuildReport } from '../support/cli.js';
import { lines, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const project = repositoryWith({
  'a.c': '\n',
  '.upbuild': './tool\n',
  tool: lines('#!/bin/sh', 'echo "a.c:1:1: error: late-secret refused"', 'echo "::add-mask::late-secret"', 'exit 3'),
});
const TRACED = 'report: failure, 1 problems; the cause: a.c:1:1: *** refused';
const without = (text, prefix) => text.split('\n').filter((line) => !line.startsWith(prefix));

describe('the trace', () => {
  test('--ub-debug prints it on stderr, without a secret that was masked after it was printed', async () => {
    const { stderr, code } = await upbuild(project, ['--ub-debug'], {
      env: { GITHUB_API_URL: (await startApi()).url },
    });
    expect(stderr).toContain(`upbuild: debug: ${TRACED}`);
    expect(stderr).not.toContain('late-secret');
    expect(code).toBe(3);
  });

  test('--ub-debug changes nothing else', async () => {
    const env = { GITHUB_API_URL: (await startApi()).url };
    const plain = await upbuildReport(project, [], { env });
    const traced = await upbuildReport(project, ['--ub-debug'], { env });
    expect(traced.stdout).toBe(plain.stdout);
    expect(without(traced.stderr, 'upbuild: debug: ')).toEqual(plain.stderr.split('\n'));
    expect(traced.report.problems).toEqual(plain.report.problems);
  });

  test('only a debug run of the Action prints it, as ::debug:: lines', async () => {
    const plain = await runAction(project, {}, { api: await startApi() });
    const traced = await runAction(project, {}, { api: await startApi(), env: { RUNNER_DEBUG: '1' } });
    expect(plain.stdout).not.toContain('::debug::');
    expect(traced.stdout).toContain(`\n::debug::${TRACED}\n`);
    expect(traced.stdout).not.toMatch(/^::debug::.*late-secret/m);
    expect(traced.report.problems).toEqual(plain.report.problems);
  });
});
