// What looks like a fix and is none must leave the text alone. The patch and the suggestions are made from the fixes in
// the report, so a report without one covers them too.
import { execSync } from 'node:child_process';
import { chmodSync, linkSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { upbuild } from '../support/cli.js';
import { lineDiff, printing, runScript } from '../support/fixes.js';
import { testWith } from '../support/process.js';
import { lines, numbered, repositoryWith, temporaryFolder } from '../support/project.js';

const env = { RUFF_NO_CACHE: 'true', RUSTUP_HOME: process.env.RUSTUP_HOME ?? `${process.env.HOME}/.rustup` };
const repeated = (count, lineOf) => Array.from({ length: count }, (_, index) => lineOf(index));
const table = (rows) =>
  lines('const T: &[&str] = &[', ...repeated(rows, (n) => `  "${`row ${n} `.repeat(6)}",`), '];', 'fn main() {}');

const IMPORTS = lines('import zlib', ...[...'abcdefghijkl'].map((name) => `import lib_${name}`), '', 'print(zlib)');
const FAR_APART = lines('x=1', ...repeated(12, (n) => `y = ${n}`), 'z=1');
const GO = 'package a\n\nfunc  F( ) {}\n';
const TYPO = lines('struct list { int head; };', 'int first(struct list all) {', 'return all.haed;', '}');
const FIXTURE_DIFF = lineDiff('samples/a.c', 1, 'messy', 'tidy');
const CUT = 'the diff is cut short';
const BARE = 'a bare diff is a comparison';
const CHANGED = 'has changed since the command began';

const range = { startLine: 1, startColumn: 1, endLine: 2, endColumn: 1 };
const artifactLocation = { uri: 'a.py' };
const result = {
  message: { text: 'unused import' },
  locations: [{ physicalLocation: { artifactLocation, region: range } }],
  fixes: [{ artifactChanges: [{ artifactLocation, replacements: [{ deletedRegion: range }] }] }],
};
const SARIF = { version: '2.1.0', runs: [{ tool: { driver: { name: 'lint' } }, results: [result] }] };

/** `edits` are not committed. `leaves` is what the script itself makes of the first file. */
const REFUSED = {
  'a missing formatter before diff -u': {
    files: { 'a.c': 'int a;\n' },
    edits: { 'a.c': 'int a;\nint uncommitted;\n' },
    script: 'no-such-format a.c | diff -u a.c -',
    why: BARE,
  },
  'gofmt on a syntax error before diff -u': {
    tool: 'gofmt',
    files: { 'a.go': 'package a\nfunc (\n' },
    script: 'gofmt a.go | diff -u a.go -',
    why: BARE,
  },
  'a missing formatter that was to rewrite the file': {
    files: { 'a.c': 'int a;\n' },
    script: 'no-such-format > a.c; git diff --exit-code',
    leaves: '',
    why: 'it would empty the file',
  },
  'a comparison with the committed file': {
    files: { 'api.h': 'int a;\n' },
    edits: { 'api.h': 'int b;\n' },
    script: 'git show HEAD:api.h | diff -u - api.h',
    why: BARE,
  },
  'a comparison with the expected output': {
    files: { 'expected.json': '[1]\n', 'answers.json': '[1]\n' },
    script: 'echo [2] | diff -u expected.json -; echo [2] | diff -u answers.json -',
    why: BARE,
  },
  'a comparison that was given labels': {
    files: { 'a.c': 'int a;\nint b;\n' },
    script: 'head -1 a.c | diff -u --label a.c --label a.c a.c -',
    why: CUT,
  },
  "Ruff's diff, cut between two hunks": {
    tool: 'ruff',
    files: { 'a.py': FAR_APART },
    script: 'ruff format --diff 2>/dev/null | head -8',
    why: CUT,
  },
  "other output joined to an added row of Black's diff": {
    tool: 'black',
    files: { 'a.py': FAR_APART },
    script: "black -q --diff a.py | sed 's/^+x = 1/&Building/'",
    why: CUT,
  },
  'a diff that prove printed': {
    files: { 'samples/a.c': 'messy\n' },
    script: printing([...FIXTURE_DIFF, 'All tests successful.', 'Result: PASS'], 0),
    why: 'the diff was printed in a test run',
  },
  "git diff of the user's own edits": {
    files: { 'a.c': 'int a;\n' },
    edits: { 'a.c': 'int b;\n' },
    script: 'git diff --exit-code',
    why: 'this run did not rewrite the file',
  },
  "rustfmt's diff of a table of 4,000 lines": {
    tool: 'rustfmt',
    files: { 'a.rs': table(4000) },
    script: 'rustfmt --check a.rs',
    why: CUT,
  },
  "rustfmt's diff, cut by head": {
    tool: 'rustfmt',
    files: { 'a.rs': table(40) },
    script: 'rustfmt --check a.rs | head -30',
    why: CUT,
  },
  "another job's line in rustfmt's diff": {
    tool: 'rustfmt',
    files: { 'a.rs': table(40) },
    script: "rustfmt --check a.rs | sed '60a\\\n[2/9] Building b.o'",
    why: CUT,
  },
  "isort's diff, cut between the halves of a move": {
    tool: 'isort',
    files: { 'a.py': IMPORTS },
    script: 'isort --check --diff --force-sort-within-sections --no-sections a.py 2>/dev/null | head -7',
    why: CUT,
  },
  "a passing test that prints a formatter's diff": {
    files: {
      'samples/a.c': 'messy\n',
      'a.test.js': `require('node:test')('prints', () => console.log(${JSON.stringify(FIXTURE_DIFF.join('\n'))}));`,
    },
    script: `'${process.execPath}' --test --test-reporter=spec a.test.js`,
    why: 'the diff was printed in a test run',
  },
  'a diff of a fixture': {
    files: { 'testdata/a.c': 'messy\n' },
    script: printing(lineDiff('testdata/a.c', 1, 'messy', 'tidy'), 0),
    why: 'the file is test data',
  },
  'a result file from before the run': {
    files: { 'a.py': 'import sys\nprint(sys)\n', 'r.sarif': SARIF },
    script: 'true',
    flags: ['--ub-result-files=r.sarif'],
    why: 'it was not made in this run',
  },
  'a result file, and then a formatter': {
    tool: 'ruff',
    files: { 'a.py': '\nimport os\nx = 1\n' },
    script: 'ruff check --select F401 --output-format sarif -o r.sarif; ruff format',
    flags: ['--ub-result-files=r.sarif'],
    leaves: 'import os\n\nx = 1\n',
    why: CHANGED,
  },
  'a line that is indented while gcc runs': {
    tool: 'gcc',
    files: { 'a.c': TYPO },
    script: "gcc -fsyntax-only a.c; sed -i 's/^return/    return/' a.c; exit 1",
    leaves: TYPO.replace('return', '    return'),
    why: CHANGED,
  },
  'a fix-it behind #line': {
    tool: 'gcc',
    files: { 'g.y': '%%\nlist: item { $$ = $1.haed; };\n', 'g.c': TYPO.replace('return', '#line 2 "g.y"\nreturn') },
    script: 'gcc -fsyntax-only g.c',
    why: 'behind #line',
  },
  'a generator that writes Latin-1': {
    files: { 'a.txt': 'old\n' },
    script: "printf 'caf\\351\\n' > a.txt; git diff --exit-code",
    leaves: 'caf\uFFFD\n',
    why: 'do not decode',
  },
  'a diff that fits two files': {
    tool: 'gofmt',
    files: { 'a.go': GO, 'sub/a.go': GO },
    script: 'cd sub && gofmt -d a.go',
    why: 'another file of that name fits as well',
  },
};

describe('no fix is made from', () => {
  for (const [name, { tool = 'git', files, edits = {}, script, flags = [], leaves, why }] of Object.entries(REFUSED)) {
    testWith(tool)(name, async () => {
      const project = repositoryWith(files);
      project.write(edits);
      const names = Object.keys(files);
      const expected = names.map((file, index) => (index === 0 ? leaves : undefined) ?? project.read(file));
      const { problems, patch, stderr } = await runScript(project, script, ['--ub-fix', '--ub-debug', ...flags], {
        env,
      });
      expect(names.map(project.read)).toEqual(expected);
      expect(problems.length).toBeGreaterThan(0);
      expect([problems.filter(({ fix }) => fix), readFileSync(patch, 'utf8')]).toEqual([[], '']);
      expect(stderr).toMatch(new RegExp(`fix: .* has no fix: .*${why}`));
    });
  }
});

testWith('black')('behind head, only the files before the last get a fix', async () => {
  const project = repositoryWith({ 'a.py': 'x=1\n', 'b.py': FAR_APART });
  await upbuild(project, ['--ub-fix', '--ub-run=for f in a b; do black -q --diff $f.py; done | head -13']);
  expect(['a.py', 'b.py'].map(project.read)).toEqual(['x = 1\n', FAR_APART]);
});

for (const [tool, file, source, script] of [
  ...['--unsafe-fixes', '--output-format sarif -o r', '--output-format rdjson -o r'].map((flags) => [
    'ruff',
    'a.py',
    'def f():\n    x = 1\n',
    `ruff check --select F841 ${flags}`,
  ]),
  [
    'clang',
    'a.c',
    'int x[1][2] = {1, 2};\n',
    'clang -fsyntax-only -Wmissing-braces -fdiagnostics-parseable-fixits a.c 2>&1 | head -5',
  ],
]) {
  testWith(tool)(`a fix that is unsafe or cut short is dropped: ${script}`, async () => {
    const project = repositoryWith({ [file]: source });
    const { problems } = await runScript(project, script, ['--ub-fix', '--ub-result-files=r'], { env });
    expect([problems.map(({ line, fix }) => [line > 0, fix]), project.read(file)]).toEqual([
      [[true, undefined]],
      source,
    ]);
  });
}

test("a formatter's diff before the tests have started is a fix", async () => {
  const project = repositoryWith({ 'samples/a.c': 'messy\n' });
  await runScript(project, printing([...FIXTURE_DIFF, 'running 1 test', 'test result: ok.'], 0), ['--ub-fix']);
  expect(project.read('samples/a.c')).toBe('tidy\n');
});

test('a hunk of 10,000 lines is too long to read, and the log says so', async () => {
  const rows = ['-', '+ '].flatMap((sign) => repeated(5000, (n) => `${sign}line ${n + 1}`));
  const log = lines('--- a.c.orig', '+++ a.c', '@@ -1,5000 +1,5000 @@', ...rows);
  const { stderr, patch } = await runScript(repositoryWith({ 'a.c': numbered(5000), log }), 'cat log; exit 1');
  expect(readFileSync(patch, 'utf8')).toBe('');
  expect(stderr).toContain(`upbuild: a.c has no fix: ${CUT}`);
});

test.each([
  ['ESC and a Windows path', 'old\n', 'red = "\x1b[31m"\npath = \\\\?\\C:\\a\n'],
  ['10,000 lines', numbered(10_000), numbered(10_000, 'a much longer generated line')],
])("the patch has a generator's own bytes, with %s", async (_, committed, generated) => {
  const project = repositoryWith({ 'a.txt': committed, source: generated });
  const { patch } = await runScript(project, 'cp source a.txt; git diff --exit-code');
  project.git('checkout', '.');
  project.git('apply', patch);
  expect(project.read('a.txt')).toBe(generated);
});

test('2,000 fix-its that take turns among ten large files are all made', async () => {
  const names = repeated(10, (n) => `f${n}.c`);
  const log = repeated(2000, (n) => {
    const [file, line] = [names[n % 10], 5 * Math.floor(n / 10) + 1];
    return `${file}:${line}:1: error: wrong\nfix-it:"${file}":{${line}:1-${line}:5}:"row"`;
  });
  const project = repositoryWith({
    ...Object.fromEntries(names.map((name) => [name, numbered(5000)])),
    log: lines(...log),
  });
  await runScript(project, 'cat log; exit 1', ['--ub-fix']);
  expect(names.map((name) => project.read(name).match(/^row/gm).length)).toEqual(names.map(() => 200));
});

describe('--ub-fix', () => {
  const tidy = (...files) => printing(files.flatMap((file) => lineDiff(file, 1, 'messy  ', 'tidy')));

  test('prints the line that undoes it, from any folder and for work that was never committed', async () => {
    const project = repositoryWith({ 'a.c': 'committed\n', 'sub/keep': '' });
    const before = { 'a.c': 'messy  \r\nmine\r\n', 'sub/it is é.c': 'messy  \nno end' };
    project.write(before);
    project.git('config', 'apply.whitespace', 'fix');
    const options = { cwd: 'sub', env: { TMPDIR: temporaryFolder() } };
    const { stderr } = await runScript(project, tidy('../a.c', 'it is é.c'), ['--ub-fix'], options);
    expect(Object.keys(before).map(project.read)).toEqual(['tidy\r\nmine\r\n', 'tidy\nno end']);
    execSync(/to undo: (.*)/.exec(stderr)[1], { cwd: project.path('sub') });
    expect(Object.keys(before).map(project.read)).toEqual(Object.values(before));
  });

  test('changes nothing if it cannot save the way back', async () => {
    const project = repositoryWith({ 'a.c': 'messy  \n' });
    const options = { env: { TMPDIR: temporaryFolder() } };
    const { stderr } = await runScript(project, `rm -r '${options.env.TMPDIR}'\n${tidy('a.c')}`, ['--ub-fix'], options);
    expect(project.read('a.c')).toBe('messy  \n');
    expect(stderr).toContain('cannot save the way back');
  });

  test('skips a read-only file and a hard link', async () => {
    const project = repositoryWith({ 'a.c': 'messy  \n', 'b.c': 'messy  \n' });
    chmodSync(project.path('a.c'), 0o444);
    linkSync(project.path('b.c'), project.path('twin'));
    const { stderr } = await runScript(project, tidy('a.c', 'b.c'), ['--ub-fix']);
    expect([project.read('a.c'), project.read('b.c'), statSync(project.path('b.c')).nlink]).toEqual([
      'messy  \n',
      'messy  \n',
      2,
    ]);
    expect(stderr).toMatch(/the file is read-only\n.*the file has another hard link\n/);
    expect(stderr).not.toContain('to undo');
  });
});
