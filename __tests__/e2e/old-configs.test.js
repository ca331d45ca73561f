// Forms that configs have which were written for the editor, years ago.
import { describe, expect, test } from '@jest/globals';
import { upbuild, upbuildReport } from '../support/cli.js';
import { folderWith, lines, places } from '../support/project.js';

const prints = (stdout) => ({ code: 0, stdout, stderr: '' });

describe('.atom-build.js for Babel', () => {
  test.each([
    "'use babel'; import os from 'os'; module.exports = { cmd: 'echo', args: [typeof os.EOL] };",
    "import * as os from 'os'\nimport './side'\nexport default { cmd: 'echo', args: [typeof (os.EOL + side + __dirname)] }",
    "/** @babel */\nimport word, {\n  kind as other,\n} from './own';\nexport const cmd = 'echo';\nexport const args = [word ?? other];",
    "import { Disposable } from 'atom';\nimport XRegExp from 'xregexp';\nexport default { cmd: 'echo ' + typeof XRegExp.version };",
  ])('%j loads', async (script) => {
    const own = "exports.__esModule = true; exports.default = 'string';";
    const project = folderWith({ '.atom-build.js': script, 'side.js': "side = '';", 'own.js': own });
    expect(await upbuild(project)).toEqual(prints('string\n'));
  });

  test('keeps its line numbers', async () => {
    const script = lines("'use babel';", 'import {', '  EOL', "} from 'os';", 'module.exports = missing;');
    const { report } = await upbuildReport(folderWith({ '.atom-build.js': script }));
    expect(places(report.problems)).toEqual(['.atom-build.js:5']);
  });
});

test('a target is selected without the white space around its name, unless another has that name', async () => {
  const targets = { 'Run ': { cmd: 'echo run' }, ' Test': { cmd: 'echo spaced' }, Test: { cmd: 'echo exact' } };
  const project = folderWith({ '.atom-build.json': { cmd: 'false', targets } });
  expect(await upbuild(project, ['--ub-select=Run,Test'])).toEqual(prints('run\nexact\n'));
});

describe.each([
  ['process-palette.json', '{"commands": []}'],
  ['.shell-commands.cson', 'commands: []'],
])('%s with an empty list', (name, text) => {
  test('is passed over for a Makefile', async () => {
    const project = folderWith({ [name]: text, Makefile: 'a: a.c' });
    expect(await upbuild(project, ['--ub-print'])).toMatchObject({ code: 0, stdout: 'make\n' });
  });

  test('is refused if it was asked for, or if there is nothing else', async () => {
    const refusal = { code: 253, stdout: '', stderr: `${name}:1: there are no 'commands'\n` };
    expect(await upbuild(folderWith({ [name]: text, Makefile: '' }), [`--ub-config=${name}`])).toEqual(refusal);
    expect(await upbuild(folderWith({ [name]: text }))).toEqual(refusal);
  });
});

describe('process-palette.json', () => {
  const palette = (command, files) =>
    folderWith({ 'process-palette.json': { commands: [{ action: 'go', ...command }] }, ...files });

  test('a script reads the variables of a file though there is none', async () => {
    const startScript = Buffer.from('console.log(JSON.stringify([fileProjectPath, fileName]))').toString('base64');
    const project = palette({ command: 'true', scriptOnStart: true, startScript });
    expect(await upbuild(project)).toEqual(prints(`${JSON.stringify([project.root, ''])}\n`));
  });

  test('{fileProjectPath} needs no files, and runs once', async () => {
    const project = palette({ command: 'pwd', cwd: '{fileProjectPath}' }, { 'a.c': '', 'b.c': '' });
    expect(await upbuild(project)).toEqual(prints(`${project.root}\n`));
    expect((await upbuild(project, ['--ub-files=*.c'])).stdout).toBe(`${project.root}\n`);
  });

  test('fatalMessage is said only if the command cannot start', async () => {
    const fatalMessage = 'Failed to execute: {fullCommand}';
    expect(await upbuild(palette({ command: 'echo a', fatalMessage }))).toEqual(prints('a\n'));
    expect((await upbuild(palette({ command: 'no-such x', fatalMessage }))).stdout).toBe(
      'Failed to execute: no-such x\n',
    );
  });

  test.each([
    [{ outputTarget: null }, 0, ''],
    [{ successOutput: null }, 0, ''],
    [{ successOutput: null }, 1, 'a\n'],
    [{ successOutput: null, stream: true }, 0, 'a\n'],
  ])('with %j and exit %d the output is %j', async (keys, code, stdout) => {
    expect(await upbuild(palette({ command: `echo a; exit ${code}`, ...keys }))).toMatchObject({ code, stdout });
  });

  test('{fullCommand} is filled in env', async () => {
    const project = palette({ command: 'printenv', arguments: ['LINE'], env: { LINE: '<{fullCommand}>' } });
    expect(await upbuild(project)).toEqual(prints('<printenv LINE>\n'));
  });

  test("a dialog's name is its variableName", async () => {
    const project = palette({ command: 'echo {who}', inputDialogs: [{ name: 'who', initialInput: 'you' }] });
    expect(await upbuild(project)).toEqual(prints('you\n'));
  });
});

describe('shell-commands', () => {
  test("the program in the file's folder runs if none is on the path", async () => {
    const project = folderWith({
      '.shell-commands.cson': 'commands: [{ name: "run", command: "{FileNameNoExt}", options: { cwd: "{FileDir}" } }]',
      'src/built-here.c': '',
      'src/built-here': '#!/bin/sh\necho local',
      'src/echo.c': '',
      'src/echo': '#!/bin/sh\necho shadowed',
    });
    expect(await upbuild(project, ['--ub-files=src/*.c'])).toEqual(prints('local\n\n'));
  });

  test('config.cson may start with a bare *', async () => {
    const config = lines(
      '# Settings',
      '*:',
      '  "atom-shell-commands":',
      '    commands: [{ name: "a", command: "echo" }]',
    );
    expect(await upbuild(folderWith({ 'config.cson': config }), ['--ub-config=config.cson'])).toEqual(prints('\n'));
  });
});
