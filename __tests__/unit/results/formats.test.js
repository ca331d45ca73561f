import { describe, expect, test } from '@jest/globals';
import { parseResultFile } from '../../../src/results/read-file.js';
import { folderWith, lines } from '../../support/project.js';

function read(content, encoding) {
  const warnings = [];
  const path = folderWith({ file: content }).path('file');
  const { tests = [], findings, damage } = parseResultFile(path, { encoding, warn: (text) => warnings.push(text) });
  const counts = { passed: 0, failed: 0, skipped: 0, flaky: 0 };
  for (const { outcome, isOutsideTests } of tests) if (!isOutsideTests) counts[outcome]++;
  return { findings, tests, counts, fault: damage, warnings, failure: tests[0]?.failures[0] };
}

const failed = (inside, attributes = '') =>
  `<testsuite><testcase name="t"><failure ${attributes}>${inside}</failure></testcase></testsuite>`;

describe('XML', () => {
  test('expands the predefined and numeric entities, and no others', () => {
    const doctype = '<!DOCTYPE t [<!ENTITY own "grown"><!ENTITY far SYSTEM "file:///etc/hostname">]>';
    const { failure, fault } = read(doctype + failed('&own; &far; &lt;&#65;&#x1F600;&#9999999; a & b<![CDATA[&lt;]]>'));
    expect([failure.details, fault]).toEqual(['&own; &far; <A😀&#9999999; a & b&lt;', undefined]);
  });

  const declared = (label, ...bytes) => {
    const [head, tail] = failed('|').split('|');
    return Buffer.concat(
      [`<?xml version="1.0" encoding="${label}"?>${head}`, bytes, tail].map((part) => Buffer.from(part)),
    );
  };
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${failed('é')}`), 'é'],
    ['UTF-16LE', Buffer.from(`\uFEFF${failed('é')}`, 'utf16le'), 'é'],
    ['UTF-16BE', Buffer.from(`\uFEFF${failed('é')}`, 'utf16le').swap16(), 'é'],
    ['UTF-8 that says it is UTF-16', declared('utf-16', 0xc3, 0xa9), 'é'],
    ['Windows-1252', declared('windows-1252', 0x80, 0xe9), '€é'],
    ['Shift JIS', declared('Shift_JIS', 0x93, 0xfa), '日'],
  ])('reads %s', (_, content, text) => {
    expect(read(content).failure.details).toBe(text);
  });

  test('reads a long attribute that has a > in it', () => {
    const message = 'a > b '.repeat(30_000);
    expect(read(failed('x', `message="${message}"`)).failure).toMatchObject({ message, details: 'x' });
  });

  test('takes a declaration before encoding, and guesses nothing', () => {
    const undeclared = Buffer.from(failed('é'), 'latin1');
    expect(read(declared('utf-8', 0xc3, 0xa9), 'windows-1251').failure.details).toBe('é');
    expect(read(undeclared, 'windows-1252')).toMatchObject({ failure: { details: 'é' }, warnings: [] });
    expect(read(undeclared)).toMatchObject({
      failure: { details: '\uFFFD' },
      warnings: [expect.stringContaining('set encoding')],
    });
  });

  test('wherever a file breaks off, that is told, and a failed test does not pass', () => {
    const whole = failed('why', 'message="no"');
    for (let length = 1; length < whole.length; length++) {
      const { counts, fault } = read(whole.slice(0, length));
      expect([length, counts.passed, fault?.message]).toEqual([length, 0, expect.any(String)]);
    }
    expect(read(whole.slice(0, whole.indexOf('why'))).counts.failed).toBe(1);
  });

  test('names the line of the damage', () => {
    const { counts, fault } = read(`<testsuite>\n${'<testcase name="t"/>\n'.repeat(9000)}</wrong>\n`);
    expect([counts.passed, fault.line, fault.message]).toEqual([9000, 9002, 'closing tag mismatch']);
  });
});

test.each([
  ['XML', '<checkstyle><file name="a.c"><error message="m"/></file></checkstyle>'],
  ['JSON', '\uFEFF{"diagnostics": [{"message": "m", "location": {"path": "a.c"}}]}'],
])('%s may follow lines that a runner printed', (_, text) => {
  const { findings, fault } = read(lines('', '> app@1.0.0 lint', '[INFO] {starting}', text));
  expect([findings, fault]).toMatchObject([[{ file: 'a.c', message: 'm' }], undefined]);
});

describe('JUnit', () => {
  const attempts = (name, ...insides) =>
    insides.map((inside) => `<testcase name="${name}">${inside}</testcase>`).join('');
  const FAILS = '<failure/>';
  const GO_FAILS = '<failure>--- FAIL: t</failure>';

  test.each([
    [
      'nested suites, whatever their totals',
      `<testsuite tests="9"><testsuite>${attempts('t', '')}</testsuite></testsuite>`,
      { passed: 1 },
    ],
    ['namesakes', `<testsuite>${attempts('t', FAILS, FAILS, '')}</testsuite>`, { failed: 2, passed: 1 }],
    ["Go's retries that end well", `<testsuite>${attempts('t', GO_FAILS, GO_FAILS, '')}</testsuite>`, { flaky: 1 }],
    ["Go's retries that do not", `<testsuite>${attempts('t', GO_FAILS, GO_FAILS)}</testsuite>`, { failed: 1 }],
    ['a failure after a pass', `<testsuite name="pytest">${attempts('t', '', FAILS)}</testsuite>`, { failed: 1 }],
    ['a marked retry', `<testsuite><testcase flaky="true">${FAILS}</testcase></testsuite>`, { flaky: 1 }],
    ['a to-do that fails', `<testsuite>${attempts('t', `<skipped type="todo"/>${FAILS}`)}</testsuite>`, { skipped: 1 }],
    ["GoogleTest's skip", '<testsuite><testcase status="run" result="skipped"/></testsuite>', { skipped: 1 }],
    [
      'namesakes in two suites',
      `<testsuites>${[FAILS, ''].map((inside) => `<testsuite>${attempts('t', inside)}</testsuite>`).join('')}</testsuites>`,
      { failed: 1, passed: 1 },
    ],
    ['a suite that did not load', '<testsuite name="s"><error message="no class"/></testsuite>', { failed: 1 }],
    ['a namespace', '<j:testsuite xmlns:j="urn:j"><j:testcase><j:skipped/></j:testcase></j:testsuite>', { skipped: 1 }],
  ])('counts %s', (_, content, counts) => {
    expect(read(content).counts).toEqual({ passed: 0, failed: 0, skipped: 0, flaky: 0, ...counts });
  });
});

describe('SARIF', () => {
  const at = (artifactLocation, region) => [{ physicalLocation: { artifactLocation, region } }];
  const findingsOf = (results, run) => read({ version: '2.1.0', runs: [{ ...run, results }] }).findings;
  const fix = (text) => ({
    description: { text: `use ${text}` },
    artifactChanges: [{ replacements: [{ deletedRegion: { startLine: 1 }, insertedContent: { text } }] }],
  });

  test("takes the result's level, else the rule's, else warning", () => {
    const rules = [
      { id: 'R', defaultConfiguration: { level: 'error' }, messageStrings: { m: { text: 'no {0} {{}}' } } },
    ];
    const results = [
      { ruleId: 'R', level: 'note' },
      { ruleIndex: 0, message: { id: 'm', arguments: ['x'] } },
      { ruleId: 'S' },
    ];
    expect(findingsOf(results, { tool: { driver: { rules } } })).toMatchObject([
      { severity: 'notice' },
      { severity: 'error', code: 'R', message: 'no x {}' },
      { severity: 'warning' },
    ]);
  });

  test('leaves out what passed, is gone or is suppressed', () => {
    const results = [
      { kind: 'pass' },
      { baselineState: 'absent' },
      { suppressions: [{ kind: 'inSource' }] },
      { ruleId: 'open', suppressions: [{ kind: 'external', status: 'rejected' }] },
    ];
    expect(findingsOf(results)).toMatchObject([{ code: 'open' }]);
  });

  test('follows an index and bases, even those that go round', () => {
    const run = {
      artifacts: [{ location: { uri: 'a%20b.c', uriBaseId: 'SRC' } }],
      originalUriBaseIds: { SRC: { uri: 'src/', uriBaseId: 'TOP' }, TOP: {}, LOOP: { uriBaseId: 'LOOP' } },
    };
    const region = { startLine: 2, startColumn: 3, endColumn: 5 };
    const results = [{ locations: at({ index: 0 }, region) }, { locations: at({ uri: '100%.c', uriBaseId: 'LOOP' }) }];
    expect(findingsOf(results, run)).toMatchObject([{ file: 'src/a b.c', line: 2, endColumn: 4 }, { file: '100%.c' }]);
  });

  test('makes notes of rival fixes', () => {
    const [{ proposal, notes }] = findingsOf([{ fixes: [fix('a'), fix('b')] }]);
    expect([proposal, notes]).toEqual([
      undefined,
      ['a', 'b'].map((text) => ({ message: `possible fix: use ${text}` })),
    ]);
  });

  test('reports an analysis that failed', () => {
    const toolExecutionNotifications = [{ level: 'error', message: { text: 'cannot parse' } }];
    const invocations = [{ executionSuccessful: false, toolExecutionNotifications }];
    expect(findingsOf([], { invocations })).toMatchObject([{ severity: 'error', message: 'cannot parse' }]);
  });

  test('gives the results of a file that breaks off, without their fixes', () => {
    const text = JSON.stringify({ runs: [{ results: [{ ruleId: 'R', fixes: [fix('whole')] }] }] });
    const { findings, fault } = read(text.slice(0, text.indexOf('insertedContent')));
    expect([findings, fault.line]).toMatchObject([[{ code: 'R', proposal: undefined }], 1]);
  });

  test('survives values of the wrong type', () => {
    const results = [null, 3, { message: 'plain', locations: {}, level: 1, fixes: [[]] }];
    expect(read({ runs: [{ tool: [], results }, null] }).fault).toBeUndefined();
  });
});

describe('rdjson', () => {
  const diagnostic = (more) => JSON.stringify({ message: 'm', location: { path: 'a.c' }, ...more });

  test('reads a diagnostic from each line, past one that is damaged', () => {
    const { findings, fault } = read(
      lines(diagnostic({ severity: 'INFO' }), '{"mess', '', diagnostic({ severity: 2 })),
    );
    expect([findings.map(({ severity }) => severity), fault.line]).toEqual([['notice', 'warning'], 2]);
  });

  test.each([
    [
      'bytes',
      { start: { line: 2, column: 3 }, end: { line: 2, column: 5 } },
      { column: 3, endColumn: 5, unit: 'byte', text: 'x' },
    ],
    ['a point', { start: { line: 2, column: 3 } }, { column: 3, endLine: 2, endColumn: 3 }],
    ['whole lines', { start: { line: 2 }, end: { line: 3 } }, { column: 1, endLine: 4, endColumn: 1, text: 'x\n' }],
  ])('proposes a change of %s', (_, range, change) => {
    expect(read(diagnostic({ suggestions: [{ range, text: 'x' }] })).findings[0].proposal).toMatchObject([change]);
  });
});
