// Real formatters' output is cut at a byte, or gets another program's lines. The file must end up untouched, or as the
// formatter would leave it.
import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { applyFixes } from '../../../src/fix/apply.js';
import { Versions } from '../../../src/fix/versions.js';
import { matchLog } from '../../corpus/match-log.js';
import { testWith } from '../../support/process.js';
import { folderWith, lines, temporaryFolder } from '../../support/project.js';
import { holds } from '../../support/property.js';

const RUNS = 40;
const env = { ...process.env, RUFF_NO_CACHE: 'true', BLACK_CACHE_DIR: temporaryFolder() };
const each = (lineOf) => [...'abcdefghij'].map(lineOf);

// Each has changes far apart, and one in its last line. Where the formatter sorts imports, one moves a long way.
const PYTHON = lines('x=1', '', ...each((name) => `${name} = 1`), '', 'def f( a ):', "  return [ a,'b' ]");
const IMPORTS = lines('import zoo', ...each((name) => `import lib_${name}`), 'import yak, ant');
const GO = lines(
  'package a',
  '',
  'import (',
  '\t"z"',
  ...each((name) => `\t"${name}"`),
  ')',
  '',
  'func F( a int ) { println( a );println() }',
);
const RUST = lines(
  'use z::Z;',
  ...each((name) => `use ${name}::T;`),
  ...each((name) => `\nfn ${name}() {}`).slice(7),
  'fn main(){let a=[1,2];if a[0]>1{b()}}',
);
const SHELL = lines('if true;then', '  echo a', 'fi', ...each((name) => `echo ${name}`), 'a(){ b;c; }');

const FORMATTERS = [
  ['black', 'a.py', PYTHON, '--check --diff', ''],
  ['ruff', 'a.py', PYTHON, 'format --diff', 'format'],
  ['ruff', 'a.py', PYTHON, 'format --check', 'format'],
  ['isort', 'a.py', IMPORTS, '--check --diff', ''],
  ['gofmt', 'a.go', GO, '-d', '-w'],
  ['rustfmt', 'a.rs', RUST, '--check --color=always', ''],
  ['rustfmt', 'a.rs', RUST.trimEnd(), '--check', ''],
  ['shfmt', 'a.sh', SHELL, '-d', '-w'],
];

const OTHER_LINES = [
  '[2/9] Building b.o',
  '',
  ' ',
  '   Compiling b v0.1.0',
  '+ make test',
  '- item',
  '-'.repeat(30),
  '@@ -1 +1 @@',
];
const wordsIn = (text) => new Set(text.match(/\w+/g));

for (const [tool, file, source, check, write] of FORMATTERS) {
  testWith(tool)(`damaged output of ${tool} ${check} changes a file rightly or not at all`, async () => {
    const project = folderWith({ [file]: source });
    const run = (args) =>
      spawnSync(tool, [...args.split(' ').filter(Boolean), file], { cwd: project.root, env }).stdout;
    const output = run(check);
    run(write);
    const formatted = project.read(file);
    const fixedBy = (log) => {
      if (project.read(file) !== source) project.write({ [file]: source });
      const fixes = matchLog([log], { root: project.root, failed: true }).flatMap(({ fix }) => fix ?? []);
      applyFixes(fixes, new Versions(project.root), () => {});
      return project.read(file);
    };
    expect(fixedBy(output)).toBe(formatted);

    await holds(RUNS, fc.noBias(fc.nat(output.length)), (at) => {
      const fixed = fixedBy(output.subarray(0, at));
      // What is left of a cut between two hunks is a whole diff of a tidier file. It must still lose nothing.
      const rest = stripVTControlCharacters(output.toString('utf8', output.lastIndexOf('\n', Math.max(0, at - 1)) + 1));
      if (/^(?:@@|Diff in)/.test(rest)) expect(wordsIn(fixed)).toEqual(wordsIn(source));
      else expect([source, formatted]).toContain(fixed);
    });

    const printed = output.toString().split('\n');
    const intruder = fc.noBias(fc.tuple(fc.nat(printed.length - 1), fc.constantFrom(...OTHER_LINES)));
    await holds(RUNS, fc.array(intruder, { minLength: 1, maxLength: 3 }), (intruders) => {
      const mixed = [...printed];
      for (const [at, line] of intruders) mixed.splice(at, 0, line);
      expect([source, formatted]).toContain(fixedBy(Buffer.from(mixed.join('\n'))));
    });
  });
}
