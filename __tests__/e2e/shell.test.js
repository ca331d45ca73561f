import { expect, test } from '@jest/globals';
import { upbuild } from '../support/cli.js';
import { folderWith, lines } from '../support/project.js';
import { runAction } from '../support/runner.js';

test.each([
  ['bash', 'failure', ''],
  ['sh', 'success', 'after the pipe'],
])('a pipe whose first command fails is, under shell: %s, a %s', async (shell, outcome, printed) => {
  const { report, stdout } = await runAction(folderWith(), {
    shell,
    run: 'false | true\necho after the pipe >said; cat said',
  });
  expect(report.outcome).toBe(outcome);
  expect(/^after the pipe$/m.exec(stdout)?.[0] ?? '').toBe(printed);
});

test('sh stops at the first line that fails', async () => {
  const { code, stdout } = await upbuild(folderWith(), [
    '--ub-shell=sh',
    '--ub-run=echo "$1"\n(exit 3)\necho no',
    'a b',
  ]);
  expect([code, stdout]).toEqual([3, 'a b\n']);
});

test('PowerShell gets a script file that stops at errors, with values in variables', async () => {
  const project = folderWith({
    'bin/pwsh': lines('#!/bin/sh', 'cat "$6"; echo; echo "$UPBUILD_VALUE_1"'),
    'a;b.c': '',
  });
  const flags = ['--ub-shell=pwsh', '--ub-files=*.c', '--ub-run=cc {FILE_ACTIVE_NAME}'];
  const { stdout } = await upbuild(project, flags, { env: { PATH: `${project.path('bin')}:${process.env.PATH}` } });
  expect(stdout).toMatch(
    /^\uFEFF\$ErrorActionPreference = 'Stop'\ncc \$\{env:\w+\}\n.*exit \$LASTEXITCODE.*\na;b\.c\n$/,
  );
});

test.each([
  ['cmd', 253, 'only for Windows'],
  ['powershell', 252, 'powershell: command not found (install PowerShell, or set shell'],
])('shell: %s says why it cannot run here', async (shell, exitCode, message) => {
  const { code, stderr } = await upbuild(folderWith(), [`--ub-shell=${shell}`, '--ub-run=exit'], { env: { PATH: '' } });
  expect([code, stderr]).toEqual([exitCode, expect.stringContaining(message)]);
});
