import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../support/cli.js';
import { folderWith, lines, numbered, places } from '../support/project.js';

const SOURCES = { 'a.c': numbered(9), 'a.py': numbered(9), 'web/b.js': numbered(9) };

async function problemsWith(matchers, log, files) {
  const project = folderWith({ ...SOURCES, ...files, 'build.log': log });
  return (await upbuildReport(project, ['--ub-log-file=build.log', `--ub-matchers=${matchers}`])).report.problems;
}

describe('built-in matchers', () => {
  const log = lines('a.c:1:1: error: x', 'a.py:2:1: F401 unused', '::warning file=web/b.js,line=3::y');

  test.each([
    ['auto', ['a.c:1', 'a.py:2', 'web/b.js:3']],
    ['clang', ['a.c:1', 'web/b.js:3']],
    ['ruff', ['a.py:2', 'web/b.js:3']],
    ['none', []],
  ])('%s finds %j', async (matchers, expected) => {
    expect(places(await problemsWith(matchers, log)).sort()).toEqual(expected);
  });

  test.each([
    ['warn', 'warning'],
    ['error', 'error'],
  ])('a line that only the level [%s] grades is a %s', async (level, severity) => {
    const log = ['A.java:3: no such link', '/** [[Box]] */', '^'].map((line) => `[${level}] ${line}\n`).join('');
    const problems = await problemsWith('auto', log, { 'A.java': numbered(9) });
    expect(problems).toMatchObject([{ file: 'A.java', line: 3, severity }]);
  });

  test('an unknown name is refused with the nearest', async () => {
    const { code, stderr } = await upbuild(folderWith(), ['--ub-run=true', '--ub-matchers=gc']);
    expect([code, stderr]).toEqual([253, expect.stringContaining("did you mean 'gcc'")]);
  });
});

describe("GitHub's problem matchers", () => {
  const matcherOf = (...pattern) => ({
    'm.json': { problemMatcher: [{ owner: 'mine', severity: 'warning', pattern }] },
  });

  test('take every property from one line', async () => {
    const regexp = String.raw`^(\w+) (\w+) @ (\S+) (\d+) (\d+) (.*)$`;
    const files = matcherOf({ regexp, severity: 1, code: 2, file: 3, line: 4, column: 5, message: 6 });
    expect(await problemsWith('m.json', 'ERROR R1 @ a.c 4 2 too long\n', files)).toMatchObject([
      { severity: 'error', code: 'R1', file: 'a.c', line: 4, column: 2, message: 'too long', matcher: 'mine' },
    ]);
  });

  test('span lines, and loop until a line does not match', async () => {
    const files = matcherOf(
      { regexp: '^In (.+)$', file: 1 },
      { regexp: String.raw`^  (\d+) (.+)$`, line: 1, message: 2, loop: true },
    );
    const log = lines('In a.c', '  1 one', '  2 two', '', '  3 stray', 'In web/b.js', '  4 four');
    expect(await problemsWith('m.json', log, files)).toMatchObject([
      { file: 'a.c', line: 1, message: 'one', severity: 'warning' },
      { file: 'a.c', line: 2, message: 'two' },
      { file: 'web/b.js', line: 4, message: 'four' },
    ]);
  });

  test('resolve a file from the project that fromPath names', async () => {
    const files = matcherOf({
      regexp: String.raw`^(\S+) (\d+) (.+) in (.+)$`,
      file: 1,
      line: 2,
      message: 3,
      fromPath: 4,
    });
    const problems = await problemsWith('m.json', 'b.js 4 x in web/app.proj\n', { ...files, 'b.js': numbered(9) });
    expect(places(problems)).toEqual(['web/b.js:4']);
  });

  test('beside a built-in one, report a line once', async () => {
    const files = matcherOf({
      regexp: String.raw`^(.+):(\d+):\d+: (\w+): (.+)$`,
      file: 1,
      line: 2,
      severity: 3,
      message: 4,
    });
    expect(await problemsWith('gcc,m.json', 'a.c:1:1: error: x\n', files)).toMatchObject([{ file: 'a.c', count: 1 }]);
  });

  test('are refused on the line of a pattern that does not compile', async () => {
    const { code, stderr } = await upbuild(folderWith(matcherOf({ regexp: '(' })), [
      '--ub-run=true',
      '--ub-matchers=m.json',
    ]);
    expect([code, stderr]).toEqual([253, expect.stringMatching(/^m\.json:8: .*regexp does not compile.*\n$/)]);
  });
});
