import { posix } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { createPatch } from 'diff';
import { blame } from '../../../src/blame/blame.js';
import { blocksOf } from '../../../src/repo/changes.js';

/** Each file is written as a diff: a line that starts with `-` was removed, and one with `+` added. */
function linksOf(cause, files, { hasSources = true } = {}) {
  const without = (sign, rows) => rows.filter((row) => row[0] !== sign).map((row) => row.replace(/^[-+]/, ''));
  const text = (sign, rows) => `${without(sign, rows).join('\n')}\n`;
  const blocks = Object.entries(files).flatMap(([file, rows]) =>
    blocksOf(file, { patch: createPatch(file, text('+', rows), text('-', rows)) }),
  );
  const sources = {
    lines: (file) => (hasSources && files[file] ? without('-', files[file]) : undefined),
    siblings: (file) => Object.keys(files).filter((one) => posix.dirname(one) === posix.dirname(file)),
  };
  return blame(cause, blocks, sources).map(({ file, line, message }) => `${file}:${line}: ${message}`);
}

function error(place, message, more = {}) {
  const [file = null, line = null] = place?.split(':') ?? [];
  return {
    file,
    line: line && Number(line),
    severity: 'error',
    message,
    code: null,
    matcher: 'gcc',
    notes: [],
    ...more,
  };
}
const failedTest = (place, message = 'expected 3 but got 4', more = {}) =>
  error(place, message, { failedTest: true, ...more });

const INNOCENT = { 'other.py': ['def other(total):', '-    return total', '+    return total or 0'] };

describe('a frame', () => {
  const files = { ...INNOCENT, 'a.py': ['def a():', '-    b(1)', '+    b(None)'], 'b.py': ['def b(n):', '    n + 1'] };
  const link = "a.py:2: the error's trace passes through it";

  test('of a problem', () => {
    const notes = [{ file: 'a.py', line: 2, message: 'in a' }];
    expect(linksOf(failedTest('b.py:2', 'TypeError', { notes }), files)).toEqual([link]);
  });

  test('of a piece of the log, even with no sources', () => {
    expect(linksOf('boom\n at /w/a.py:2\n at /w/another.py:2', files, { hasSources: false })).toEqual([link]);
  });

  test("is not linked where it is the error's own line", () => {
    expect(linksOf(failedTest('a.py:2', 'TypeError'), files)).toEqual([]);
  });

  test('gives at most three links', () => {
    const names = ['a.c', 'b.c', 'c.c', 'd.c'];
    const changed = Object.fromEntries(names.map((name) => [name, ['+call();']]));
    const notes = names.map((file) => ({ file, line: 1, message: '' }));
    expect(linksOf(error(null, 'crash', { notes }), { ...INNOCENT, ...changed })).toHaveLength(3);
  });
});

describe('a name', () => {
  test.each([
    ['undefined: Total', ['-func Total() int {', '+func Sum() int {', '\treturn 1', '}'], 'removes `Total`'],
    ['cannot find symbol\n  symbol:   method total()', ['-  int total() {', '-  }', '}'], 'removes `total`'],
    ['TypeError: cart.total is not a function', ['-export const total = () => 1;'], 'removes `total`'],
    ["NameError: name 'os' is not defined", ['-import os', 'os.getcwd()'], 'removes `os`'],
    ["KeyError: 'port'", ['-  "port": 80,', '  "host": "a"'], 'removes `port`'],
    ['too few arguments to function ‘total’', ['-int total(void);', '+int total(int tax);'], 'declares `total`'],
    ['error[E0425]: cannot find value `RATE`', ['-pub const RATE: u8 = 1;', '+const RATE: u8 = 1;'], 'declares `RATE`'],
  ])('%s', (message, rows, reason) => {
    expect(linksOf(error('user.x:1', message), { ...INNOCENT, 'lib.x': rows })).toEqual([
      `lib.x:1: it ${reason}, which the error names`,
    ]);
  });

  test('that a line only uses, or that is in a comment or in prose, is no evidence', () => {
    const files = { ...INNOCENT, 'a.c': ['-// total', '+  return total(2);'], 'README.md': ['-def total():'] };
    expect(linksOf(error('user.c:1', "'total' undeclared"), files)).toEqual([]);
  });
});

describe('a dependency', () => {
  const dependency = (group, version) => [
    '<dependency>',
    `<groupId>${group}</groupId>`,
    '<artifactId>core</artifactId>',
    ...version,
    '</dependency>',
  ];
  const bump = (start, end = '') => [`-${start}1.0${end}`, `+${start}2.0${end}`];
  const version = bump('<version>', '</version>');
  const pom = [...dependency('org.calm', version), ...dependency('org.acme', version)];
  const byProperty = [
    ...bump('<acme.version>', '</acme.version>'),
    ...dependency('org.acme', ['<version>$'.concat('{acme.version}</version>')]),
    ...dependency('org.calm', version),
  ];
  const apart = (...groups) => groups.flatMap((rows) => [...rows, '', '', '']);

  test.each([
    ['pom.xml:9', 'package org.acme.util does not exist', 'org.acme', pom],
    ['pom.xml:4', 'package org.junit does not exist', 'junit', [...dependency('junit', version), ...pom]],
    ['pom.xml:1', 'NoSuchMethodError: org.acme.Util.trim()', 'org.acme', byProperty],
    [
      'package.json:5',
      "Cannot find module 'chalk'",
      'chalk',
      apart(bump('"module": "^', '"'), bump('"chalk": "^', '"')),
    ],
    ['Cargo.toml:1', 'unresolved import `a_b::Rng`', 'a-b', apart(bump('a-b = "', '"'), bump('rng = "', '"'))],
    [
      'Cargo.toml:2',
      'no `Rng` in `rand`',
      'rand',
      apart(['[dependencies.rand]', ...bump('version = "', '"')], bump('b = "')),
    ],
    ['go.mod:1', 'module a.dev/text: not found', 'a.dev/text', apart(bump('\ta.dev/text v'), bump('\ta.dev/tex v'))],
    ['pyproject.toml:1', "cannot import name 'x' from 'attrs'", 'attrs', apart(bump('"attrs>='), bump('"import>='))],
    ['Gemfile:1', 'uninitialized constant Rack::File', 'rack', apart(bump("gem 'rack', '"), bump("gem 'constant', '"))],
  ])('%s for %s', (place, message, name, rows) => {
    expect(linksOf(error('main.x:1', message), { ...INNOCENT, [place.split(':')[0]]: rows })).toEqual([
      `${place}: it changes the dependency \`${name}\`, which the error names`,
    ]);
  });

  test("is named by the error's own import", () => {
    const files = { 'pom.xml': pom, 'A.java': ['import org.acme.Util;'] };
    expect(linksOf(error('A.java:1', 'cannot find symbol'), files)).toEqual([expect.stringMatching(/^pom.xml:9/)]);
  });

  test('is not to blame for an assertion that it reports', () => {
    const cause = failedTest('ATest.java:1', 'org.acme.AssertionFailedError: expected: <1> but was: <2>');
    expect(linksOf(cause, { 'pom.xml': pom })).toEqual([]);
  });
});

describe('a call', () => {
  const edit = (indent) => [`-${indent}return 1`, `+${indent}return 2`];
  const braced = (header) => [header, ...edit('  '), '}', '', ''];

  test.each([
    ['func Other() int {', 'func (c *Cart) total() (int, error) {', 'func TestAdds(t *testing.T) {'],
    ['static int other(void) {', 'API(int) total(const char *text) {', 'static void adds(void) {'],
    ['public int other() {', 'public <T> List<T> total(T item) throws Full {', 'public void adds() {'],
    ['pub fn other() -> u8 {', "pub(crate) fn total<'a>(a: &'a str) -> u8 {", 'fn adds() {'],
    ['function other() {', 'export const total = async (a) => {', "it('adds', () => {"],
    ['def other', 'def self.total(a)', "it 'adds' do"],
  ])('%s, %s', (other, total, header) => {
    const files = {
      'cart.x': [...braced(other), ...braced(total)],
      'cart_test.x': [header, '  sum = total(1)', '  check(sum, "other()")', '  other()', '}'],
    };
    expect(linksOf(failedTest('cart_test.x:3'), files)).toEqual(['cart.x:7: it is in `total`, which the test calls']);
  });

  const testOf = (...body) => ({ 'test_cart.py': ['def test_adds():', ...body.map((line) => `    ${line}`)] });
  const python = (name, ...body) => [`def ${name}():`, ...body, '', '', ''];

  test('through a file that did not change, to a line that was removed', () => {
    const files = {
      ...INNOCENT,
      ...testOf('assert total() == 3'),
      'cart.py': python('total', '    return rate()'),
      'tax.py': python('rate', '-    load()', '    return 1'),
    };
    expect(linksOf(failedTest('test_cart.py:2'), files)).toEqual([
      'tax.py:2: it is in `rate`, which the test calls through `total`',
    ]);
  });

  test('in the failed statement beats one above it', () => {
    const files = {
      ...testOf('fill()', 'assert total() == 3'),
      'cart.py': [...python('fill', ...edit('    ')), ...python('total', ...edit('    '))],
    };
    expect(linksOf(failedTest('test_cart.py:3'), files)).toEqual([expect.stringContaining('`total`')]);
  });

  test('of a method goes to the class that the test names', () => {
    const method = (type) => [`class ${type}:`, '    def total(self):', ...edit('        '), '', ''];
    const files = { ...testOf('assert Cart().total() == 3'), 'shop.py': [...method('Bill'), ...method('Cart')] };
    expect(linksOf(failedTest('test_cart.py:2'), files)).toEqual([expect.stringMatching(/^shop.py:8:/)]);
  });

  test('is no evidence where three changed functions are as near, or for an error of a compiler', () => {
    const cart = ['a', 'b', 'c'].flatMap((name) => python(name, ...edit('    ')));
    expect(linksOf(failedTest('test_cart.py:2'), { ...testOf('a(b(c()))'), 'cart.py': cart })).toEqual([]);
    expect(linksOf(error('test_cart.py:2', 'bad syntax'), { ...testOf('a()'), 'cart.py': cart })).toEqual([]);
  });
});
