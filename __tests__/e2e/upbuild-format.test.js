import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../support/cli.js';
import { folderWith, lines, places } from '../support/project.js';

const withConfig = (...config) => folderWith({ '.upbuild': lines(...config) });
const SHOW = ['printf', '[%s]'];
const entering = (folder) => `upbuild: Entering directory \`${folder}'\n`;

describe('arguments', () => {
  test.each([
    [[], '[a b][x][--]'],
    [['y', 'z z'], '[a b][y][z z]'],
    [['--'], '[a b][x][--]'],
    [['---'], '[a b]'],
    [['---', 'y'], '[a b][y]'],
    [['--', '--'], '[a b][--]'],
    [['--', '--ub-print'], '[a b][--ub-print]'],
    [['--help', '--ub-print'], '[a b][--help][--ub-print]'],
  ])('%j', async (args, stdout) => {
    expect(await upbuild(withConfig(...SHOW, 'a b', '--', 'x', '--'), args)).toEqual({ code: 0, stdout, stderr: '' });
  });

  test('are appended where there is no --, in every command', async () => {
    const { stdout } = await upbuild(withConfig(...SHOW, 'a', '&&', ...SHOW, '--', 'b'), ['c']);
    expect(stdout).toBe('[a][c][c]');
  });

  test('keep their white space, # and @, while directives lose theirs', async () => {
    const project = withConfig(
      '# note',
      ...SHOW,
      '',
      ' a ',
      'b # c',
      '@args.rsp',
      '@scope/pkg',
      ' @tags = x ',
      ' && ',
      ...SHOW,
      'd',
    );
    expect(await upbuild(project, ['--ub-select=x'])).toEqual({
      code: 0,
      stdout: '[ a ][b # c][@args.rsp][@scope/pkg]',
      stderr: '',
    });
  });

  test("white space around the program's name is dropped", async () => {
    expect((await upbuild(withConfig(' printf \t', '[%s]', 'a '))).stdout).toBe('[a ]');
  });

  test('white space that ends an argument, which nobody can see, is kept with a warning', async () => {
    const { stdout, stderr } = await upbuild(withConfig(...SHOW, 'all '));
    expect(stdout).toBe('[all ]');
    expect(stderr).toMatch(/^\.upbuild:3: warning: the white space/);
  });

  test('a near miss of a directive is passed on with a warning', async () => {
    const { stdout, stderr } = await upbuild(withConfig(...SHOW, '@tag=x'));
    expect(stdout).toBe('[@tag=x]');
    expect(stderr).toMatch(/^\.upbuild:3: warning: .*@tags=/);
  });

  test('one line with spaces goes to the shell, unless it names a program', async () => {
    const project = folderWith({
      '.upbuild': lines('echo a | tr a b; printf "[%s]"', '&&', './my tool'),
      'my tool': '#!/bin/sh\necho "ran $1"',
    });
    expect((await upbuild(project, ['$x; y'])).stdout).toBe('b\n[$x; y]ran $x; y\n');
  });

  test.each([
    ['a BOM and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('survive %s', async (_, encode) => {
    expect((await upbuild(folderWith({ '.upbuild': encode('printf\n[%s]\ncafé €') }))).stdout).toBe('[café €]');
  });
});

describe('tags', () => {
  const project = withConfig(
    ...['echo', 'tests', '@tags=host', '&&', 'echo', 'cross', '@tags=target', '&&'],
    ...['echo', 'install', '@tags=release,host', '@manual', '&&', 'echo', 'never', '@tags=off', '@disable'],
  );

  test.each([
    [[], 'tests cross'],
    [['--ub-select=host'], 'tests install'],
    [['--ub-select=target,release'], 'cross install'],
    [['--ub-select=target', '--ub-select=release'], 'cross install'],
    [['--ub-reject=host'], 'cross'],
    [['--ub-select=host', '--ub-reject=release'], 'tests'],
    [['--ub-reject=host', '--ub-select=host'], 'tests install'],
    [['--ub-select=host', '--ub-reject=host'], 'cross'],
  ])('%j runs %s', async (args, ran) => {
    expect((await upbuild(project, args)).stdout).toBe(lines(...ran.split(' ')));
  });

  test('an unknown tag fails with the list and a suggestion, but rejecting one only warns', async () => {
    expect(await upbuild(project, ['--ub-select=host,traget'])).toEqual({
      code: 255,
      stdout: '',
      stderr: "upbuild: unknown tag 'traget' (did you mean 'target'?); the tags are: host, target, release\n",
    });
    expect(await upbuild(project, ['--ub-reject=nope'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('warning'),
    });
  });

  test.each(['--ub-select=off', '--ub-reject=host,target'])('%s leaves nothing, which is a failure', async (flag) => {
    expect(await upbuild(project, [flag])).toMatchObject({ code: 255, stdout: '' });
  });

  test('a selection that its rejections cancel draws a warning', async () => {
    const project = withConfig('false', '@tags=a', '&&', 'true');
    const { code, stderr } = await upbuild(project, ['--ub-select=a', '--ub-reject=a']);
    expect([code, stderr]).toEqual([0, expect.stringContaining('warning: no selected tag is left')]);
  });

  test('--ub-list shows each with its commands and their place', async () => {
    expect((await upbuild(project, ['--ub-list'])).stdout).toBe(
      lines(
        ...['host', '    echo tests  (.upbuild:1, default)', '    echo install  (.upbuild:9, manual)'],
        ...['target', '    echo cross  (.upbuild:5, default)', 'release', '    echo install  (.upbuild:9, manual)'],
      ),
    );
  });
});

describe('exit codes', () => {
  const failing = ['sh', '-c', 'exit 3', '&&', 'sh', '-c', 'echo second; exit 4'];

  test('the chain stops at the first failure, unless it is to keep going', async () => {
    const { code, report } = await upbuildReport(withConfig(...failing));
    expect([code, report.commands.map(({ status }) => status)]).toEqual([3, ['failed', 'not-run']]);
    expect(await upbuild(withConfig(...failing), ['--ub-keep-going'])).toMatchObject({ code: 3, stdout: 'second\n' });
  });

  test.each([
    ['exit 1', '1=>0', 0],
    ['exit 1', ' 1 => 2 , 2=>0', 2],
    ['exit 0', '0=>5', 5],
    ['exit 1', '1=>256', 1],
    ['kill -TERM $$', '-15=>0', 0],
    ['kill -TERM $$', '1=>0', 241],
  ])('%s with @retmap=%s gives %d', async (script, map, code) => {
    expect((await upbuild(withConfig('sh', '-c', script, `@retmap=${map}`))).code).toBe(code);
  });

  test.each([
    [['echo', '@retmap=1=0'], 253, ".upbuild:2: Unable to parse '@retmap=1=0'"],
    [['echo', '&&', '@tags=a'], 253, '.upbuild:3: this command has no program'],
    [['# nothing'], 253, '.upbuild:1: the file has no command'],
    [['echo', '@---'], 253, '.upbuild:2: @--- closes the header'],
    [['echo', '@cd=nope'], 251, ".upbuild:2: the working folder 'nope' does not exist"],
    [['echo', '@mkdir=.upbuild/x'], 251, '.upbuild:2: Failed to create directory .upbuild/x'],
    [['echo', '@env=nope'], 253, '.upbuild:2: Failure handling @env=nope: path not found'],
    [['no-such-tool', 'x'], 252, 'no-such-tool: command not found'],
    [['no-such-tool x'], 252, 'no-such-tool: command not found'],
    [['./.upbuild'], 252, './.upbuild: cannot be run: permission denied'],
  ])('%j gives %d and one line', async (config, code, message) => {
    const result = await upbuild(withConfig(...config));
    expect(result).toMatchObject({ code, stdout: '' });
    expect(result.stderr.split('\n')).toEqual([expect.stringContaining(message), '']);
  });

  test('no config at all gives 1', async () => {
    expect(await upbuild(folderWith())).toMatchObject({ code: 1, stderr: expect.stringContaining('no config found') });
  });

  test('a config of 1 MiB is read, and a larger one refused', async () => {
    const sized = (bytes) => folderWith({ '.upbuild': 'true\n#'.padEnd(bytes, 'x') });
    expect((await upbuild(sized(2 ** 20))).code).toBe(0);
    expect(await upbuild(sized(2 ** 20 + 1))).toMatchObject({ code: 253, stderr: expect.stringContaining('1 MiB') });
  });
});

describe('folders', () => {
  const config = ['pwd', '@cd=out/x', '@mkdir=out/x', '&&', 'pwd'];

  test('the search goes upward, and each change of folder is announced', async () => {
    const { root, path, ...project } = folderWith({ '.upbuild': lines(...config), 'src/a.c': '' });
    expect((await upbuild({ path, ...project }, [], { cwd: 'src' })).stdout).toBe(
      `${entering(root)}${entering(path('out/x'))}${path('out/x')}\n${entering(root)}${root}\n`,
    );
  });

  test('@quiet announces nothing', async () => {
    const project = withConfig(...config, '@quiet');
    expect((await upbuild(project)).stdout).toBe(lines(project.path('out/x'), project.root));
  });

  test('--ub-print runs and creates nothing', async () => {
    const project = withConfig(...config, '--', '-P');
    expect((await upbuild(project, ['--ub-print'])).stdout).toBe(
      lines(`# cd '${project.path('out/x')}'`, 'pwd', `# cd '${project.root}'`, 'pwd -P'),
    );
    expect(existsSync(project.path('out'))).toBe(false);
  });
});

describe('@outfile', () => {
  test('is printed and matched after a failure, whatever its encoding', async () => {
    const project = folderWith({
      '.upbuild': lines('sh', '-c', 'cp made log.txt; printf first; exit 2', '@cd=sub', '@outfile log.txt'),
      'sub/made': Buffer.from('\uFEFFa.c:1:1: error: größe\r\n', 'utf16le'),
      'sub/a.c': 'x',
    });
    const { code, stdout, stderr, report } = await upbuildReport(project);
    expect([code, stderr, places(report.problems)]).toEqual([2, '', ['sub/a.c:1']]);
    expect(stdout).toContain('first\na.c:1:1: error: größe\r\n');
  });

  test('one that is a FIFO is not waited for', async () => {
    expect((await upbuild(withConfig('mkfifo', 'f', '@outfile=f'))).stderr).toBe(
      'Unable to read @outfile=f: it is not a file\n',
    );
  });

  test('a missing or untouched one is mentioned, and the exit code stands', async () => {
    const project = folderWith({
      '.upbuild': lines('true', '@outfile=none', '&&', 'true', '@outfile=old'),
      old: 'text\n',
    });
    const { code, stdout, stderr } = await upbuild(project);
    expect([code, stdout]).toEqual([0, 'text\n']);
    expect(stderr).toMatch(/^Unable to read @outfile=none.*\n.*old may be stale/);
  });
});

describe('@env', () => {
  const echo = ['sh', '-c', 'echo "$A/$B"'];

  test('the header is for all, a later file wins, and the flag wins over both', async () => {
    const project = folderWith({
      '.upbuild': lines('@env=all', '@---', '@env=one', ...echo, '&&', ...echo),
      '.upbuild.env': 'B=unused',
      all: lines('# note', 'export A="a $OUTER" # note', "B='$A'"),
      one: 'B=$A too',
    });
    expect((await upbuild(project, [], { env: { A: 'old', OUTER: 'o' } })).stdout).toBe('a o/a o too\na o/$A\n');
    expect((await upbuild(project, ['--ub-env=A=1', '--ub-env=B=2'])).stdout).toBe('1/2\n1/2\n');
  });

  test('.upbuild.env is the default, and a file is read just before it is needed', async () => {
    const project = folderWith({
      '.upbuild': lines('echo B=b > late', '&&', ...echo, '@env=late'),
      '.upbuild.env': 'A=a',
    });
    expect((await upbuild(project)).stdout).toBe('a/b\n');
    expect((await upbuild(project, ['--ub-no-env'])).stdout).toBe('/b\n');
  });

  test('a line that cannot be read is named', async () => {
    const project = folderWith({ '.upbuild': 'true', '.upbuild.env': lines('A=1', 'oops') });
    expect(await upbuild(project)).toMatchObject({ code: 253, stderr: '.upbuild.env:2: expected NAME=value\n' });
  });
});

describe('nested upbuild', () => {
  test('searches from the parent with its own selection, into the same report', async () => {
    const project = folderWith({
      '.upbuild': lines('echo', 'link', '@tags=link', '&&', 'echo', 'other'),
      'a/b/.upbuild': lines('upbuild', '--ub-select=link', '@tags=mine', '&&', 'echo', 'back', '@tags=mine'),
    });
    const { stdout, report } = await upbuildReport(project, ['--ub-select=mine', 'x'], { cwd: 'a/b' });
    expect(stdout).toBe(
      `${entering(project.path('a'))}${entering(project.root)}link x\n${entering(project.path('a/b'))}back x\n`,
    );
    expect(report.commands.map(({ name, status }) => `${name}: ${status}`)).toEqual([
      'echo link x: passed',
      'echo other x: skipped',
      'echo back x: passed',
    ]);
  });

  test("gets the command's @env, and its result goes through @retmap", async () => {
    const project = folderWith({
      '.upbuild': lines('@quiet', 'upbuild', '@cd=sub', '@env=env', '@retmap=7=>0'),
      'sub/.upbuild': 'echo $A; exit 7',
      env: 'A=a',
    });
    expect(await upbuild(project)).toEqual({ code: 0, stdout: 'a\n', stderr: '' });
  });

  test('a flag that only the whole run can honour is refused', async () => {
    const { code, stderr } = await upbuild(withConfig('upbuild', '--ub-fail-on=warning'));
    expect([code, stderr]).toEqual([253, expect.stringMatching(/^\.upbuild:1: --ub-fail-on is for the whole run/)]);
  });

  test('a cycle is refused with its chain', async () => {
    const project = folderWith({ '.upbuild': lines('upbuild', '@cd=a'), 'a/.upbuild': 'upbuild' });
    expect(await upbuild(project)).toMatchObject({
      code: 253,
      stderr: expect.stringContaining('.upbuild -> a/.upbuild -> .upbuild'),
    });
  });

  test.each([
    [32, 0],
    [33, 253],
  ])('%d levels give %d', async (levels, code) => {
    const files = Array.from({ length: levels + 1 }, (_, depth) => [
      `${'d/'.repeat(depth)}.upbuild`,
      depth ? 'upbuild' : 'true',
    ]);
    expect((await upbuild(folderWith(Object.fromEntries(files)), [], { cwd: 'd/'.repeat(levels) })).code).toBe(code);
  });
});

describe('--ub-add', () => {
  test('creates the file, and copes with a missing last newline', async () => {
    const project = folderWith();
    await upbuild(project, ['--ub-add', 'make', '-j8']);
    expect(project.read('.upbuild')).toBe('make\n-j8\n');
    project.write({ '.upbuild': 'make' });
    await upbuild(project, ['--ub-add', 'echo', 'a b']);
    expect(project.read('.upbuild')).toBe('make\n&&\necho\na b\n');
  });

  test("keeps to the file's encoding", async () => {
    const project = folderWith({ '.upbuild': Buffer.from('\uFEFFtrue\r\n', 'utf16le') });
    await upbuild(project, ['--ub-add', 'pwd']);
    expect(readFileSync(project.path('.upbuild'), 'utf16le')).toBe('\uFEFFtrue\r\n&&\r\npwd\r\n');
  });

  test.each([
    [[], 250],
    [['echo', '#x'], 253],
  ])('refuses %j with %d', async (words, code) => {
    const project = folderWith();
    expect([(await upbuild(project, ['--ub-add', ...words])).code, existsSync(project.path('.upbuild'))]).toEqual([
      code,
      false,
    ]);
  });
});
