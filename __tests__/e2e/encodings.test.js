import { readdirSync } from 'node:fs';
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

describe.each(CODE_PAGES)('with encoding %s, the path %s', (encoding, word) => {
  const flag = `--ub-encoding=${encoding}`;

  test('is read from a config and a dotenv file', async () => {
    const project = folderWith({
      '.upbuild': encode(lines('sh', '-c', 'cat a.c "$FILE"', `@cd=${word}`), encoding),
      '.upbuild.env': encode(lines(`FILE=../${word}/a.c`), encoding),
      [`${word}/a.c`]: 'found\n',
    });
    const { code, stdout } = await upbuild(project, [flag]);
    expect([code, stdout]).toEqual([0, expect.stringContaining('found\nfound\n')]);
  });

  test.each([['--ub-run=cat log; exit 1'], ['--ub-log-file=log']])('is read from %s', async (source) => {
    const project = folderWith({
      log: encode(lines(`${word}/a.c:2:1: error: ${word}`), encoding),
      [`${word}/a.c`]: numbered(3),
    });
    const { report, stderr } = await upbuildReport(project, [source, flag]);
    expect(report.problems).toMatchObject([{ file: `${word}/a.c`, line: 2, message: word }]);
    expect(stderr).not.toContain('encoding');
  });
});

describe('bytes that are not UTF-8', () => {
  const text = 'Größe';

  test.each([
    ['.upbuild', lines(`# ${text}`, 'echo', text), {}],
    ['.atom-build.yml', lines(`# ${text}`, 'cmd: echo', `args: [${text}]`), {}],
    ['.upbuild.env', lines(`# ${text}`, `B=1 # ${text}`, `A=${text}`), { '.upbuild': lines('printenv', 'A') }],
  ])('are a fault in a value of %s and nothing in a comment, until encoding is set', async (name, saved, others) => {
    const project = folderWith({ [name]: encode(saved, 'latin1'), ...others });
    const refused = await upbuild(project);
    expect([refused.code, refused.stdout]).toEqual([253, '']);
    expect(refused.stderr).toMatch(new RegExp(`^${name}:3: .* set encoding`));
    const { code, stdout } = await upbuild(project, ['--ub-encoding=windows-1252']);
    expect([code, stdout]).toEqual([0, expect.stringContaining(text)]);
  });

  test('give one warning in output, and the error is still found', async () => {
    const log = encode(lines(text, `a.c:2:1: error: ${text}`, text), 'latin1');
    const { report } = await upbuildReport(folderWith({ log, 'a.c': numbered(3) }), ['--ub-run=cat log; exit 1']);
    expect(report.problems).toMatchObject([{ file: 'a.c', line: 2, message: 'Gr\uFFFD\uFFFDe' }]);
    expect(report.warnings).toEqual([{ message: expect.stringContaining('set encoding') }]);
  });
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])('the byte-order mark of %s overrules encoding', async (encoding) => {
  const project = folderWith({ '.upbuild': encode(`\uFEFF${lines('touch', 'é')}`, encoding) });
  expect((await upbuild(project, ['--ub-encoding=gbk'])).code).toBe(0);
  expect(readdirSync(project.root)).toContain('é');
});

test.each([
  ['850', 'ung\x81ltig', 'ungültig'],
  ['1252', '\x93\x80\x94', '“€”'],
])('the code page %s is known by its number', async (number, bytes, message) => {
  const project = folderWith({ log: Buffer.from(`a.c:1:1: error: ${bytes}\n`, 'latin1'), 'a.c': numbered(1) });
  const { report } = await upbuildReport(project, ['--ub-run=cat log', `--ub-encoding=${number}`]);
  expect(report.problems).toMatchObject([{ message }]);
});

test('encoding utf-16le is for the output, and leaves a config with no mark as UTF-8', async () => {
  const log = encode(lines('a.c:1:1: error: é'), 'utf-16le');
  const project = folderWith({ '.upbuild': lines('cat', 'log'), log, 'a.c': numbered(1) });
  const { report } = await upbuildReport(project, ['--ub-encoding=utf-16le']);
  expect(report.problems).toMatchObject([{ file: 'a.c', message: 'é' }]);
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
