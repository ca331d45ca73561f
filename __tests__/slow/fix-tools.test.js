// Each real tool fails, our patch is applied, and the tool passes.
import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { runScript } from '../support/fixes.js';
import { testWith } from '../support/process.js';
import { lines, places, repositoryWith, temporaryFolder } from '../support/project.js';

const OUT = temporaryFolder();
const env = {
  LC_ALL: 'C.UTF-8',
  BLACK_CACHE_DIR: OUT,
  RUFF_NO_CACHE: 'true',
  RUSTUP_HOME: process.env.RUSTUP_HOME ?? `${process.env.HOME}/.rustup`,
};

const PYTHON = `${lines('import sys', 'x=1', ...Array.from({ length: 9 }, (_, n) => `y${n} = ${n}`), 'def f( a ):')}\treturn '漢é'`;

const C = lines(
  '#include <stdio.h>',
  'struct list { int head; };',
  'int first(struct list *all) {',
  '\t/* é漢 */ printf("%d\\n", 1L);',
  '\treturn all->head',
  '}',
);

const RUST = lines(
  'struct List { head: i32 }',
  'fn show(text: &String) { println!("{text}"); }',
  'fn main() {',
  '\tlet all = List { head: 1 };',
  '\tprintln!("漢é {}", all.haed);',
  '\tshow(String::new());',
  '\tlet seen: HashSet<i32> = Default::default();',
  '\tprintln!("{seen:?}")',
  '\tprintln!();',
  '}',
);

const RUST_LINTS = lines(
  'fn main() {',
  '\tlet text = "漢é"; let spare = 1;',
  '\tlet mut two = 2;',
  '\tif (two == 2) { println!("{text}"); }',
  '}',
);

const CASES = [
  ['Black', 'black', 'black --check --diff .', { 'my app/é.py': PYTHON }, [2]],
  ['Black, in colour, on CRLF', 'black', 'black --check --diff --color .', { 'a.py': 'x=1\r\ny = 2\r\n' }, [1]],
  ["Ruff's unified diff", 'ruff', 'ruff format --diff', { 'a.py': PYTHON }, [2, 12]],
  ["Ruff's drawn diff", 'ruff', 'ruff format --check', { 'a.py': PYTHON }, [2]],
  [
    "Ruff's rules",
    'ruff',
    'ruff check --select F401,F541',
    { 'a.py': lines('import os', 'def f():', '\treturn f"é"') },
    [1, 3],
  ],
  ...['sarif', 'rdjson'].map((format) => [
    `Ruff's ${format}`,
    'ruff',
    `ruff check --select F401,F541 --output-format ${format} -o ruff.report`,
    { 'a.py': lines('import os', 'print("漢😀", f"é")'), '.gitignore': 'ruff.report\n' },
    [1, 2],
    ['--ub-result-files=ruff.report'],
  ]),
  ['isort', 'isort', 'isort --check --diff .', { 'a.py': lines('import sys', 'import os', '', 'print(os, sys)') }, [1]],
  [
    'gofmt',
    'gofmt',
    'gofmt -d . && test -z "$(gofmt -l .)"',
    { 'cmd/a.go': 'package a\n\nfunc  F( ) {\n  println("漢")\n}' },
    [3],
  ],
  [
    'rustfmt',
    'rustfmt',
    'rustfmt --check --color=always a.rs',
    { 'a.rs': `${RUST_LINTS}${'\n// far\n'.repeat(5)}fn  f() {}` },
    [2, 16],
  ],
  ['shfmt', 'shfmt', 'shfmt -d .', { 'a.sh': lines('if true;then', '  echo é', 'fi') }, [1]],
  [
    'ShellCheck',
    'shellcheck',
    'shellcheck a.sh',
    { 'a.sh': lines('#!/bin/sh', '\techo é $1 $2', 'cd dir', 'echo "`ls', 'pwd`"') },
    [3, 2, 4],
  ],
  ["ShellCheck's diff", 'shellcheck', 'shellcheck -f diff a.sh', { 'a.sh': lines('#!/bin/sh', 'echo $1') }, [2]],
  [
    'gcc',
    'gcc',
    'gcc -Wall -Werror -fsyntax-only a.c',
    { 'a.c': `${C}bool done;\nint f(struct list l) { return l.haed; }` },
    [4, 5, 7, 8],
  ],
  [
    'gcc, on Latin-1 and CRLF',
    'gcc',
    'gcc -fsyntax-only a.c',
    { 'a.c': Buffer.from('int f() { /* \xe9 */ return 1 }\r\n', 'latin1') },
    [1],
    ['--ub-encoding=windows-1252'],
  ],
  ['clang', 'clang', 'clang -Werror -fdiagnostics-parseable-fixits -fsyntax-only a.c', { 'a.c': C }, [4, 5]],
  ["rustc's errors", 'rustc', `rustc --emit=metadata --out-dir ${OUT} a.rs`, { 'a.rs': RUST }, [8, 7, 5, 6]],
  [
    "rustc's lints",
    'rustc',
    `rustc -Dwarnings --emit=metadata --out-dir ${OUT} a.rs`,
    { 'a.rs': RUST_LINTS },
    [4, 3, 2],
  ],
  [
    'git diff after a generator',
    'git',
    'cd gen && seq 3 > ids.txt && git diff --exit-code',
    { 'gen/ids.txt': '1\n2\n' },
    [2],
  ],
];

for (const [name, tool, script, files, expected, flags = []] of CASES) {
  testWith(tool)(`the patch satisfies ${name}`, async () => {
    const project = repositoryWith(files);
    const { code, problems, patch } = await runScript(project, script, flags, { env });
    expect(code).not.toBe(0);
    const [file] = Object.keys(files);
    expect(places(problems.filter(({ fix }) => fix)).sort()).toEqual(expected.map((line) => `${file}:${line}`).sort());

    project.git('checkout', '.');
    project.git('apply', patch);
    project.commit();
    const again = await runScript(project, script, flags, { env });
    expect([again.code, again.problems, readFileSync(again.patch, 'utf8')]).toEqual([0, [], '']);
  });
}

const RIVALS = [
  [
    'clang',
    'clang -Werror -fdiagnostics-parseable-fixits -fsyntax-only a.c',
    { 'a.c': 'int f(int a) { if (a = 1) return 2; return 0; }\n' },
  ],
  ['rustc', `rustc --emit=metadata --out-dir ${OUT} a.rs`, { 'a.rs': 'fn main() { let _: Option<Error> = None; }\n' }],
  ['rustc', `rustc --emit=metadata --out-dir ${OUT} a.rs`, { 'a.rs': 'fn f(_: char) {}\nfn main() { f(); }\n' }],
  ['ruff', 'ruff check --select E711', { 'a.py': 'print(len == None)\n' }],
];

for (const [tool, script, files] of RIVALS) {
  testWith(tool)(`${tool} only gives notes for ${Object.values(files)[0].trim()}`, async () => {
    const { problems } = await runScript(repositoryWith(files), script, [], { env });
    expect(problems.map(({ fix, notes }) => [fix, notes.length > 0])).toEqual([[undefined, true]]);
  });
}
