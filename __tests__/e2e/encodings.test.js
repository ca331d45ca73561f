import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../support/cli.js';
import { encode } from '../support/encode.js';
import { folderWith, lines, numbered, places } from '../support/project.js';

const CODE_PAGES = [
  ['gbk', '源码'],
  // These bytes are also valid UTF-8.
  ['gbk', '目录'],
  // The second byte of ソ and of 表 is a backslash.
  ['shift_jis', 'ソース表'],
  ['windows-1251', 'Исходники'],
];

describe.each(CODE_PAGES)('in %s, the path %s', (encoding, word) => {
  test('decides how a config and a dotenv file are read', async () => {
    const project = folderWith({
      '.upbuild': encode(lines('sh', '-c', 'cat a.c "$FILE"', `@cd=${word}`), encoding),
      '.upbuild.env': encode(lines(`FILE=../${word}/a.c`), encoding),
      [`${word}/a.c`]: 'found\n',
    });
    const { code, stdout, stderr } = await upbuild(project);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('found\nfound\n');
  });

  test.each([['--ub-run=cat log; exit 1'], ['--ub-log-file=log']])('decides how %s is read', async (flag) => {
    const project = folderWith({
      log: encode(lines(`${word}/a.c:2:1: error: ${word}`), encoding),
      [`${word}/a.c`]: numbered(3),
    });
    const { report, stderr } = await upbuildReport(project, [flag]);
    expect(report.problems).toMatchObject([{ file: `${word}/a.c`, line: 2, message: word }]);
    expect(stderr).not.toContain('encoding');
  });
});

describe.each([
  ['gbk', '未配置'],
  ['Shift-JIS', 'エラー'],
  ['cp1251', 'нет файла'],
])('text in %s that names no file', (encoding, text) => {
  test('gets a warning on its line of a config, unless encoding is given', async () => {
    const project = folderWith({ '.upbuild': encode(lines(`# ${text}`, 'echo', text), encoding) });
    expect((await upbuild(project)).stderr).toMatch(/^\.upbuild:3: warning: .* set encoding/);
    expect(await upbuild(project, [`--ub-encoding=${encoding}`])).toEqual({ code: 0, stdout: `${text}\n`, stderr: '' });
  });

  test('gets a warning in an outfile, unless encoding is given', async () => {
    const project = folderWith({
      '.upbuild': lines('cp', 'log', 'out', '@outfile=out'),
      log: encode(`${text}\n`, encoding),
    });
    expect((await upbuild(project)).stderr).toContain('the output is not UTF-8 and may be garbled; set encoding');
    expect(await upbuild(project, [`--ub-encoding=${encoding}`])).toEqual({ code: 0, stdout: `${text}\n`, stderr: '' });
  });
});

test('Western text is read as Windows-1252 without a word', async () => {
  const text = 'Größe, ações à «côté»';
  const project = folderWith({ '.upbuild': encode(lines('echo', text), 'latin1') });
  expect(await upbuild(project)).toEqual({ code: 0, stdout: `${text}\n`, stderr: '' });
});

test('UTF-8 stays UTF-8 under encoding, and a console code page is known by its number', async () => {
  const project = folderWith({ log: Buffer.concat([Buffer.from('é\n'), Buffer.from('ung\x81ltig\n', 'latin1')]) });
  const { stdout } = await upbuildReport(project, ['--ub-run=cat log', '--ub-encoding=850']);
  expect(stdout).toBe('é\nungültig\n');
});

test('an unknown encoding is refused', async () => {
  const { code, stderr } = await upbuild(folderWith(), ['--ub-run=true', '--ub-encoding=chinese-ish']);
  expect([code, stderr]).toEqual([
    253,
    expect.stringContaining("'chinese-ish' is not valid; use the name of a code page"),
  ]);
});

test('an error is placed by the end of its path when it quotes a line in a code page', async () => {
  const source = '  total = n; // 合计';
  const project = folderWith({
    log: encode(lines('main.c:1:11: error: no n', `    1 | ${source}`, '      |           ^'), 'gbk'),
    'src/main.c': encode(lines(source), 'gbk'),
  });
  const { report } = await upbuildReport(project, ['--ub-log-file=log', '--ub-encoding=gbk']);
  expect(places(report.problems)).toEqual(['src/main.c:1']);
});

describe('in a dotenv file', () => {
  const read = (...settings) =>
    upbuild(folderWith({ '.upbuild': lines('printenv', 'A'), '.upbuild.env': lines(...settings) }));

  test('a no-break space is text', async () => {
    expect(await read('A=10\u00a0kB')).toEqual({ code: 0, stdout: '10\u00a0kB\n', stderr: '' });
  });

  test.each([
    [String.raw`"C:\Program Files\nodejs"`, 'C:\\Program Files\nodejs'],
    [String.raw`\\server\share`, String.raw`\server\share`],
  ])('the escape in %s gets a warning', async (written, value) => {
    const { stdout, stderr } = await read('B=1', `A=${written}`);
    expect(stdout).toBe(`${value}\n`);
    expect(stderr).toMatch(/^\.upbuild\.env:2: warning: .* of A .* single quotes\n$/);
  });

  test.each([String.raw`'C:\nodejs'`, String.raw`"C:\\nodejs"`, String.raw`C:\nodejs`])(
    '%s needs none',
    async (written) => {
      expect(await read(`A=${written}`)).toEqual({ code: 0, stdout: 'C:\\nodejs\n', stderr: '' });
    },
  );
});
