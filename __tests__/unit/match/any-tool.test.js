// These lines are written from memory of what tools print. Recorded logs are in corpus/any.
import { expect, test } from '@jest/globals';
import { matchLog } from '../../corpus/match-log.js';
import { folderWith, numbered } from '../../support/project.js';

const project = folderWith({
  'src/a.frob': numbered(9),
  'src/a.go': `${numbered(4)}log.Errorf("%v", err)\n`,
  'src/a.js': numbered(9),
  'src/shop/Thread.java': numbered(9),
});

function read(log) {
  const problems = matchLog([Buffer.from(`${log.replaceAll('{ROOT}', project.root)}\n`)], {
    root: project.root,
    failed: true,
  });
  return problems.filter(({ matcher }) => matcher === 'any');
}

const MUCH_LATER = '\nworking'.repeat(50);

test.each([
  ['frob: WARNING: src/a.frob: line 3: odd knob', 'warning'],
  ['>>> Warning 203 "src\\a.frob" Line 3(1,4): odd knob', 'warning'],
  ['Error   [192] src/a.frob; 3.1 odd knob', 'error'],
  ['@N: CG364 :"{ROOT}/src/a.frob":3:5:3:9|odd knob', 'notice'],
  ['│ src/a.frob │ 3 │ warning │ odd knob │', 'warning'],
  ['Warnings:\n  src/a.frob:3 odd knob', 'warning'],
  ['src/a.frob\nWARNING: 0:3: odd knob', 'warning'],
  ['Rule: knobs\nDescription: odd knob\nLocation: src/a.frob:3:1', 'error'],
  ['[{"filePath":"src/a.frob","messages":[{"severity":1,"message":"odd knob","line":3}]}]', 'warning'],
  ['<lint>\n<file name="src/a.frob">\n<flaw beginline="3">\nodd knob\n</flaw>\n</file>\n</lint>', 'error'],
  [
    '<issue\n  severity="Warning"\n  message="odd knob">\n  <location file="src/a.frob" line="3"/>\n</issue>',
    'warning',
  ],
  ['<file name="src/a.frob"><error line="3" message="odd knob" source="rules.Knobs"/></file>', 'error'],
  ['<Issue Level="Warning" Path="{ROOT}/src" File="a.frob" Line="3">odd knob</Issue>', 'warning'],
])('%j is a problem', (log, severity) => {
  expect(read(log)).toMatchObject([{ file: 'src/a.frob', line: 3, severity, message: 'odd knob' }]);
});

test('a word that opens a sentence is no severity', () => {
  expect(read('src/a.frob:3: info is not defined')).toMatchObject([{ severity: 'error' }]);
  expect(read('src/a.frob:3: Error handling is missing [warning]')).toMatchObject([{ severity: 'warning' }]);
});

test("a check that says only that it failed keeps its place, and a wrapper's command does not", () => {
  expect(read('src/a.frob:3: check failed\nsrc/a.frob:5: command failed')).toMatchObject([{ line: 3 }]);
});

test("a failed test's stack is one problem, however much follows it", () => {
  const log = `FAIL adds\n  at check ({ROOT}/src/a.frob:3:1)\n  at main ({ROOT}/src/a.frob:8:1)${MUCH_LATER}`;
  expect(read(log)).toMatchObject([{ line: 3, message: 'FAIL adds', notes: [{ line: 8 }] }]);
});

test.each([
  ['a logger with a clock', 'E0102 10:00:00.123456    7 a.go:3] cannot sync'],
  ['a logger with a name', 'ERROR pool: a.go:3 no connection'],
  ['a logger whose call is on that line', 'ERROR a.go:5 no connection'],
  ['a logger in JSON', '{"level":"error","time":"noon","file":"src/a.go","line":3,"message":"no connection"}'],
  ["a passing test's output", '--- PASS: TestAdd (0.00s)\n\ta.go:3: got an error, as it should'],
  ["a test's name", '[3/9] src/a.js:3:5 › fails gracefully'],
  ['a passed check', 'Check: knobs\n  PASSED for: a\n  File: src/a.frob:3-8\n  Guide: none'],
  ['coverage', 'src/a.go:3:\tAdd\t\t80.0%'],
  ['a call of the console', '  console.log\n    hello\n\n      at log (src/a.js:3:1)'],
  ['a deprecation', 'DeprecationWarning: no more\n    at f ({ROOT}/src/a.js:3:1)'],
  ['a survived exception', `Oops: no connection\n  at f (src/a.frob:3)\n  at g (src/a.frob:8)${MUCH_LATER}`],
  ["a namesake of the platform's file", 'Oops: it failed\n\tat java.lang.Thread.run(Thread.java:3)'],
])('%s is no problem', (_, log) => {
  expect(read(log)).toEqual([]);
});
