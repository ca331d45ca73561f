import { expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { folderWith, lines, numbered, places } from '../support/project.js';
import { runAction } from '../support/runner.js';

const UNKNOWN = 'frob: cannot twiddle the knob at line 4 of conf/a.frob';

async function problemsIn(log, ...args) {
  const project = folderWith({ 'conf/a.frob': numbered(9), 'a.c': numbered(9), log: lines(...log) });
  return (await upbuildReport(project, args)).report.problems;
}
const FAILING = '--ub-run=cat log; exit 1';

test('a failed command of an unknown tool is placed', async () => {
  expect(await problemsIn([UNKNOWN], FAILING)).toMatchObject([
    { file: 'conf/a.frob', line: 4, severity: 'error', matcher: 'any', message: expect.stringContaining('twiddle') },
  ]);
});

test("its annotation is not titled with the reader's name", async () => {
  const { annotations } = await runAction(folderWith({ 'conf/a.frob': numbered(9) }), {
    run: `echo ${UNKNOWN}; exit 1`,
  });
  expect(annotations.map(({ file, title }) => [file, title])).toEqual([['conf/a.frob', undefined]]);
});

test.each([
  ['a passing command', '--ub-run=cat log'],
  ['a log file', '--ub-log-file=log'],
])('%s is read only if `any` is named', async (_, source) => {
  expect(await problemsIn([UNKNOWN], source)).toEqual([]);
  expect(places(await problemsIn([UNKNOWN], source, '--ub-matchers=auto,any'))).toEqual(['conf/a.frob:4']);
});

test('when it is named, it reads the middle of a long log, and says so if the log is too long for that', async () => {
  const read = async (megabytes) => {
    const filler = `${'.'.repeat(1023)}\n`.repeat(1024);
    const log = `${filler}${UNKNOWN}\n${filler.repeat(megabytes)}`;
    const project = folderWith({ 'conf/a.frob': numbered(9), log });
    return (await upbuildReport(project, ['--ub-log-file=log', '--ub-matchers=any'])).report;
  };
  const [long, tooLong] = [await read(3), await read(17)];
  expect(places(long.problems)).toEqual(['conf/a.frob:4']);
  expect(JSON.stringify(long)).not.toContain('may have missed');
  expect(JSON.stringify(tooLong)).toContain('may have missed');
});

test("a known tool's error leaves it no turn, and its warning does", async () => {
  expect(places(await problemsIn(['a.c:1:1: error: x', UNKNOWN], FAILING))).toEqual(['a.c:1']);
  expect(places(await problemsIn(['a.c:1:1: warning: x', UNKNOWN], FAILING))).toEqual(['conf/a.frob:4', 'a.c:1']);
});

test.each(['none', 'gcc'])('it is off under `matchers: %s`', async (matchers) => {
  expect(await problemsIn([UNKNOWN], FAILING, `--ub-matchers=${matchers}`)).toEqual([]);
});

test('a file or a line that the repository lacks is no place', async () => {
  const log = ['frob: no knob at line 4 of b.frob', 'frob: no knob at line 40 of conf/a.frob'];
  expect(await problemsIn(log, FAILING)).toEqual([]);
});
