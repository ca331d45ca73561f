import { expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { marked } from 'marked';
import { toAnnotation } from '../../../src/github/annotation.js';
import { annotateInLog } from '../../../src/github/log-annotations.js';
import { renderSummary } from '../../../src/report/summary/summary.js';
import { holds, textOf } from '../../support/property.js';
import { readLog } from '../../support/runner-log.js';

const MARKUP = [
  ...'`*_~|<>&[]()#!\\$%:,- a',
  '```',
  '</details>',
  '<b>',
  '&amp;',
  '%0A',
  '::error::',
  '##[error]',
  '@a',
];
const framed = (pieces) => textOf(pieces).map((text) => `A${text}Z`);
const oneLine = framed(MARKUP).filter((text) => !/[\r\n\t\u2028\u2029]/.test(text));
const anyText = framed([...MARKUP, '\n', '\n\n']).filter((text) => !/[\r\t\u2028\u2029]/.test(text));

function problemOf(message, file, code) {
  const range = { line: 2, column: 1, endLine: null, endColumn: null };
  return { file, ...range, severity: 'error', message, code, matcher: 'gcc', command: 0, count: 1, notes: [] };
}

function reportOf(problems, name) {
  const none = { error: 0, warning: 0, notice: 0 };
  return {
    outcome: 'failure',
    reason: `${name} failed`,
    counts: { ...none, error: problems.length },
    omitted: none,
    filtered: 0,
    warnings: [],
    commands: [{ name, status: 'failed', exitCode: 1, rawExitCode: 1, durationMs: 5 }],
    problems,
  };
}

function rendered(markdown) {
  const html = marked.parse(markdown, { gfm: true });
  const named = { lt: '<', gt: '>', amp: '&', quot: '"' };
  const decode = (text) => text.replace(/&(?:#(\d+)|(\w+));/g, (_, n, name) => named[name] ?? String.fromCharCode(n));
  return {
    elements: [...html.matchAll(/<(\/?\w+)/g)].map(([, name]) => name).filter((name) => !/code|pre/.test(name)),
    codes: [...html.matchAll(/<code[^>]*>(.*?)\n?<\/code>/gs)].map(([, text]) => decode(text)),
  };
}

test('any message, file and rule survive an annotation in the log', () =>
  holds(300, framed([...MARKUP, '\n', '\r']), oneLine, oneLine, (message, file, code) => {
    const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
    annotateInLog([toAnnotation(problemOf(message, file, code), (path, line) => ({ path, line, exact: true }))]);
    const printed = write.mock.calls.map(([text]) => text).join('');
    write.mockRestore();
    expect(readLog(printed).commands).toMatchObject([{ name: 'error', message, file, title: `gcc: ${code}` }]);
  }));

test('any message, file, rule and command name are shown as typed in the summary, and add no markup', () => {
  const summaryOf = (message, file, code, name) =>
    rendered(renderSummary(reportOf([problemOf(message, 'a.c', null), problemOf(message, file, code)], name), 2 ** 20));
  const { elements } = summaryOf('m', 'f', 'c', 'n');
  return holds(500, anyText, oneLine, oneLine, oneLine, (message, file, code, name) => {
    const summary = summaryOf(message, file, code, name);
    expect(summary.codes).toEqual(expect.arrayContaining([`error: ${message}`, message, file, code, name]));
    // A block of code may make its list a loose one, with paragraphs.
    const butParagraphs = (names) => names.filter((one) => !/^\/?p$/.test(one));
    expect(butParagraphs(summary.elements)).toEqual(butParagraphs(elements));
  });
});

test('a summary keeps to any limit, closes its folds, and says how many problems it left out', () =>
  holds(100, fc.integer({ min: 1000, max: 20_000 }), fc.integer({ min: 2, max: 300 }), (limit, count) => {
    const problems = Array.from({ length: count }, (_, n) => problemOf(`誤り ${n % 60}`, `源/${n % 7}.c`, null));
    const summary = renderSummary(reportOf(problems, 'make'), limit);
    const occurrences = (text) => summary.split(text).length - 1;
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(limit);
    expect(occurrences('<details')).toBe(occurrences('</details>'));
    expect(occurrences('\n- ❌') + occurrences('\n- `源') + Number(/(\d+) more problem/.exec(summary)?.[1] ?? 0)).toBe(
      count,
    );
  }));
