// These logs are written in the forms that tools use, not recorded, and their causes are model-labelled.
import { describe, expect, test } from '@jest/globals';
import { isWrappersError } from '../../../src/cause/errors.js';
import { helpFor } from '../../../src/cause/help.js';
import { findSuspects } from '../../../src/cause/suspects.js';
import { Transcript } from '../../../src/output/transcript.js';
import { startTrace, takeTrace } from '../../../src/trace.js';
import { lines } from '../../support/project.js';
import { holds, textOf } from '../../support/property.js';

const many = (count, line) => Array.from({ length: count }, (_, n) => line(n)).flat();
const WORK = many(40, (n) => `removed 'stage/page${n}.md'`);
const LOGGED_BY_TESTS = many(30, (n) => [
  `2026-01-05 10:00:${10 + n} ERROR [main] shop.Worker - job ${n} went wrong`,
  `java.io.IOException: simulated ${n}`,
  `\tat shop.Worker.run(Worker.java:${n})`,
  `Running shop.Test${n}`,
]);
const NPM = [
  'npm error code ELIFECYCLE',
  'npm error shop@1.0.0 test: `check`',
  'npm error Failed at the shop@1.0.0 test script.',
  'npm error A complete log of this run can be found in: /home/u/.npm/debug.log',
];

function suspicionOf(log, errors = []) {
  const output = log.map((text, index) => ({ number: index + 1, text, printed: text, stream: '' }));
  return findSuspects(output, errors);
}
const causeOf = (log) => suspicionOf(log).suspects[0]?.line;
const error = (fields) => ({ file: 'a.c', line: 3, severity: 'error', matcher: 'gcc', code: null, ...fields });

describe('the likeliest line', () => {
  test.each([
    'E: Unable to locate package libtariff-dev',
    "cp: error writing 'dist/shop.a': No space left on device",
    'curl: (22) The requested URL returned error: 503',
    "fatal: could not read Username for 'https://example.com': terminal prompts disabled",
    'Jest: "global" coverage threshold for branches (80%) not met: 74%',
    'ci.sh: line 4:   211 Segmentation fault      ./check',
    'ci.sh: line 9: tsc: command not found',
    'diff --git a/docs/index.md b/docs/index.md',
    '[404] https://example.com/gone',
    'Error: Request failed with status code 404',
    'HTTPError: 500 Server Error',
    'ReferenceError: debug is not defined',
  ])('is found above a clean-up: %s', (cause) => {
    expect(causeOf([...WORK, cause, ...WORK, 'cleanup finished, 0 errors'])).toBe(cause);
  });

  test.each([
    [['not ok 3 - adds', '  expected: 4'], 'not ok 3 - adds: expected: 4'],
    [['[info] - adds *** FAILED ***', '[info]   3 did not equal 4'], '- adds *** FAILED ***: 3 did not equal 4'],
    [['FAIL in (adds) (cart.clj:9)', 'expected: (= 4 3)'], 'FAIL in (adds) (cart.clj:9): expected: (= 4 3)'],
    [['  1) Cart adds', '    Message:', '      Expected 3 to be 4.'], '1) Cart adds: Expected 3 to be 4.'],
    [['Chrome 75 Cart adds FAILED', '\tExpected 3 to be 4.'], 'Chrome 75 Cart adds FAILED: Expected 3 to be 4.'],
    [['[err]: adds in cart.tcl', "Expected '3' to be '4'"], "[err]: adds in cart.tcl: Expected '3' to be '4'"],
    [['  adds:   FAIL (0.06s)', '    the total is off by one'], 'adds:   FAIL (0.06s): the total is off by one'],
  ])('is a failed test with its message, however much passes after it: %j', (failure, cause) => {
    const passes = many(2000, (n) => `ok ${n} - reports an error politely`);
    const ending = ['Failed tests:', '  shop.CartSpec', '2001 tests, 1 failure', 'make: *** [check] Error 1'];
    expect(causeOf([...LOGGED_BY_TESTS, ...failure, ...passes, ...ending])).toBe(cause);
  });

  test.each([
    'tar: out.tar: Disk quota exceeded',
    'ci.sh: line 4:   211 Illegal instruction ./check',
    'No matching distribution found for parcelio==9.1',
    'There is not enough space on the disk.',
  ])('is found however many harmless lines follow: %s', (cause) => {
    for (const count of [10, 700, 5000]) {
      expect(causeOf([...WORK, cause, ...many(count, (n) => `removed 'stage/page${n}.md'`)])).toBe(cause);
    }
  });

  test.each([
    ['warningLevel', ['pack: the name is missing', ...WORK.slice(0, 3), '[WARNING] Error: the mirror is slow']],
    ['logged', ['error: the name is missing', ...WORK.slice(0, 15), '10:00:01 error: no client is left']],
    [
      'aboveSummary',
      ['error: the name is missing', 'make: *** [all] Error 1', ...WORK.slice(0, 15), 'error: no upload'],
    ],
    ['firstAtErrorLevel', ['[ERROR] Version 3 is required', '[ERROR] Install it first', ...WORK.slice(0, 5)]],
  ])('goes by the rule %s', (_, log) => {
    expect(log[0]).toContain(causeOf([...WORK, ...log]));
  });

  const shownOf = (log, errors) => suspicionOf(log, errors).suspects.map(({ text }) => text);

  test('is not the start of the next test', () => {
    const crash = '2/3 Test #2: cart ....***Exception: SegFault  0.01 sec';
    const next = ['', '    Start 3: till', '3/3 Test #3: till ....   Passed    0.01 sec'];
    expect(shownOf(['    Start 2: cart', crash, ...next])).toEqual([crash]);
  });

  test("is never in a program's help", () => {
    const help = many(9, (n) => [`  --retry-${n}`, `    Goes on if the download of part ${'abcdefghi'[n]} fails`, '']);
    const cause = 'pack: the name is missing';
    expect(shownOf([cause, '', 'Usage:', ...help])).toEqual([cause]);
  });

  test('may be set in below the options of an echoed command', () => {
    expect(causeOf(['pack', '  --release', '    error: the name is missing', ...WORK])).toBe(
      'error: the name is missing',
    );
  });

  test('is no count of nought, or of files to format', () => {
    const log = ['You have 0 style violations.', ...WORK, '2 files would be reformatted, 1 file already formatted'];
    expect(shownOf(log, [error({ message: 'The formatter would change these lines' })])).toEqual([]);
  });

  test("is not a frame on pytest's way to an error that was found", () => {
    const log = [
      '____ ERROR collecting test_a.py ____',
      ...many(7, (n) => [`/usr/lib/python3/loader${n}.py:9: in load`, '    return step(name)']),
      "E   ModuleNotFoundError: No module named 'tariff'",
    ];
    expect(shownOf(log, [error({ message: "ModuleNotFoundError: No module named 'tariff'" })])).toEqual([]);
  });

  test('is the first error of a run, and the last is shown with it', () => {
    const log = [...many(9, (n) => `error: step ${'abcdefghi'[n]} is broken`), 'make: *** [all] Error 2'];
    const [{ line, text }] = suspicionOf(log).suspects;
    expect(line).toBe('error: step a is broken');
    expect(text.split('\n').slice(3, 5)).toEqual(['…', 'error: step i is broken']);
  });

  test('is what a build tool announces, not what its tests logged', () => {
    const report = ['* What went wrong:', "Execution failed for task ':lint'.", '> The SDK location is unset'];
    expect(causeOf([...LOGGED_BY_TESTS, ...report, '', 'BUILD FAILED in 9s'])).toBe('> The SDK location is unset');
  });

  test('is not the error of a probe', () => {
    const log = ['configure: error: no zlib', ...WORK, 'conftest.c:9:10: fatal error: minix/config.h: not found'];
    expect(causeOf(log)).toBe(log[0]);
  });

  test('is the warning that a strict compiler stopped for', () => {
    const log = ['Cart.hs:3:1: Warning: the import is redundant', 'Failing due to -Werror.', ...WORK];
    expect(causeOf(log)).toBe(log[0]);
  });

  test("is the last thing said before the wrappers' lines, where no word tells of trouble", () => {
    const cause = 'bundle.js is 210 kB, and the budget is 200 kB';
    expect(causeOf(['error: connection reset', 'retrying in 5 s', ...WORK, cause, ...NPM])).toBe(cause);
  });

  test('keeps to its own stream, and is shown with its label', () => {
    const transcript = new Transcript();
    for (const [stream, text] of [
      ['web', 'not ok 1 - adds'],
      ['api', 'ok 1 - starts'],
      ['web', '  expected: 4'],
    ]) {
      transcript.add({ text, printed: `${stream} | ${text}`, stream });
    }
    expect(findSuspects(transcript.lines(), []).suspects).toEqual([
      { line: 'not ok 1 - adds: expected: 4', text: 'web | not ok 1 - adds\nweb |   expected: 4' },
    ]);
  });

  test('is one line, and every line shown is a line of the output, whatever the output', () => {
    const pieces = [
      'error: ',
      'FAIL',
      '1) ',
      ' ',
      '\n',
      '\n',
      ':',
      'npm ERR! ',
      'expected 1 but ',
      'failed',
      '[warn] ',
    ];
    return holds(300, textOf(pieces, 40), (text) => {
      const log = text.split('\n');
      const { suspects } = suspicionOf(log);
      expect(suspects.length).toBeLessThanOrEqual(3);
      const printed = ['…', ...log.map((line) => line.trimEnd())];
      for (const suspect of suspects) {
        expect(suspect.line).not.toContain('\n');
        expect(printed).toEqual(expect.arrayContaining(suspect.text.split('\n')));
      }
    });
  });
});

describe('an error that was placed', () => {
  const DECISIVE = 'ERROR: No matching distribution found for parcel==9';

  test('is incidental if the build said that it went on', () => {
    const probe = error({ message: 'zlib.h: No such file or directory' });
    const log = [`a.c:3:1: fatal error: ${probe.message}`, 'continuing without zlib', ...WORK, DECISIVE];
    expect(suspicionOf(log, [probe])).toMatchObject({ incidental: [probe], suspects: [{ line: DECISIVE }] });
  });

  test('else stands, and is no suspect as well', () => {
    const real = error({ message: "'count' undeclared" });
    const log = [`a.c:3:1: error: ${real.message}`, ...WORK, 'error: cannot upload a.o'];
    const { incidental, suspects } = suspicionOf(log, [real]);
    expect([incidental, suspects.map(({ line }) => line)]).toEqual([[], ['error: cannot upload a.o']]);
  });

  test.each([
    ["a shell's own complaint", { matcher: 'shellcheck' }, 'a.c:3: '],
    ['one with no file', { file: null }, ''],
    ['one at the level of a warning', {}, '[WARNING] a.c:3: '],
  ])('gives way to a fatal line further down if it is %s', (_, fields, lead) => {
    const early = error({ message: 'the cache is not there', ...fields });
    expect(suspicionOf([lead + early.message, ...WORK, DECISIVE], [early]).incidental).toEqual([early]);
  });

  test('stands if it comes from outside the output', () => {
    expect(suspicionOf([DECISIVE], [error({ message: 'from a result file' })]).incidental).toEqual([]);
  });
});

test.each([
  [true, { file: null, message: 'command finished with error: command (/w/web) npm run build exited (1)' }],
  [true, { matcher: 'ruby', message: 'Command failed with status (1): [rspec...]' }],
  [
    true,
    { matcher: 'python', message: "subprocess.CalledProcessError: Command 'make' returned non-zero exit status 2." },
  ],
  [true, { matcher: 'ruby', message: 'Some checks did not pass, see above.' }],
  [false, { matcher: 'ruby', message: 'Some links did not pass' }],
  [false, { matcher: 'python', message: "test_cli: CalledProcessError: Command 'x' returned non-zero exit status 2." }],
  [false, { matcher: 'node', message: 'Error: Command failed: git push\nfatal: unable to access the remote' }],
  [false, { matcher: 'gcc', message: '#error build failed' }],
])("it is %s that this error is a wrapper's: %j", (expected, fields) => {
  expect(isWrappersError(error(fields))).toBe(expected);
});

test.each([
  ['sh: 1: tsc: not found', /program is missing/],
  ['write error: No space left on device', /disk is full/],
  ['FATAL ERROR: JavaScript heap out of memory', /Memory ran out/],
  ['ci.sh: line 4:   211 Killed   ./check', /killed from outside/],
  ['the lock file /w/Cargo.lock needs to be updated but --locked was passed', /lock file is out of date/],
  ['example.com/uuid@v1.6.0: missing go.sum entry for go.mod file', /go mod tidy/],
  ['src/a.js: Prettier would reformat this file', /Run the formatter/],
  ['bash: line 1: ./gradlew: Permission denied', /run bit/],
  ['git@example.com: Permission denied (publickey).', /Credentials/],
  ['curl: (6) Could not resolve host: example.com', /could not be reached/],
  ["a.c:3: 'Killed' undeclared", /^$/],
])('the help for %j', (cause, help) => {
  expect(helpFor(cause) ?? '').toMatch(help);
});

test('the trace names the rules behind each candidate, each refused line and each error', () => {
  const thrown = error({ matcher: 'node', message: 'Error: the cache is cold' });
  startTrace();
  suspicionOf([thrown.message, ...WORK, 'tar: Disk quota exceeded', 'make: *** [all] Error 2'], [thrown]);
  expect(takeTrace().slice(1)).toEqual([
    'cause: line 42 scores 106 = fatal 72, nearEnd 24, aboveSummary 10 [fatal.diskFull]: tar: Disk quota exceeded',
    'cause: line 1 scores 59 = error 50, nearEnd 9 [error.label]: Error: the cache is cold',
    "cause: line 41 scores 0 = noRule 0 [plain]: removed 'stage/page39.md'",
    'cause: line 43 scores 0 = neverACause 0 [wrapper.make]: make: *** [all] Error 2',
    'cause: choice 1 is line 42, with 106: tar: Disk quota exceeded',
    'cause: choice 2 is line 1, with 59: Error: the cache is cold',
    'cause: an error of node loses to choice 1, as line 1 scores 79 = thrownError 70, nearEnd 9: Error: the cache is cold',
  ]);
});

describe('a long output', () => {
  const page = (line) => lines(...many(100, () => line.padEnd(80, '.')));
  function transcriptOf(...runs) {
    const transcript = new Transcript();
    for (const [count, text] of runs) {
      const run = text
        .trimEnd()
        .split('\n')
        .map((one) => ({ text: one, printed: one, stream: '' }));
      for (let n = 0; n < count; n++) for (const line of run) transcript.add(line);
    }
    return transcript.lines();
  }

  test('keeps a rare sign among everyday errors, and no more of 20 MB than of 8 MB', () => {
    const cause = 'tar: out.tar: No space left on device';
    const noise = page('10:00:00 ERROR job went wrong');
    const [short, long] = [500, 1200].map((pages) => transcriptOf([pages, noise], [1, lines(cause)], [pages, noise]));
    expect(findSuspects(long, []).suspects[0].line).toBe(cause);
    expect(long.length).toBeLessThan(short.length * 1.01);
  });

  test('keeps its start and its end, and marks the gap', () => {
    const kept = transcriptOf([1, lines('first')], [2000, page('work')], [1, lines('last')]).map(({ text }) => text);
    expect(kept.filter((text) => !text.startsWith('work'))).toEqual(['first', '…', 'last']);
  });
});

test("a test runner's recap of a failure that was found is no second guess", () => {
  const recap = ['[ERROR]   CartTest.adds:33 expected: <104> but was: <105>', '[ERROR] Tests run: 9, Failures: 1'];
  const message = 'shop.CartTest.adds: org.opentest4j.AssertionFailedError: expected: <104> but was: <105>';
  const found = (fields) => [error({ file: 'CartTest.java', line: 33, matcher: 'jvm-trace', ...fields })];
  expect(suspicionOf(recap, found({ message })).suspects).toEqual([]);
  expect(suspicionOf(recap, found({ message: 'shop.CartTest.sums: no cart' })).suspects).toHaveLength(1);
});

describe('the first five lines hold the reason', () => {
  const PASSES = many(90, (n) => `ok ${n} - handles case ${n}`);
  const UNUSED = 'docs/a.md links to b.md, which is no page';
  const NO_LICENCE = '[ERROR] Failed to execute goal org.example:rat:1.0:check on project shop: 2 files lack a licence';

  test.each([
    [
      'below a line that gives none',
      'Error: no certificate',
      [],
      [...WORK, 'Error: 1 chart(s) linted, 1 chart(s) failed'],
    ],
    [
      'above a closing line of stock words',
      'error: no certificate',
      [],
      [...WORK, '[!] Error building the application'],
    ],
    ['of the first failed test', 'FAIL: adds', ['FAIL: adds', '  got 3'], [...PASSES, 'FAIL: takes', '  got 5']],
    [
      'indented below a line that gives none',
      '  Error: no schema',
      ['error: failed to run custom build command', '  exit status: 1', ...WORK],
      [],
    ],
    ['of a counted warning', `WARNING - ${UNUSED}`, WORK, [...WORK, 'Stopped at 1 warning']],
    ['above routine work', 'data/cart.json invalid', WORK, WORK],
    [
      'of a long list',
      'These files lack a header:',
      WORK,
      [...many(9, (n) => `  src/${n}.c`), 'make: *** [all] Error 1'],
    ],
    ['after tests that logged errors and passed', NO_LICENCE, ['IOException: simulated', '9 tests, 0 failures'], []],
    ['before tests that passed', 'Restarting the runner in testAdds', [], PASSES.slice(0, 20)],
  ])('%s', (_, reason, before, after) => {
    const [first] = suspicionOf([...before, ...(before.includes(reason) ? [] : [reason]), ...after]).suspects;
    expect(first.text.split('\n').slice(0, 5)).toContain(reason);
  });

  test.each(["Error: Cannot find module './db.json'", 'HTTPError: 500 Server Error', 'Error: no tests found'])(
    'a short error is a reason: %s',
    (error) => expect(causeOf(['the cache is missing', error])).toBe(error),
  );
});
