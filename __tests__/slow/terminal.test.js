import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { CLI, startCli, upbuild } from '../support/cli.js';
import { cleanEnv, testWith, until } from '../support/process.js';
import { folderWith, lines, REPOSITORY, repositoryWith } from '../support/project.js';

test('--ub-version and --ub-help need no config', async () => {
  const { version } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
  expect((await upbuild(folderWith(), ['--ub-version'])).stdout).toBe(`upbuild ${version}\n`);
  expect((await upbuild(folderWith(), ['--ub-help'])).stdout).toContain('--ub-select=TAGS');
});

test('a flag with no value is refused, and a misspelt one is passed on with a warning', async () => {
  const project = folderWith({ '.upbuild': 'echo' });
  expect(await upbuild(project, ['--ub-select', 'a'])).toMatchObject({
    code: 253,
    stderr: expect.stringContaining('--ub-select=TAGS'),
  });
  expect(await upbuild(project, ['--ub-prnt'])).toMatchObject({
    stdout: '--ub-prnt\n',
    stderr: expect.stringContaining("'--ub-print'"),
  });
});

test('the Actions toolkit is not in the bundle', () => {
  const folder = join(REPOSITORY, 'dist/cli');
  expect(
    readdirSync(folder).filter((file) => /@actions|GITHUB_OUTPUT/.test(readFileSync(join(folder, file), 'utf8'))),
  ).toEqual([]);
});

test('--ub-problems ends with a list to jump through, from where the user is', async () => {
  const log = lines('src/a.c:1:2: warning: w [-Wx]', 'gone.c:5:1: error: lost', 'src/a.c:3:4: error: e');
  const project = repositoryWith({ '.upbuild': 'cat\nlog', log, 'src/a.c': '' });
  const { stdout } = await upbuild(project, ['--ub-problems', '--ub-summary-file=../summary.md'], { cwd: 'src' });
  expect(stdout.split(log)[1]).toBe(
    lines(
      `upbuild: Entering directory \`${project.path('src')}'`,
      'upbuild: error: lost (at gone.c, line 5; no such file is in the repository)',
      'a.c:3:4: error: e',
      'a.c:1:2: warning: w [-Wx]',
    ),
  );
  expect(project.read('summary.md')).toContain('2 errors, 1 warning');
});

describe('on a terminal', () => {
  /** Runs the CLI under a pseudo-terminal, and types `keys` once `cue` has appeared. */
  const DRIVER = `
import os, pty, sys
cue, keys, *command = sys.argv[1:]
pid, fd = pty.fork()
if pid == 0: os.execv(command[0], command)
seen = b''
try:
    while data := os.read(fd, 1024):
        waiting = cue.encode() not in seen
        seen += data
        if waiting and cue.encode() in seen: os.write(fd, keys.encode())
except OSError: pass
print(seen.decode(), 'exit', os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))`;
  const typing = (project, cue, keys, ...args) =>
    spawnSync('python3', ['-c', DRIVER, cue, keys, process.execPath, CLI, ...args], {
      cwd: project.root,
      env: cleanEnv(),
      encoding: 'utf8',
      timeout: 30_000,
    }).stdout;

  testWith('python3')('commands have the terminal, and Ctrl-C ends the chain', () => {
    const project = folderWith({
      '.upbuild': lines('test -t 0 && test -t 1 && echo ready && exec sleep 600', '&&', 'echo', 'second'),
    });
    expect(typing(project, 'ready', '\x03')).toMatch(/^ready\s+\^C exit 255\n$/);
  });

  testWith('python3', 'ps')('a command with a timeout keeps the terminal, and is still ended', () => {
    const project = folderWith({ '.upbuild': 'echo ready > /dev/tty; sleep 600' });
    expect(typing(project, 'ready', '', '--ub-timeout=1s')).toMatch(/^ready.*exit 124/s);
  });

  testWith('python3')('a dialog is asked', () => {
    const inputDialogs = [{ variableName: 'who', message: 'Name', initialInput: 'you' }];
    const project = folderWith({
      'process-palette.json': { commands: [{ action: 'a', command: 'echo hello {who}', inputDialogs }] },
    });
    expect(typing(project, 'Name [you]: ', 'world\n')).toMatch(/hello world\s+exit 0/);
    expect(typing(project, 'Name [you]: ', '\x03')).toMatch(/^Name \[you\]: \^C\s+exit 255/);
  });
});

describe('--ub-completion', () => {
  const project = folderWith({
    '.upbuild': 'true\n@tags=host,hardware,target',
    'bin/upbuild': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"`,
  });
  const shell = (name, script) =>
    execFileSync(name, ['-c', script], {
      cwd: project.root,
      encoding: 'utf8',
      env: { ...cleanEnv(), HOME: project.root, PATH: `${project.path('bin')}:${process.env.PATH}` },
    });

  testWith('bash')('completes flags and tags in bash', () => {
    const complete = (line, ...words) =>
      shell(
        'bash',
        `eval "$(upbuild --ub-completion)"; COMP_LINE='upbuild ${line}'; COMP_POINT=\${#COMP_LINE}; COMP_WORDS=(upbuild ${words.join(' ')}); COMP_CWORD=${words.length}; _upbuild; echo \${COMPREPLY[*]}`,
      );
    expect(complete('--ub-se', '--ub-se')).toBe('--ub-select=\n');
    expect(complete('--ub-select=', '--ub-select', '=')).toBe('host hardware target\n');
    expect(complete('--ub-reject=host,t', '--ub-reject', '=', 'host,t')).toBe('host,target\n');
  });

  testWith('zsh')('completes tags in zsh', () => {
    const script =
      'compdef() { :; }; compadd() { echo $@[-1]; }; source <(upbuild --ub-completion); PREFIX=--ub-select=h; _upbuild';
    expect(shell('zsh', script)).toBe('--ub-select=host\n--ub-select=hardware\n');
  });
});

describe('--ub-watch', () => {
  async function watching(project, body, flags = []) {
    const cli = startCli(project, ['--ub-watch', ...flags]);
    const count = (text) => cli.output().split(text).length - 1;
    try {
      await body(count);
    } finally {
      cli.child.kill('SIGINT');
    }
    expect((await cli.done).code).toBe(255);
    return count;
  }

  test('builds once for a burst of saves, and is blind to what git ignores', async () => {
    const project = repositoryWith({
      '.upbuild': 'cat src/*; mkdir -p out; date > out/x; date > y.o',
      '.gitignore': 'out/\n*.o',
      'src/a': 'first\n',
    });
    const count = await watching(project, async (count) => {
      await until(() => count('watching') === 1);
      project.write({ 'z.o': '' });
      await sleep(700);
      project.write({ 'src/a': 'second\n', 'src/b': 'added\n' });
      await until(() => count('second\nadded\n') === 1);
      await sleep(700);
    });
    expect([count('first'), count('second')]).toEqual([1, 1]);
  });

  test('a save during a build stops it and starts again', async () => {
    const project = repositoryWith({
      '.upbuild': lines('sh', 'build.sh'),
      'build.sh': 'echo slow; sleep 600; touch finished',
    });
    await watching(project, async (count) => {
      await until(() => count('slow') === 1);
      project.write({ 'build.sh': 'echo quick; exit 3' });
      await until(() => count('exit code 3') === 1);
    });
    expect(existsSync(project.path('finished'))).toBe(false);
  });

  test('the reports that it saves do not start another build', async () => {
    const flags = ['report', 'sarif', 'code-quality', 'summary', 'patch'].map((kind) => `--ub-${kind}-file=${kind}`);
    const rest = async (count) => {
      await until(() => count('watching') > 0);
      await sleep(1000);
    };
    const project = repositoryWith({ '.upbuild': 'echo built; true' });
    const count = await watching(project, rest, flags);
    expect(existsSync(project.path('code-quality'))).toBe(true);
    expect(count('changed')).toBe(0);
  });

  test('a build that writes a file that git does not ignore comes to rest', async () => {
    const count = await watching(repositoryWith({ '.upbuild': 'echo built; echo $$ > stamp' }), async (count) => {
      await until(() => count('watching') > 0);
      await sleep(3000);
    });
    expect(count('built')).toBeLessThanOrEqual(3);
  });
});
