import { describe, expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, places, REPOSITORY } from '../support/project.js';
import { runAction } from '../support/runner.js';

const PYTEST = 'pytest -q -p no:cacheprovider';
const env = { PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1', GOTOOLCHAIN: 'local', GOPROXY: 'off' };

async function run(project, script, ...flags) {
  return (await upbuildReport(project, [`--ub-run=${script}`, ...flags], { env })).report;
}

const cascade = (count, body) => ({
  'cart.py': lines('def total(n):', `    ${body}`),
  'test_cart.py': lines(
    'import pytest, cart',
    `@pytest.mark.parametrize("n", range(${count}))`,
    'def test_total(n):',
    '    assert cart.total(n) == n',
  ),
});

describe('failed tests with one place', () => {
  for (const [source, script] of [
    ['the log', PYTEST],
    ['a result file', `${PYTEST} --junitxml=junit.xml >/dev/null`],
    ['both', `${PYTEST} --junitxml=junit.xml`],
  ]) {
    testWith('pytest')(`are one problem that counts and names them, from ${source}`, async () => {
      const { problems, counts } = await run(folderWith(cascade(12, 'return n.net')), script);
      expect(places(problems)).toEqual(['cart.py:2']);
      expect(counts.error).toBe(1);
      expect(problems[0].message).toMatch(
        /^12 tests failed: AttributeError: .*'net'\n\(.*test_total\[0\], .* 7 more\)$/,
      );
      expect(problems[0].tests).toHaveLength(12);
    });
  }

  testWith('pytest')(
    'stay apart if they have a few different errors, and lose no text if many are joined',
    async () => {
      expect((await run(folderWith(cascade(3, 'return -1')), PYTEST)).problems).toHaveLength(3);
      const [joined, ...others] = (await run(folderWith(cascade(9, 'return -1')), PYTEST)).problems;
      expect(others).toEqual([]);
      expect(joined.message).toContain('9 tests failed, first with: assert -1 == 0');
      expect(joined.tests[8].message).toContain('test_total[8]\nassert -1 == 8');
    },
  );

  testWith('pytest')('match a baseline test by test', async () => {
    const single = await run(folderWith(cascade(1, 'return n.net')), PYTEST);
    const problems = [0, 1, 2].map((n) => ({
      ...single.problems[0],
      message: single.problems[0].message.replace('[0]', `[${n}]`),
    }));
    const compared = async (count) => {
      const files = { ...cascade(count, 'return n.net'), 'old.json': JSON.stringify({ ...single, problems }) };
      return (await run(folderWith(files), PYTEST, '--ub-baseline=old.json')).baseline;
    };
    expect(await compared(3)).toMatchObject({ new: 0, fixed: 0 });
    expect(await compared(4)).toMatchObject({ new: 1, fixed: 0 });
  });
});

describe("an assertion that a helper raised is on the test's line, and an exception stays where it was thrown", () => {
  const javascript = (imports, same) => ({
    'package.json': '{}',
    'test/checks.js': lines(`exports.same = (a, b) => ${same};`, 'exports.within = (work) => work();'),
    'src/box.js': lines('exports.size = (box) => box.sides.length;'),
    'test/box.test.js': lines(
      `${imports} const { same, within } = require('./checks'), { size } = require('../src/box');`,
      "describe('box', () => {",
      `  for (const n of [2]) it(\`fits \${n} things\`, () => {`,
      '    within(() => {',
      '      same(n, 3);',
      '    });',
      '  });',
      "  it('has a size', () => {",
      '    same(size({}), 3);',
      '  });',
      '});',
    ),
  });

  test.each([
    ['Jest', `node ${REPOSITORY}node_modules/jest/bin/jest.js -i`, '', 'expect(a).toBe(b)'],
    [
      'node --test',
      'node --test test/box.test.js',
      "const { describe, it } = require('node:test');",
      "require('assert').equal(a, b)",
    ],
  ])('in %s', async (_, script, imports, same) => {
    const { problems } = await run(folderWith(javascript(imports, same)), script);
    expect(places(problems)).toEqual(['test/box.test.js:5', 'src/box.js:1']);
    expect(places(problems[0].notes)).toContain('test/checks.js:1');
  });

  for (const script of [PYTEST, `${PYTEST} --junitxml=junit.xml >/dev/null`, 'python3 -m unittest test_box']) {
    testWith('pytest')(`in ${script}`, async () => {
      const project = folderWith({
        'shop/box.py': lines('def pack(n):', '    assert n > 0'),
        'test_box.py': lines(
          'import unittest, shop.box',
          'class TestBox(unittest.TestCase):',
          '    def same(self, a, b):',
          '        self.assertEqual(a, b)',
          '    def test_fits(',
          '        self,',
          '    ):',
          '        self.same(2, 3)',
          '    def test_packs(self):',
          '        shop.box.pack(0)',
        ),
      });
      expect(places((await run(project, script)).problems)).toEqual(['test_box.py:8', 'shop/box.py:2']);
    });
  }

  testWith('rspec')('in RSpec', async () => {
    const project = folderWith({
      'spec/box_spec.rb': lines(
        'RSpec.describe "box" do',
        '  def same(a, b) = expect(a).to(eq(b))',
        '  it "fits" do',
        '    same(2, 3)',
        '  end',
        'end',
      ),
    });
    expect(places((await run(project, 'rspec')).problems)).toEqual(['spec/box_spec.rb:4']);
  });
});

describe('an installed copy of a package', () => {
  const BOX = lines('exports.size = (box) => box.sides.length;');
  const withCopy = (name, text) => ({
    'package.json': JSON.stringify({ name }),
    'lib/box.js': BOX,
    'try/node_modules/box/lib/box.js': text,
    'try/use.js': lines("require('box/lib/box').size({});"),
  });

  test.each([
    ['counts as its source', 'box', BOX, 'lib/box.js:1'],
    ['does not if it has another name', 'crate', BOX, 'try/use.js:1'],
    ['does not if it has another text', 'box', `\n${BOX}`, 'try/use.js:1'],
  ])('%s', async (_, name, text, place) => {
    expect(places((await run(folderWith(withCopy(name, text)), 'node try/use.js')).problems)).toEqual([place]);
  });

  testWith('python3')('that is gone counts as its source if it has the quoted line', async () => {
    const project = folderWith({
      'src/box/__init__.py': lines('def size(box):', '    return box.sides'),
      'use.py': lines('import box', 'box.size(1)'),
    });
    const script = lines(
      'mkdir -p env/site-packages && cp -r src/box env/site-packages',
      'trap "rm -r env" EXIT',
      'PYTHONPATH=env/site-packages python3 use.py',
    );
    expect(places((await run(project, script)).problems)).toEqual(['src/box/__init__.py:2']);
  });
});

describe('the summary', () => {
  testWith('javac')('says one message in many places once, with its places', async () => {
    const part = (n) => [`Part${n}.java`, lines('import org.money.Amount;', `class Part${n} { Amount price; }`)];
    const files = { ...Object.fromEntries([1, 2, 3].map(part)), 'Odd.java': lines('class Odd { Gone g; }') };
    const { summary } = await runAction(folderWith(files), { run: 'javac *.java' });
    const [, list] = summary.split(/### Problems|The last output/);
    expect(list.match(/<summary>.*does not exist/g)).toHaveLength(1);
    expect(list).toContain('<code>package org.money does not exist</code> · 3 places');
    expect(list).toContain('class Amount; location: class …</code> · 3 places');
    for (const text of ['Part1.java:1', 'Part2.java:1', 'Part3.java:2', 'class Gone']) expect(list).toContain(text);
  });

  test('names the legs of a matrix by their values, and joins their groups of tests', async () => {
    const project = folderWith({ 'a.c': lines('one', 'two') });
    const failing = (...names) => `printf 'a.c:2:%s:FAIL: no\\n' ${names.join(' ')}; exit 1`;
    for (const [index, script] of [failing('x', 'y'), failing('y', 'x'), 'true'].entries()) {
      const leg = { matrix: { gcc: 12 + index }, index, total: 3 };
      await runAction(project, { run: script, 'report-file': `leg${index}.json` }, { leg });
    }
    const { summary, report } = await runAction(project, { mode: 'merge', reports: 'leg*.json' });
    expect(summary).toContain('**2 of 3 legs failed:** `build (12)`, `build (13)`');
    expect(report.problems).toMatchObject([{ message: '2 tests failed: no\n(x, y)' }]);
  });
});
