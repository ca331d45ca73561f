import { describe, expect, test } from '@jest/globals';
import { readResultFile } from '../../../src/results/read-file.js';
import { LONGEST_TEXT } from '../../../src/results/syntax/xml-pieces.js';
import { Tally } from '../../../src/results/tally.js';
import { folderWith, lines } from '../../support/project.js';

function read(content) {
  const [findings, tests] = [[], []];
  const tally = new Tally((one) => tests.push(one));
  const recorder = {
    finding: (finding) => findings.push(finding),
    test: (one) => tally.add(one),
    endSuite: () => tally.endSuite(),
  };
  let fault;
  try {
    readResultFile(folderWith({ file: content }).path('file'), () => recorder);
  } catch (thrown) {
    fault = thrown;
  }
  tally.endSuite();
  return { findings, tests, counts: tally.counts, fault, failure: tests[0]?.failures[0] };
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
    ['characters across chunks', failed('€'.repeat(50_000)), '€'.repeat(50_000)],
  ])('reads %s', (_, content, text) => {
    expect(read(content).failure.details).toBe(text);
  });

  test('reads a long attribute that has a > in it', () => {
    const message = 'a > b '.repeat(30_000);
    expect(read(failed('x', `message="${message}"`)).failure).toEqual({ message, details: 'x' });
  });

  const huge = `start ${'"quoted\' > '.repeat(500_000)} end`;
  test.each([
    ['text', failed(huge), 'details'],
    ['CDATA', failed(`<![CDATA[${huge.replaceAll('>', '<')}]]>`), 'details'],
    ['attribute', failed('', `message="${huge.replaceAll('"', '')}" type="x"`), 'message'],
  ])('keeps both ends of a huge %s', (_, content, field) => {
    const { failure, fault } = read(content);
    expect([failure[field].slice(0, 5), failure[field].slice(-3), fault]).toEqual(['start', 'end', undefined]);
    expect(failure[field].length).toBeLessThan(1.1 * LONGEST_TEXT);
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

  test.each([
    [
      'nested suites, whatever their totals',
      `<testsuite tests="9"><testsuite>${attempts('t', '')}</testsuite></testsuite>`,
      { passed: 1 },
    ],
    ['retries that end well', `<testsuite>${attempts('t', FAILS, FAILS, '')}</testsuite>`, { flaky: 1 }],
    ['retries that do not', `<testsuite>${attempts('t', FAILS, FAILS)}</testsuite>`, { failed: 1 }],
    ['a failure after a pass', `<testsuite>${attempts('t', FAILS, '', FAILS)}</testsuite>`, { failed: 1 }],
    [
      'namesakes in two suites',
      `<testsuites>${[FAILS, ''].map((inside) => `<testsuite>${attempts('t', inside)}</testsuite>`).join('')}</testsuites>`,
      { failed: 1, passed: 1 },
    ],
    [
      "Jest's namesakes",
      `<testsuites name="jest tests"><testsuite>${attempts('t', FAILS, '')}</testsuite></testsuites>`,
      { failed: 1, passed: 1 },
    ],
    ["JUnit 5's numbered runs", `<testsuite>${attempts('[1] a', FAILS, '')}</testsuite>`, { failed: 1, passed: 1 }],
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
