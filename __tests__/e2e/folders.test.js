import { expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, numbered } from '../support/project.js';

const FILES = {
  'm.c': numbered(9),
  'a/m.c': numbered(9),
  'b c/m.c': numbered(9),
  say: '#!/bin/sh\necho "m.c:1:1: error: $1"\n',
};

async function run(...script) {
  const project = folderWith(FILES);
  const { report, stdout, stderr } = await upbuildReport(project, [`--ub-run=${lines(...script)}`]);
  return { project, printed: stdout + stderr, found: report.problems.map(({ file, message }) => `${message} ${file}`) };
}

test('a script is followed into folders, out of subshells and back', async () => {
  const { found } = await run(
    '(cd a && ../say one)',
    './say two',
    'pushd "b c" >/dev/null; ../say three; popd >/dev/null',
    'here=$(cd a; pwd); ./say four',
    'for d in a; do cd $d; ../say five; done',
  );
  expect(found).toEqual(['one a/m.c', 'two m.c', 'three b c/m.c', 'four m.c', 'five a/m.c']);
});

test('of subshells that run at once, none is taken for the other', async () => {
  const { found } = await run(
    'mkfifo entered said',
    '(cd a; echo >../entered; cat ../said) &',
    '(cd "b c"; cat ../entered; ../say one; echo >../said); wait',
  );
  expect(found).toEqual(['one null']);
});

test('the script and its log show nothing of being followed', async () => {
  const { printed, project } = await run(
    '(trap "echo cleaned" EXIT; cd a; true) >inner 2>&1',
    'printf unfinished; cd a; echo " $_"',
    'set -x; cd ..; env | grep -c UPBUILD_PRELUDE || true; set +x',
    'cd nowhere',
  );
  expect(project.read('inner')).toBe('cleaned\n');
  expect(printed).toContain('unfinished a\n+ cd ..\n');
  expect(printed).toMatch(/^0$/m);
  expect(printed).toContain('line 4: cd: nowhere');
  expect(printed).not.toMatch(/upbuild.(?:cd|look|folder)/);
});

test.each([
  ['package.json', 'api-1  | ', 'web-1  | ', 'src/a.ts'],
  ['package.json', 'shop-api-1  | ', 'my_shop_web_1  | ', 'src/a.ts'],
  ['Dockerfile', 'api_1  | ', 'web_1  | ', '/app/src/a.ts'],
])("a label of Compose names the folder with its service's %s", async (manifest, api, web, path) => {
  const source = {
    'src/a.ts': numbered(9),
    'services/api/src/a.ts': numbered(9),
    'services/web/src/a.ts': numbered(9),
  };
  const project = folderWith({
    ...source,
    [`services/api/${manifest}`]: '{}',
    [`services/web/${manifest}`]: '{}',
    log: lines(
      ...[api, web, 'db-1   | '].map((label, n) => `${label}${path}(${n + 1},1): error TS2304: No such name.`),
    ),
  });
  const { report } = await upbuildReport(project, ['--ub-run=cat log; exit 1']);
  expect(report.problems.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'services/api/src/a.ts:1',
    'services/web/src/a.ts:2',
    'src/a.ts:3',
  ]);
});

const SAY = 'echo "m.c:1:1: error: x"';
const recipe = (...commands) => ({ Makefile: `all:\n${commands.map((command) => `\t${command}\n`).join('')}` });
for (const [what, command, files, file] of [
  ['a silent recipe', 'make', recipe(`@cd a && ${SAY}`), null],
  ['a loop in a recipe', 'make', recipe(`@for d in a; do \\\n(cd $$d && ${SAY}); done`), null],
  ['a script that a recipe starts', 'make', { ...recipe('@sh ci.sh'), 'ci.sh': `cd "./a/"\n${SAY}` }, null],
  ['a script in that folder', 'sh a/ci.sh', { 'a/ci.sh': `cd "$(dirname "$0")"\n${SAY}` }, null],
  ['another shell', `sh -c 'cd a && ../say x'`, {}, null],
  [
    'a script, where only one file has the line',
    'sh ci.sh',
    { 'ci.sh': 'cd a\necho "m.c:20:1: error: x"', 'a/m.c': numbered(20) },
    'a/m.c',
  ],
  ['a script, into a folder without that file', 'sh ci.sh', { 'ci.sh': `(cd docs)\n${SAY}`, 'docs/x': '' }, 'm.c'],
  ['a recipe that make echoes', 'make', recipe('cd a && true', '../say x 2>/dev/null || ./say x'), 'm.c'],
]) {
  testWith('make')(`after a cd in ${what}, the file is ${file ?? 'left open'}`, async () => {
    const { report } = await upbuildReport(folderWith({ ...FILES, ...files }), [`--ub-run=${command}`]);
    expect(report.problems).toMatchObject([{ file }]);
  });
}
