// Output that once gave a wrong cause. Unless a test runs the tool, its log is written in the tool's form, not recorded.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { lines, numbered, repositoryWith } from '../support/project.js';

// rustup keeps its toolchains in the real home folder.
const env = { RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup') };
const many = (count, line) => Array.from({ length: count }, (_, n) => line(n));

async function reportOf(run, files, ...flags) {
  const { report } = await upbuildReport(repositoryWith(files), [`--ub-run=${run}`, ...flags], { env });
  return report;
}

const replay = (log, files = {}) => reportOf('cat build.log; exit 1', { 'build.log': lines(...log), ...files });

describe('tasks that run at once', () => {
  const said = 'the page guide/intro.md links to a chapter that was removed';
  const checks = [...many(60, (n) => `checked src/part${n}.js`), '60 files, 0 errors'];

  test('with labels, the failed task’s last line is the cause', async () => {
    const docs = ['building', 'reading pages', said, 'npm run docs exited with code 1'];
    const report = await replay([...docs.map((line) => `[docs] ${line}`), ...checks.map((line) => `[lint] ${line}`)]);
    expect(report.cause).toBe(said);
  });

  testWith('make')('and under make -j, which has none', async () => {
    const Makefile = lines(
      'all: lint docs',
      'docs:',
      `\t@echo '${said}'; touch failed; exit 1`,
      'lint:',
      '\t@until [ -e failed ] && grep -q Waiting out; do sleep 0.05; done; cat checks',
    );
    const report = await reportOf('LC_ALL=C make -j2 >>out 2>&1 || cat out; exit 2', {
      Makefile,
      checks: lines(...checks),
    });
    expect(report.cause).toBe(said);
  });
});

describe('when the file to blame is not in the repository', () => {
  test('Prettier’s file is the cause, and not an earlier warning or error', async () => {
    const report = await replay([
      'Error: the cache is cold',
      'Warning: an option is unknown',
      'Checking formatting...',
      '[warn] a.css',
      '[warn] Code style issues found in the above file. Run Prettier with --write to fix.',
    ]);
    expect(report.cause).toMatch(/^a\.css: Code style issues/);
  });

  test('a bundler’s error is the cause, and not its heading', async () => {
    const said = 'src/main.js imports "weigh", which src/crate.js lacks';
    const report = await replay(['ERROR the cache is cold', 'bundling', 'build error:', said]);
    expect(report.cause).toBe(said);
  });

  test('a diff is the cause, and not a logged error or one of its own lines', async () => {
    const header = 'diff --git a/gone.md b/gone.md';
    const diff = [header, '--- a/gone.md', '+++ b/gone.md', '@@ -1 +1,31 @@', '-Error: old', '+Error: new'];
    const report = await replay(['ERROR the cache is cold', 'wrote gone.md', ...diff, ...many(30, (n) => `+row ${n}`)]);
    expect(report.cause).toBe(header);
  });
});

describe('a packaging tool’s own failure gives way to the real one', () => {
  test('rpmbuild under mock', async () => {
    const said = 'configure: zlib 1.3 or later is required';
    const report = await replay([
      '+ ./configure',
      said,
      'error: Bad exit status from /var/tmp/rpm-tmp.x1 (%build)',
      'RPM build errors:',
      '    Bad exit status from /var/tmp/rpm-tmp.x1 (%build)',
      'Finish: rpmbuild shop-1.0-1.src.rpm',
      'ERROR: Exception(shop-1.0-1.src.rpm) Config(fedora-40-x86_64) 0 minutes 12 seconds',
      'INFO: Results and/or logs in: /var/lib/mock/result',
      'ERROR: Command failed: ',
    ]);
    expect(report.cause).toBe(said);
  });

  test('nix', async () => {
    const said = "install: cannot stat 'shop.1': No such file or directory";
    const report = await replay([
      said,
      ...many(20, (n) => `copying path '/nix/store/${n}-lib'...`),
      "error: Cannot build '/nix/store/1a-shop.drv'.",
      '       Reason: builder failed with exit code 1.',
      "error: 1 dependencies of derivation '/nix/store/2b-env.drv' failed to build",
    ]);
    expect(report.cause).toBe(said);
  });
});

describe('a message is whole', () => {
  testWith('rustc')('when a Rust panic starts with a line break', async () => {
    const files = { 'a.rs': lines('fn main() {', '    panic!("\\n---- wanted: fragile\\n++++ got: FRAGILE");', '}') };
    const { problems } = await reportOf('rustc a.rs && RUST_BACKTRACE=0 ./a', files);
    expect(problems).toMatchObject([{ line: 2, message: expect.stringMatching(/wanted: fragile\n.*got: FRAGILE$/) }]);
  });

  test('when the tool wrapped it', async () => {
    const wrapped = [
      'ERROR: the certificate of the package server was issued for another name, and',
      'so was not trusted.',
    ];
    const report = await replay([...wrapped, 'removed the stage']);
    expect(report.cause).toBe(wrapped.join(' '));
  });
});

test('what JUnit compared comes before the test’s qualified name', async () => {
  const name = 'com.example.shop.checkout.PriceTest.splitsEvenly';
  const log = [
    `[ERROR] ${name} -- Time elapsed: 0.008 s <<< FAILURE!`,
    'org.opentest4j.AssertionFailedError: expected: <4> but was: <3>',
    `\tat ${name}(PriceTest.java:3)`,
  ];
  const { cause } = await replay(log, { 'com/example/shop/checkout/PriceTest.java': numbered(5) });
  expect(cause).toBe(`com/example/shop/checkout/PriceTest.java:3: expected: <4> but was: <3> (${name})`);
});

test('test-unit’s own ::error line is neither in the message nor a second error', async () => {
  const rule = '='.repeat(79);
  const said = ['<4> expected but was', '<3>'];
  const own = `::error file=a_test.rb,line=4,title=Failure::test_adds(T) [a_test.rb:4]:%0A${said.join('%0A')}.`;
  const log = [rule, 'Failure: test_adds(T)', "a_test.rb:4:in `test_adds'", ...said, own, rule];
  const { problems } = await replay(log, { 'a_test.rb': numbered(5) });
  expect(problems).toMatchObject([{ line: 4, message: ['test_adds(T)', ...said].join('\n') }]);
});

test('Hspec’s place has the failed test as its message', async () => {
  const log = ['Failures:', '', '  test/Spec.hs:4:5: ', '  1) Cart adds', '       expected: 4', '        but got: 3'];
  const { problems } = await replay(log, { 'test/Spec.hs': numbered(5) });
  expect(problems).toMatchObject([{ line: 4, message: expect.stringMatching(/^Cart adds\n +expected: 4/) }]);
});

describe('one failure that is told twice is one error', () => {
  testWith('cc')('a failed assert in C, and the abort that follows', async () => {
    const files = {
      'a.c': lines('#include <assert.h>', 'int main(void) { assert(1 + 1 == 3); }'),
      'check.sh': lines('ulimit -c 0', './a', 'exit 1'),
    };
    const { problems } = await reportOf('cc a.c -o a && bash check.sh', files);
    expect(problems).toMatchObject([{ file: 'a.c', line: 2 }]);
  });

  // The log and the result file are shortened from those of gotestsum 1.13.
  test('gotestsum on a package that does not build', async () => {
    const failure = '<failure message="Failed">FAIL&#x9;example.com/g/p [build failed]&#xA;</failure>';
    const files = {
      'p/p.go': lines('package p', 'func A() int { return b }'),
      log: lines('=== FAIL: p  (0.00s)', 'FAIL\texample.com/g/p [build failed]', '', 'p/p.go:2:23: undefined: b'),
      xml: `<testsuite name="example.com/g/p"><testcase classname="" name="TestMain">${failure}</testcase></testsuite>`,
    };
    const { problems } = await reportOf('cat log; cp xml junit.xml; exit 1', files, '--ub-result-files=junit.xml');
    expect(problems).toMatchObject([{ file: 'p/p.go', message: 'undefined: b' }]);
  });
});

describe('a Go test that fails without a word', () => {
  const ending = ['--- FAIL: TestShop (1.02s)', 'FAIL', 'FAIL\texample.com/shop\t1.03s'];
  const files = { 'shop_test.go': lines('package shop', 'func TestShop(t *testing.T) {}') };

  test('gives way to the failure of a framework inside it', async () => {
    const spec = ['• [FAILED] [1.001 seconds]', 'Cart [It] adds an item', '  [FAILED] Timed out after 1.001s.'];
    const { explanation } = await replay([...spec, 'Ran 3 of 3 Specs in 1.01 seconds', ...ending], files);
    expect(explanation.text).toContain('Cart [It] adds an item');
  });

  test('and is the cause if there is none', async () => {
    expect((await replay(['error: the cache is cold', ...ending], files)).cause).toContain('TestShop failed');
  });
});
