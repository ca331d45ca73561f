import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { loadCases } from '../corpus/cases.js';
import { startApi } from '../support/api.js';
import { upbuild } from '../support/cli.js';
import { lineDiff, printing, runScript } from '../support/fixes.js';
import { folderWith, lines, numbered, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

const FILES = { 'a.c': numbered(20) };
const DIFF = lineDiff('a.c', 7, 'line 7', 'seven');
const FIXED = numbered(20).replace('line 7', 'seven');
const GENERATE = `printf '${FIXED}' > a.c`;

const told = (problems) => problems.map(({ severity, line, fix }) => `${severity} ${line}${fix ? ' with a fix' : ''}`);

describe('a hunk', () => {
  const project = repositoryWith({
    ...FILES,
    twice: 'x\nx\n',
    Makefile: numbered(5),
    'expected.txt': 'a\n',
    'actual.txt': 'b\n',
  });
  const error = 'a.c:2:1: error: broken';
  const assertion = ['--- expected', '+++ actual', '@@ -7 +7 @@', '-line 7', '+seven'];

  test.each([
    ["is the error of a formatter's failure", printing(DIFF), ['error 7 with a fix']],
    ['is that under make too', printing([...DIFF, 'make: *** [Makefile:2: lint] Error 1']), ['error 7 with a fix']],
    ['is a notice if the formatter passes', printing(DIFF, 0), ['notice 7 with a fix']],
    ['is a notice if a later tool fails', printing([...DIFF, error]), ['error 2', 'notice 7 with a fix']],
    [
      'is so for an unknown tool too',
      printing([...DIFF, 'Broken at line 3 of a.c']),
      ['error 3', 'notice 7 with a fix'],
    ],
    ['is the error of git diff --exit-code', `${GENERATE}; git diff --exit-code`, ['error 7 with a fix']],
    ['is a fix with no context too', "printf 'x\\n' > twice; git diff -U0 --exit-code", ['error 2 with a fix']],
    ['is nothing in a git diff that passes', `${GENERATE}; git diff`, []],
    [
      'has its fix from the disk if git is cut short',
      `${GENERATE}; git diff | head -9; exit 1`,
      ['error 7 with a fix'],
    ],
    ['is nothing if the file lacks its text', printing(lineDiff('a.c', 7, 'other', 'seven')), []],
    ["is nothing in an assertion's diff", printing(assertion), []],
    ['is nothing between two files', 'diff -u expected.txt actual.txt', []],
    ['is nothing against what a test expects', 'echo b | diff -u expected.txt -', []],
    ['has no fix against a pipe', "sed 's/line 7/seven/' a.c | diff -u a.c -", ['error 7']],
  ])('%s', async (_, script, expected) => {
    project.git('checkout', '.');
    expect(told((await runScript(project, script)).problems)).toEqual(expected);
  });

  test.each(['git log -p', 'git log -p --oneline', 'git show HEAD~', 'git diff HEAD~'])(
    'is nothing in %s',
    async (command) => {
      const history = repositoryWith(FILES);
      for (const text of [FIXED, numbered(20), FIXED, numbered(20), numbered(21)]) history.commit({ 'a.c': text });
      history.commit({ 'a.c': numbered(22) });
      expect((await runScript(history, `${command}; exit 1`)).problems).toEqual([]);
    },
  );
});

test('no fix leaves the repository, follows a link, or touches what git ignores or keeps', async () => {
  const project = repositoryWith({ '.gitignore': 'made.c\n', 'made.c': 'old\n', 'real/b.c': 'old\n' });
  project.write({ '../outside/a.c': 'old\n', '.git/note.c': 'old\n' });
  symlinkSync('../outside', project.path('folder'));
  symlinkSync('../outside/a.c', project.path('link.c'));
  const files = ['../outside/a.c', project.path('../outside/a.c'), 'folder/a.c', 'link.c', 'made.c', '.git/note.c'];
  const fixIt = (file) => [`${file}:1:1: error: wrong`, `fix-it:"${file}":{1:1-1:4}:"new"`];
  const log = files.flatMap((file) => [...lineDiff(file, 1, 'old', 'new'), ...fixIt(file)]);
  const { problems, patch } = await runScript(project, printing([...log, ...fixIt('real/b.c')]), ['--ub-fix']);
  expect(problems.filter(({ fix }) => fix).map(({ file }) => file)).toEqual(['real/b.c']);
  expect(readFileSync(patch, 'utf8').match(/^\+\+\+.*/gm)).toEqual(['+++ b/real/b.c']);
  expect(['../outside/a.c', 'made.c', '.git/note.c'].map(project.read)).toEqual(['old\n', 'old\n', 'old\n']);
});

describe('--ub-fix', () => {
  test('says what it fixed and skipped, and keeps the exit code and the mode', async () => {
    const project = repositoryWith(FILES);
    chmodSync(project.path('a.c'), 0o750);
    const log = [...DIFF, 'a.c:7:1: warning: rival', 'fix-it:"a.c":{7:1-7:5}:"row"'];
    const { code, stderr } = await runScript(project, printing(log, 3), ['--ub-fix']);
    expect([code, project.read('a.c'), statSync(project.path('a.c')).mode & 0o777]).toEqual([3, FIXED, 0o750]);
    expect(readdirSync(project.root)).toEqual(['.git', 'a.c']);
    expect(stderr).toContain('fixed a.c, line 7: The formatter would change these lines');
    expect(stderr).toContain('skipped a.c, line 7: another fix changes the same lines');
  });

  test('skips a file that a later command changed', async () => {
    const project = folderWith({
      ...FILES,
      log: lines(...DIFF),
      '.upbuild': lines('cat', 'log', '&&', 'sh', '-c', 'echo more >> a.c'),
    });
    const { stderr } = await upbuild(project, ['--ub-fix']);
    expect(project.read('a.c')).toBe(`${numbered(20)}more\n`);
    expect(stderr).toContain('the file has changed since');
  });

  test.each([
    ['all', [], 'one\nthree\ntwo\nend\n'],
    ['none', ['a.c:1:1: warning: rival', 'fix-it:"a.c":{1:1-1:4}:"1"'], '1\ntwo\nend\nthree\n'],
  ])('makes %s of the hunks that move a line', async (_, rival, expected) => {
    const project = repositoryWith({ 'a.c': lines('one', 'two', 'end', 'three') });
    const move = ['--- a.c.orig', '+++ a.c', '@@ -1 +1,2 @@', ' one', '+three', '@@ -3,2 +4 @@', ' end', '-three'];
    await runScript(project, printing([...rival, ...move], 0), ['--ub-fix']);
    expect(project.read('a.c')).toBe(expected);
  });

  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  test.each([
    ['mixed line ends', (text) => Buffer.from(text.replace(/\n(?!end)/g, '\r\n'))],
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16LE', utf16],
    ['UTF-16BE', (text) => utf16(text).swap16()],
  ])('keeps %s, as the patch does', async (name, encode) => {
    const project = repositoryWith({ 'a.c': encode('é one\ntwo\nend\n') });
    const isLatin1 = name === 'Latin-1';
    const log = folderWith({
      log: Buffer.from(lines(...lineDiff('a.c', 1, 'é one', 'è 1')), isLatin1 ? 'latin1' : 'utf8'),
    });
    const flags = ['--ub-fix', ...(isLatin1 ? ['--ub-encoding=windows-1252'] : [])];
    const { patch } = await runScript(project, `cat '${log.path('log')}'`, flags);
    expect(readFileSync(project.path('a.c'))).toEqual(encode('è 1\ntwo\nend\n'));
    project.git('checkout', '.');
    project.git('apply', patch);
    expect(readFileSync(project.path('a.c'))).toEqual(encode('è 1\ntwo\nend\n'));
  });
});

test('the patch is for the commit, even where the build has changed the file', async () => {
  const project = repositoryWith(FILES);
  const log = [...lineDiff('a.c', 8, 'line 7', 'seven'), ...lineDiff('a.c', 1, 'stamp', 'other')];
  const { patch, stderr } = await runScript(project, `printf 'stamp\n${numbered(20)}' > a.c; ${printing(log)}`);
  project.git('checkout', '.');
  project.git('apply', patch);
  expect(project.read('a.c')).toBe(FIXED);
  expect(stderr).toContain('the patch lacks 1 fix: the checked-out commit does not have those lines');
});

test('a fix of more than 1,000 lines is only in the patch', async () => {
  const project = repositoryWith({ 'a.c': numbered(2500) });
  const { problems, patch } = await runScript(project, 'seq 2500 > a.c; git diff --exit-code');
  expect(told(problems)).toEqual(['error 1']);
  const generated = project.read('a.c');
  project.git('checkout', '.');
  project.git('apply', patch);
  expect(project.read('a.c')).toBe(generated);
});

test('a fix is in the annotation, the summary, SARIF, and the patch of a merge', async () => {
  const project = repositoryWith(FILES);
  const api = await startApi();
  const inputs = { run: 'cat "$LOG"; exit 1', 'sarif-file': '../a.sarif', 'report-file': '../leg.json' };
  const env = { LOG: folderWith({ log: lines(...DIFF) }).path('log') };
  const { summary } = await runAction(project, inputs, { api, env });
  expect(api.checkRuns[0].annotations[0].message).toContain('Fix:\n-line 7\n+seven');
  expect(summary).toContain('```diff\n-line 7\n+seven\n```');
  expect(JSON.parse(project.read('../a.sarif')).runs[0].results[0].fixes[0].artifactChanges).toEqual([
    {
      artifactLocation: { uri: 'a.c', uriBaseId: '%SRCROOT%' },
      replacements: [{ deletedRegion: { startLine: 7, endLine: 7 }, insertedContent: { text: 'seven' } }],
    },
  ]);

  await runAction(project, { mode: 'merge', reports: project.path('../leg.json'), 'patch-file': '../all.patch' });
  project.git('apply', '../all.patch');
  expect(project.read('a.c')).toBe(FIXED);
});

test('a fix that holds a secret, or its mask, goes nowhere', async () => {
  const project = repositoryWith({ 'a.c': numbered(20).replace('line 19', 'hunter2-secret') });
  const log = [2, 9, 17].flatMap((line, index) =>
    lineDiff('a.c', line, `line ${line}`, ['hunter2-secret', 'key = ***', 'near'][index]),
  );
  const { problems, patch } = await runScript(project, printing(log), ['--ub-fix'], {
    env: { API_TOKEN: 'hunter2-secret' },
  });
  expect(told(problems)).toEqual(['error 2', 'error 9', 'error 17 with a fix']);
  expect(readFileSync(patch, 'utf8')).toBe('');
  expect(project.git('diff', '--numstat')).toBe('1\t1\ta.c');
});

test.each([
  [[], ''],
  [['--ub-fix'], 'fixits-v1'],
])('with the flags %j, gcc is asked for "%s"', async (flags, value) => {
  const project = folderWith({ '.upbuild': lines('sh', '-c', 'echo "[$GCC_EXTRA_DIAGNOSTIC_OUTPUT]"') });
  expect((await upbuild(project, ['--ub-problems', ...flags])).stdout).toContain(`[${value}]`);
});

test("Spotless's dots and tabs are turned back, and a line where that is in doubt gets no fix", async () => {
  const [sample] = loadCases(['spotless/maven']);
  const project = repositoryWith(sample.files);
  const { problems } = await runScript(project, `cat '${sample.stem}.log'; exit 1`, ['--ub-fix']);
  const [cart, till] = ['Cart', 'Till'].map((name) => `src/main/java/${name}.java`);
  expect(problems.map(({ file, line, fix }) => [file, line, fix !== undefined])).toEqual([
    [cart, 4, true],
    [cart, 13, true],
    [till, 2, false],
  ]);
  expect(project.read(cart)).toBe(sample.files[cart].replace('{  \n', '{\n').replace('\t', '    '));
});
