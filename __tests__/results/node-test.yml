command: node --test --test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=junit.xml
keep: [junit.xml]
files:
  test/fares.js: |
    const { deepStrictEqual } = require('node:assert');
    const { test } = require('node:test');

    test('splits', () => deepStrictEqual([3, 3], [3, 4]));
    test('splits', () => {});
tests: { passed: 1, failed: 1, skipped: 0, flaky: 0 }
expect:
  - [error, test/fares.js:4, '^splits\n[^\n]*strictly deep-equal:\n.*\]$']
