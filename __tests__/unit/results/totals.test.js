import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { prepareDiagnosis } from '../../../src/diagnose/diagnoser.js';
import { Collection } from '../../../src/problem/collection.js';
import { folderWith, lines, REPOSITORY } from '../../support/project.js';

const counts = (passed, failed, skipped = 0, flaky = 0) => ({ passed, failed, skipped, flaky });
const recorded = (name) => readFileSync(join(REPOSITORY, '__tests__', `${name}.log`), 'utf8');
const labelled = (label, log) => log.replace(/^(?=.)/gm, label);

async function diagnosed(log, files = {}) {
  const { root } = folderWith(files);
  const problems = new Collection();
  const options = { matchers: [], patterns: [], resultFiles: ['none'] };
  const open = await prepareDiagnosis(options, { root, start: root, problems, warn: () => {} });
  const diagnoser = await open({ index: 0, cwd: root });
  diagnoser.write(log);
  return { ...diagnoser.end(true), outputs: problems.list().map(({ output }) => output) };
}

const MAVEN = '-Dsurefire.failIfNoSpecifiedTests=false';

describe('the totals of a recorded run', () => {
  test.each(
    [
      ['results/xmlrunner/output', counts(1, 1)],
      ['results/node-test/output', counts(1, 1)],
      ['results/phpunit/output', counts(1, 2)],
      ['results/nextest/output', counts(2, 2)],
      ['results/gotestsum-panic/output', counts(0, 1), "go test -run '^TestNobody$' ./fares"],
      ['results/maven/output', counts(1, 3, 1, 1), expect.stringContaining('ferry.SeatTest#emptyDeck')],
      ['results/ctest/output', counts(1, 3, 1), "ctest --output-on-failure -R '^(overbooked|silent|unbuilt)$'"],
      [
        'results/gradle/output',
        counts(1, 2, 1),
        'gradle :test --tests TimetableTest.evening --tests TimetableTest.noon',
      ],
      [
        'results/vitest/output',
        counts(1, 3),
        "npx vitest run test/fares.test.js -t '^ ?(fares (> )?rounds up|fares (> )?nobody|fares (> )?twice)$'",
      ],
      ['corpus/mocha/failures', counts(1, 2)],
      ['corpus/minitest/failures', counts(0, 2, 1)],
      ['corpus/dotnet/test-and-crash', counts(0, 1), 'dotnet test --filter FullyQualifiedName=CartTests.Sums'],
      [
        'corpus/maven/test-errors',
        counts(1, 2),
        `mvn test '-Dtest=bank.AccountTest#holds,bank.AccountTest#takes' ${MAVEN}`,
      ],
      [
        'corpus/go-test/json',
        counts(1, 3),
        "go test -run '^TestFind$/^nil$' example.com/shop/user",
        "go test -run '^TestAdd$/^empty_cart$|^TestOldStyle$' example.com/shop/cart",
      ],
    ].map(([name, tests, ...rerun]) => [name, tests, rerun]),
  )('%s', async (name, tests, rerun) => {
    const found = await diagnosed(recorded(name));
    expect([found.tests, found.rerunTests ?? []]).toEqual([tests, rerun]);
  });
});

describe('totals', () => {
  const [pytest, jest] = [recorded('corpus/pytest/tb-short'), recorded('results/jest/output')];

  test('of several runs add up, behind labels and with CRLF', async () => {
    const log = labelled('api-1  | ', pytest + pytest) + labelled('web-1  | ', jest);
    expect((await diagnosed(log.replaceAll('\n', '\r\n'))).tests).toEqual(counts(3, 14, 1));
  });

  test('count in the middle of a log that is too long to keep', async () => {
    const filler = 'nothing to see on this line of the log, which only makes it longer\n'.repeat(45_000);
    expect((await diagnosed(`${filler}5 passed in 0.10s\n${filler}`)).tests).toEqual(counts(5, 0));
  });

  test("in a test's own output do not count", async () => {
    const outer = lines('=== test session starts ===', '--- Captured stdout call ---');
    const end = lines('FAILED test_plugin.py::test_runs - assert 1 == 0', '=== 1 failed in 2.00s ===');
    const inner = `=== test session starts ===\n${pytest.replace(/^=+ test session starts.*\n/m, '')}`;
    expect(await diagnosed(outer + inner + jest + end)).toMatchObject({
      tests: counts(0, 1),
      rerunTests: ['pytest test_plugin.py::test_runs'],
    });
  });

  test('after a run that crashed still count', async () => {
    const log = lines('=== test session starts ===', 'Segmentation fault') + jest;
    expect((await diagnosed(log)).tests).toEqual(counts(1, 2, 1));
  });

  test('that a wrapper sums up again count once', async () => {
    const one = lines('Finished in 0.1 seconds (files took 0.1 seconds to load)', '3 examples, 0 failures');
    expect((await diagnosed(`${one}${one}\n6 examples, 0 failures\n`)).tests).toEqual(counts(6, 0));
  });

  test('are absent where the output proves none', async () => {
    const log = lines('ok  \texample.com/shop\t0.002s', 'we had 3 passed in 2s', 'Tests: none', '2 failed');
    expect((await diagnosed(log)).tests).toBeUndefined();
  });
});

describe('the line that repeats the failed tests', () => {
  test("uses the project's wrapper", async () => {
    const { rerunTests } = await diagnosed(recorded('corpus/gradle/two-modules'), { gradlew: '' });
    expect(rerunTests).toEqual(['./gradlew :core:test --tests core.AppTest.adds']);
  });

  test('takes the class from the test where Surefire heads it with a nested one', async () => {
    const log = lines(
      '[ERROR] Tests run: 2, Failures: 2, Errors: 0, Skipped: 0, Time elapsed: 0.07 s <<< FAILURE! -- in a.CartTest$Inner',
      '[ERROR] a.CartTest.each(int)[1] -- Time elapsed: 0.122 s <<< FAILURE!',
      '[ERROR] a.CartTest$Inner.deep -- Time elapsed: 0.001 s <<< FAILURE!',
      '[ERROR] Tests run: 2, Failures: 2, Errors: 0, Skipped: 0',
    );
    expect((await diagnosed(log)).rerunTests).toEqual([
      `mvn test '-Dtest=a.CartTest#each,a.CartTest$Inner#deep' ${MAVEN}`,
    ]);
  });

  test('is left out for more than 50 tests', async () => {
    const failures = Array.from({ length: 51 }, (_, at) => `FAILED a.py::test_${at}`);
    const found = await diagnosed(lines(...failures, '51 failed in 1.00s'));
    expect([found.tests, found.rerunTests]).toEqual([counts(0, 51), undefined]);
  });
});

describe("a failed test's output", () => {
  test('under go test -v has none of the lines of a test beside it', async () => {
    const log = lines(
      '=== RUN   TestA',
      'GET /a: 502',
      '=== RUN   TestB',
      'GET /b: 200',
      '=== NAME  TestA',
      'giving up',
      '    a_test.go:9: no',
      '--- FAIL: TestA (0.00s)',
      '--- PASS: TestB (0.00s)',
      'FAIL\tshop\t0.01s',
    );
    expect((await diagnosed(log)).outputs).toEqual(['GET /a: 502\ngiving up']);
  });

  test("from Cargo is the end of the test's own section", async () => {
    const printed = Array.from({ length: 80 }, (_, at) => `try ${at}`);
    const panic = (name, line) => ['', `thread '${name}' panicked at src/lib.rs:${line}:5:`, name, ''];
    const log = lines('---- a stdout ----', ...printed, ...panic('a', 1), '---- b stdout ----', ...panic('b', 2));
    expect((await diagnosed(log)).outputs).toEqual([printed.slice(-30).join('\n'), undefined]);
  });
});
