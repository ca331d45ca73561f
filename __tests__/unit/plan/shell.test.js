import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect } from '@jest/globals';
import { quote } from '../../../src/plan/posix-shell.js';
import { commandOf, invocationOf } from '../../support/command.js';
import { testWith } from '../../support/process.js';
import { folderWith } from '../../support/project.js';
import { holds, textOf } from '../../support/property.js';

const project = folderWith({ a: '' });
const hostile = textOf([
  ...` \t\n'"\`$\\;&|<>()*?[]~#!={}%-a`,
  '$(:>x)',
  '`:>x`',
  '$HOME',
  '{PROJECT_PATH}',
  '{SELECTION}',
]);
const PRINT = String.raw`printf '%s\0'`;

function wordsFrom([program, ...args], env) {
  const printed = execFileSync(program, args, { cwd: project.root, env, encoding: 'utf8' });
  expect(readdirSync(project.root)).toEqual(['a']);
  return printed.split('\0').slice(0, -1);
}

for (const [launch, shell] of [
  ['shell', '/bin/sh'],
  ['script', 'bash'],
]) {
  testWith(shell)(`a branch, a file name and a variable each stay one piece of text in ${shell}`, () =>
    holds(120, hostile, hostile, hostile, (branch, name, selection) => {
      const file = `f${name.replaceAll('/', '')}`;
      const values = { REPO_BRANCH_SHORT: branch, FILE_ACTIVE_NAME: file, SELECTION: selection };
      const forms = (it) => [it, `"${it}"`, `'${it}'`, `a${it}b`, `"it's ${it}"`, `'"${it}'`, `"$(printf %s. ${it})"`];
      const meant = (it) => [it, it, it, `a${it}b`, `it's ${it}`, `"${it}`, `${it}.`];
      const command = commandOf([PRINT, ...Object.keys(values).flatMap((key) => forms(`{${key}}`))], { launch });
      const { argv, shownArgv, env } = invocationOf(command, {
        branch,
        file: `/project/${file}`,
        vars: { SELECTION: selection },
        inherited: { PATH: process.env.PATH },
      });
      expect(wordsFrom(argv, env)).toEqual(Object.values(values).flatMap(meant));
      expect(wordsFrom(shownArgv, env)).toEqual(Object.values(values).flatMap(meant));
    }),
  );
}

testWith('/bin/sh')("so do the caller's arguments, and the words of the line that repeats a run", () =>
  holds(100, hostile, hostile, (...args) => {
    const { argv, env } = invocationOf(commandOf([`${PRINT}\n`]), { args });
    expect(wordsFrom(argv, env)).toEqual(args);
    expect(wordsFrom(['/bin/sh', '-c', [PRINT, ...args.map(quote)].join(' ')], {})).toEqual(args);
  }),
);

testWith('/bin/sh')(
  'in a here-document a value is its text, and the quotes in there mean nothing to what follows',
  () =>
    holds(100, hostile, (text) => {
      const SELECTION = `v${text}`;
      const plan = (word) => {
        const script = `cat <<${word} # it's\nit's "{SELECTION}\nEND\n${PRINT} '' $((1<<2)) {SELECTION}`;
        return invocationOf(commandOf([script]), { vars: { SELECTION }, inherited: { PATH: process.env.PATH } });
      };
      if (SELECTION.includes('\n'))
        expect(() => plan("'END'")).toThrow('{SELECTION} could end the quoted here-document');
      for (const { argv, env } of ['END', ...(SELECTION.includes('\n') ? [] : ["'END'"])].map(plan)) {
        expect(wordsFrom(argv, env)).toEqual([`it's "${SELECTION}\n`, '4', SELECTION]);
      }
    }),
);
