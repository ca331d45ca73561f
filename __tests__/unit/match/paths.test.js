import { symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { matchLog } from '../../corpus/match-log.js';
import { folderWith, lines, numbered, places, repositoryWith } from '../../support/project.js';

/** The problems in a log of a workspace with these files. `WS` in the log stands for the workspace. */
function problemsIn(files, log, cwd) {
  const named = Array.isArray(files) ? Object.fromEntries(files.map((file) => [file, numbered(70)])) : files;
  const project = folderWith(named, 'my repo');
  return matchLog([Buffer.from(log.replaceAll('WS', project.root))], { root: project.root, cwd: project.path(cwd) });
}

describe('a path is placed', () => {
  test.each([
    ["in the command's folder", ['a.c', 'web/a.c'], 'a.c', 'web', 'web/a.c'],
    ['from a build folder', ['src/m.c', 'build/x'], '../src/m.c', 'build', 'src/m.c'],
    ['from the root', ['src/m.c', 'build/x'], 'src/m.c', 'build', 'src/m.c'],
    ['when absolute', ['a.c', 'b/a.c'], 'WS/b/a.c', '.', 'b/a.c'],
    ['from a container', ['lib/a.c', 'a.c'], '/src/lib/a.c', '.', 'lib/a.c'],
    ['from Windows', ['src/a.c'], String.raw`d:\a\r\SRC\a.c`, '.', 'src/a.c'],
    ['with backslashes', ['src/a.c'], String.raw`.\src\a.c`, '.', 'src/a.c'],
    ['by a unique ending', ['x/y/a.c', 'z/a.c'], 'y/a.c', '.', 'x/y/a.c'],
    ['with spaces', ['a b.c', 'b.c'], 'WS/a b.c', '.', 'a b.c'],
    ['with other scripts', ['源/é.c'], '源/é.c', '.', '源/é.c'],
  ])('%s', (_, files, printed, cwd, file) => {
    expect(places(problemsIn(files, `${printed}:3:1: error: x\n`, cwd))).toEqual([`${file}:3`]);
  });

  test('through a link, on the file that git has', () => {
    const project = folderWith({ 'src/a.c': numbered(5) });
    symlinkSync('src', project.path('link'), 'junction');
    expect(places(matchLog([Buffer.from('link/a.c:3:1: error: x\n')], project))).toEqual(['src/a.c:3']);
  });

  test('by the quoted line, where several files fit', () => {
    const files = { 'a/u.c': 'int a;\n', 'b/u.c': 'int b;\n' };
    expect(places(problemsIn(files, lines('u.c:1:5: error: x', '    1 | int b;', '      |     ^')))).toEqual([
      'b/u.c:1',
    ]);
  });

  test('on the source, not on the copy that git ignores', () => {
    const project = repositoryWith({ '.gitignore': 'out\n', 'src/u.c': numbered(5), 'out/u.c': numbered(5) });
    expect(places(matchLog([Buffer.from('u.c:3:1: error: x\n')], project))).toEqual(['src/u.c:3']);
  });
});

describe('a problem stays unplaced, and says why', () => {
  test.each([
    ['a.c', ['data.c'], /no such file/],
    ['/usr/include/stdio.h', ['stdio.h', 'include/stdio.h'], /system file|outside/],
    ['u.c', ['a/u.c', 'b/u.c'], /several files fit: a\/u.c, b\/u.c/],
    ['../other/util.c', ['util.c'], /no such file/],
    ['/opt/sdk/include/stdio.h', ['include/stdio.h'], /system file/],
    ['zlib/util.c', ['util.c'], /no such file/],
    ['node_modules/x/a.c', ['node_modules/x/a.c', 'a.c'], /dependency/],
  ])('%s among %j', (printed, files, reason) => {
    expect(problemsIn(files, `${printed}:1:1: error: x\n`)).toMatchObject([
      { file: null, rawFile: printed, line: 1, unplaced: expect.stringMatching(reason) },
    ]);
  });
});

describe('announced folders', () => {
  const error = (line) => `u.c:${line}:1: error: x`;

  test("make's count until it leaves them", () => {
    const log = lines(
      "make[1]: Entering directory `WS/lib'",
      error(1),
      "make[1]: Leaving directory `WS/lib'",
      error(2),
    );
    expect(places(problemsIn(['u.c', 'lib/u.c'], log))).toEqual(['lib/u.c:1', 'u.c:2']);
  });

  test("waf's is a build folder", () => {
    const log = lines("Waf: Entering directory `WS/build/debug'", '../../src/a.cc:7:1: error: x');
    expect(places(problemsIn(['src/a.cc', 'other/src/a.cc'], log))).toEqual(['src/a.cc:7']);
  });

  test('of make -j are all open at once, and a guess between them is never made', () => {
    const log = lines(
      ...['a', 'b'].map((folder) => `make[1]: Entering directory 'WS/${folder}'`),
      'only.c:1:1: error: x',
      ...[error(1), '    1 | int a;'],
      error(2),
      "make[1]: Leaving directory 'WS/a'",
      error(3),
    );
    const files = { 'a/only.c': '\n', 'a/u.c': 'int a;\n\n\n', 'b/u.c': 'int b;\n\n\n' };
    expect(places(problemsIn(files, log))).toEqual(['a/only.c:1', 'a/u.c:1', 'null:2', 'b/u.c:3']);
  });

  test('give one warning, seen from two of them, a count', () => {
    const log = lines('inc/h.h:2:1: warning: w', "make: Entering directory 'WS/lib'", '../inc/h.h:2:1: warning: w');
    expect(problemsIn(['inc/h.h', 'lib/u.c'], log)).toMatchObject([{ file: 'inc/h.h', count: 2 }]);
  });
});

describe('text', () => {
  test.each([
    ['CRLF', 'a.c:3:1: error: é x\r\n'],
    ['no last line end', 'a.c:3:1: error: é x'],
    ['a progress line before it', '[1/2] Building\r\x1b[Ka.c:3:1: error: é x\n'],
    [
      'colours and a link',
      '\x1b[1ma.c:3:1:\x1b[m \x1b[31merror: \x1b[m\x1b]8;;https://example.com\x07é\x1b]8;;\x07 x\n',
    ],
    ["a downloaded log's time", '2026-01-02T03:04:05.1234567Z a.c:3:1: error: é x\n'],
    ["docker build's prefix", '#8 0.412 a.c:3:1: error: é x\n'],
  ])('with %s gives the same problem', (_, log) => {
    expect(matchLog([Buffer.from(log)], folderWith({ 'a.c': numbered(5) }))).toMatchObject([
      { file: 'a.c', line: 3, column: 1, severity: 'error', message: 'é x', count: 1 },
    ]);
  });

  test("an error that a tool prints in its own form and as GitHub's is one problem", () => {
    const log = lines('a.c:3:1: error: x is bad', '::error file=a.c,line=3::x is bad', '::error file=a.c,line=3::y');
    expect(problemsIn(['a.c'], log)).toMatchObject([{ message: 'x is bad', count: 1 }, { message: 'y' }]);
  });
});

describe('between a file at the root and its twins', () => {
  const LINE = 'export const size = measure(1);\n';
  const twins = (root, web = LINE.repeat(3)) => ({ 'src/a.ts': root, 'api/src/a.ts': root, 'web/src/a.ts': web });
  const error = (message = 'Oops.') => `src/a.ts(3,21): error TS2304: ${message}\n`;

  test.each([
    ['a line that only one has decides', twins(LINE), error(), 'web/src/a.ts'],
    ['so does a column', twins('let a;\n'.repeat(3)), error(), 'web/src/a.ts'],
    [
      'and a name from the message',
      twins(LINE.replace('measure', 'compute').repeat(3)),
      error("No 'measure'."),
      'web/src/a.ts',
    ],
    [
      'but not the name of a type',
      twins(LINE.repeat(3), 'let size: string = measure(1);\n'.repeat(3)),
      error("Not 'string'."),
      'src/a.ts',
    ],
    ["with no evidence, the command's folder stands", twins(LINE.repeat(3)), error(), 'src/a.ts'],
    [
      'none is chosen if the root is ruled out and the others tie',
      { ...twins(LINE.repeat(3)), 'src/a.ts': LINE },
      error(),
      null,
    ],
  ])('%s', (_, files, log, file) => {
    expect(problemsIn(files, log).map((problem) => problem.file)).toEqual([file]);
  });

  test.each([
    [
      'Jest',
      [
        'FAIL a.test.js',
        '  ● adds',
        '',
        '    No.',
        '',
        '    > 1 | expect(sum).toBe(5);',
        '',
        '      at f (a.test.js:1:2)',
      ],
    ],
    ['Vitest', [' FAIL  a.test.js > adds', 'Error: No.', ' ❯ a.test.js:1:2', '      1| expect(sum).toBe(5);']],
  ])('the source that %s quotes decides', (_, log) => {
    const files = { 'a.test.js': 'expect(sum).toBe(4);\n', 'web/a.test.js': 'expect(sum).toBe(5);\n' };
    expect(places(problemsIn(files, lines(...log)))).toEqual(['web/a.test.js:1']);
  });

  test('an npm workspace whose script passed does not get the errors of what ran next', () => {
    const manifests = { 'package.json': { workspaces: ['web'] }, 'web/package.json': { name: 'web' } };
    const log = lines('> web@1.0.0 build', '> tsc', '') + error();
    expect(places(problemsIn({ ...twins(LINE.repeat(3)), ...manifests }, log))).toEqual(['src/a.ts:3']);
  });
});

describe('a banner announces a folder', () => {
  const inEach = (file, text) =>
    Object.fromEntries(['', 'disk/', 'net/'].map((folder) => [folder + file, text(folder)]));
  const files = {
    ...inEach(
      'pom.xml',
      (folder) => `<parent><artifactId>top</artifactId></parent><artifactId>m-${folder.slice(0, -1)}</artifactId>`,
    ),
    ...inEach('Cargo.toml', () => '[package]\n'),
    ...inEach('package.json', (folder) => ({ name: folder.slice(0, -1) || 'top' })),
    ...inEach('src/test/java/shop/QueueTest.java', () => 'class QueueTest { void drains() {} }\n'),
    ...inEach('src/lib.rs', () => numbered(3)),
    'node_modules/dep/src/lib.rs': numbered(3),
  };
  const java = ['Exception in thread "main" java.lang.Error: no', '\tat shop.QueueTest.drains(QueueTest.java:1)'];
  const maven = '[INFO] --- surefire:3.2.5:test (default-test) @ m-net ---';
  const rust = 'src/lib.rs:1:1: error: no';

  test.each([
    ["Maven's module", [maven, ...java], 'net/src/test/java/shop/QueueTest.java'],
    ['but not in a parallel build', ['[INFO] Using the MultiThreadedBuilder implementation', maven, ...java], null],
    ["Gradle's project", ['> Task :net:run FAILED', ...java], 'net/src/test/java/shop/QueueTest.java'],
    ["Cargo's crate", ['   Compiling net v0.1.0 (WS/net)', rust], 'net/src/lib.rs'],
    ["and its tests'", ['     Running unittests src/lib.rs (net/target/debug/deps/net-52)', rust], 'net/src/lib.rs'],
    [
      "until Turborepo's task at the root",
      ['net:lint', 'cache miss, executing 1', '//:lint', 'cache miss, executing 2', rust],
      'src/lib.rs',
    ],
    ["but not a dependency's install script", ['> dep@1.0.0 install WS/node_modules/dep', rust], 'src/lib.rs'],
    ['nor a command with the name of a package', ['> top@1.0.0 lint', '> net', rust], 'src/lib.rs'],
  ])('%s', (_, log, file) => {
    expect(problemsIn(files, lines(...log)).map((problem) => problem.file)).toEqual([file]);
  });

  test("a crate in a workspace announces the workspace's root", () => {
    const log = lines('   Compiling net v0.1.0 (WS/net)', rust);
    expect(places(problemsIn({ ...files, 'Cargo.toml': '[workspace]\n' }, log))).toEqual(['src/lib.rs:1']);
  });
});

test("a stack keeps the frames of the repository, and of the runtime's only the one that threw", () => {
  const [problem] = problemsIn(
    ['src/cart.rs'],
    lines(
      "thread 'main' panicked at /rustc/0a1b/library/core/src/time.rs:9:5:",
      'overflow when subtracting durations',
      'stack backtrace:',
      '   0: core::panicking::panic_fmt',
      '             at /rustc/0a1b/library/core/src/panicking.rs:80:14',
      '   1: cart::age',
      '             at ./src/cart.rs:4:3',
      '   2: cart::main',
      '             at ./src/cart.rs:12:7',
      '   3: core::ops::function::FnOnce::call_once',
      '             at /rustc/0a1b/library/core/src/ops/function.rs:250:5',
    ),
  );
  expect([problem, ...problem.notes].map(({ file, rawFile, line }) => `${file ?? rawFile}:${line}`)).toEqual([
    'src/cart.rs:4',
    '/rustc/0a1b/library/core/src/time.rs:9',
    'src/cart.rs:12',
  ]);
});

test("a failed test's suite is a note only if it is another file", () => {
  const notesFor = (frame) =>
    problemsIn(['a.js', 'a.test.js'], lines(' FAIL  a.test.js > adds', 'Error: no', ` ❯ ${frame}:3:1`))[0].notes;
  expect(notesFor('a.test.js')).toEqual([]);
  expect(notesFor('a.js')).toMatchObject([{ file: 'a.test.js', message: 'the suite' }]);
});
