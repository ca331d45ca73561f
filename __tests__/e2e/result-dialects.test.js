// The texts here are written from what producers document, for those that cannot run in the tests.
import { expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { numbered, places, repositoryWith } from '../support/project.js';

const SOURCES = ['a.c', 'b.py', 'c.js', 'd.t', 'e.ps1', 'f.dart', 'G.cs', 'h.cpp', 'I.swift', 'src/shop/CartTest.java'];
const shop = (files) =>
  repositoryWith({ ...Object.fromEntries(SOURCES.map((file) => [file, numbered(20)])), ...files });
const suite = (inside, attributes = 'name="shop"') => `<testsuite ${attributes}>${inside}</testsuite>`;
const failure = (text, attributes = '') => `<testcase name="NAME"><failure ${attributes}>${text}</failure></testcase>`;
const read = async (files, ...args) =>
  (await upbuildReport(shop(files), ['--ub-run=exit 1', '--ub-result-files=r/*', ...args])).report;

const TRACEBACK = 'Traceback (most recent call last):\n  File "b.py", line 7, in sums\n    add()\nValueError: too dear';
const DIALECTS = {
  attributes: [suite(failure('too dear', 'file="a.c" line="12"')), 'a.c:12'],
  'attributes-before-text': [suite(failure('see c.js:1', 'file="a.c" line="13"')), 'a.c:13'],
  'output-of-suite': [suite(`${failure('', 'message="exit code 1"')}<system-out>${TRACEBACK}</system-out>`), 'b.py:7'],
  'output-of-two': [suite(`${failure('').repeat(2)}<system-out>${TRACEBACK}</system-out>`), 'nowhere'],
  'jvm-on-one-line': [
    suite(
      failure(
        'java.lang.AssertionError: no at org.junit.Assert.fail(Assert.java:8) at shop.CartTest.sums(CartTest.java:5)',
      ),
    ),
    'src/shop/CartTest.java:5',
  ],
  'jvm-trimmed': [
    suite(failure('java.lang.Error\nat java.util.List.of(List.java:8)\nat shop.CartTest.sums(CartTest.java:6)')),
    'src/shop/CartTest.java:6',
  ],
  'v8-on-one-line': [
    suite(failure('', 'message="Error: no    at is (node_modules/t/is.js:1:1)    at c.js:4:2    at run (c.js:9:2)"')),
    'c.js:4',
  ],
  'dotnet-on-one-line': [
    suite(failure('no at Is.Equal(Int32 a) at G.Sum() in G.cs:line 3 at G.Run() in G.cs:line 8')),
    'G.cs:3',
  ],
  'python-on-one-line': [
    suite(failure('Traceback (most recent call last): File "b.py", line 2, in a File "b.py", line 9, in b ValueError')),
    'b.py:9',
  ],
  'stack-in-summary': [suite(failure('too dear', 'message="Error&#10;    at sum (c.js:6:1)"')), 'c.js:6'],
  perl: [suite(failure("not ok 1\n#   Failed test 'sums'\n#   at d.t line 5.")), 'd.t:5'],
  pester: [suite(failure('at &lt;ScriptBlock>, C:\\work\\e.ps1: line 6')), 'e.ps1:6'],
  'pester-3': [suite(failure('at line: 7 in C:\\work\\e.ps1')), 'e.ps1:7'],
  dart: [suite(failure('Expected: 1\npackage:matcher  expect\nf.dart 8:5  main.&lt;fn>')), 'f.dart:8'],
  boost: [suite(failure('ASSERTION FAILURE:\n- file   : h.cpp\n- line   : 9\n- message: check failed')), 'h.cpp:9'],
  catch2: [suite(failure('FAILED:\n  REQUIRE( 1 == 2 )\nat h.cpp:10')), 'h.cpp:10'],
  xcbeautify: [suite(failure('', 'message="I.swift:11 - XCTAssertTrue failed"')), 'I.swift:11'],
  eslint: [suite(failure('line 12, col 3, Error - no (no-undef)'), 'name="c.js"'), 'c.js:12'],
  karma: [suite(failure('Expected 1 to be 2.\n    at UserContext.apply (webpack:///c.js:13:5)')), 'c.js:13'],
  cypress: [suite(failure('AssertionError: no\n    at Context.eval (webpack://shop/./c.js:14:5)')), 'c.js:14'],
  firefox: [suite(failure('Expected 1 to be 2.\nsum@http://localhost:9876/base/c.js?9f2e:15:5')), 'c.js:15'],
};

test("a failure is placed in each producer's spelling, and nowhere on a guess", async () => {
  const entries = Object.entries(DIALECTS);
  const { problems } = await read(
    Object.fromEntries(entries.map(([name, [xml]]) => [`r/${name}`, xml.replaceAll('NAME', `${name}!`)])),
  );
  const placeOf = (name) => {
    const { file, line } = problems.find(({ message }) => message.includes(`${name}!`));
    return file ? `${file}:${line}` : 'nowhere';
  };
  expect(entries.map(([name]) => [name, placeOf(name)])).toEqual(entries.map(([name, [, place]]) => [name, place]));
});

test('two failures with no name are two, and a test keeps every failure at one place', async () => {
  const unnamed = ['too dear', 'too late'].map((text) => `<testcase><failure message="${text}"/></testcase>`);
  const soft = '<testcase name="soft"><failure message="first"/><failure message="second"/></testcase>';
  const { tests, problems } = await read({ 'r/a': suite(unnamed.join('') + soft) });
  expect([tests.failed, problems.length]).toEqual([3, 3]);
  expect(problems.flatMap(({ notes }) => notes)).toMatchObject([{ message: 'shop › soft\nsecond' }]);
});

test('a suite that counts failures and lists no test is an error', async () => {
  const { problems } = await read({ 'r/a': suite('', 'name="shop" tests="0" errors="1"') });
  expect(problems).toMatchObject([{ severity: 'error', message: 'shop\nthe suite failed, and lists no test' }]);
});

test('one run that is written in two formats counts once', async () => {
  const { tests } = await read({
    'r/a': '<TestRun><UnitTestResult testName="Shop.CartTests.Sums" outcome="Passed"/></TestRun>',
    'r/b': suite('<testcase classname="Shop.CartTests" name="Sums"/>'),
  });
  expect(tests.passed).toBe(1);
});

test("a failed test's problem has the end of what it printed, without secrets", async () => {
  const output = `<system-out>${numbered(50)}key hunter2-hunter2</system-out><system-err>closed</system-err>`;
  const { problems } = await read(
    { 'r/a': suite(`<testcase name="t"><failure>at a.c:3</failure>${output}</testcase>`) },
    '--ub-env=API_TOKEN=hunter2-hunter2',
  );
  const printed = problems[0].output.split('\n');
  expect([printed.length, ...printed.slice(-2)]).toEqual([30, 'key ***', 'closed']);
});

test('SARIF: results to review, offsets and configured levels are read, and addresses reach our own SARIF', async () => {
  const at = (uri, region) => [{ physicalLocation: { artifactLocation: { uri }, region } }];
  const result = (ruleId, uri, region, more) => ({
    ruleId,
    message: { text: ruleId },
    locations: at(uri, region),
    ...more,
  });
  const run = {
    tool: { driver: { rules: [{ id: 'raised', helpUri: 'https://example.com/raised' }] } },
    invocations: [{ ruleConfigurationOverrides: [{ descriptor: { index: 0 }, configuration: { level: 'error' } }] }],
    results: [
      result('raised', 'a.c', { startLine: 1 }),
      result('review', 'a.c', { startLine: 2 }, { kind: 'review' }),
      result('characters', 'wide.c', { charOffset: 12 }),
      result('bytes', 'wide.c', { byteOffset: 12 }),
    ],
  };
  const project = shop({ 'in.sarif': JSON.stringify({ runs: [run] }), 'wide.c': 'é\r\né\r\né\r\né\r\né\r\n' });
  const args = ['--ub-run=true', '--ub-result-files=in.sarif', '--ub-sarif-file=out.sarif'];
  const { problems } = (await upbuildReport(project, args)).report;
  expect(places(problems)).toEqual(['a.c:1', 'a.c:2', 'wide.c:5', 'wide.c:4']);
  expect(problems.map(({ severity }) => severity)).toEqual(['error', 'warning', 'warning', 'warning']);
  const { rules } = JSON.parse(project.read('out.sarif')).runs[0].tool.driver;
  const described = { fullDescription: { text: expect.any(String) }, help: { text: expect.any(String) } };
  expect(rules).toMatchObject([
    { ...described, helpUri: 'https://example.com/raised' },
    described,
    described,
    described,
  ]);
});
