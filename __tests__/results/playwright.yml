command: PLAYWRIGHT_JUNIT_OUTPUT_NAME=junit.xml playwright test --reporter=list,junit
keep: [junit.xml]
files:
  playwright.config.js: |
    module.exports = { testDir: 'e2e' };
  e2e/fares.spec.js: |
    const { test, expect } = require('@playwright/test');

    test('splits', () => {
      expect(10 / 4).toBe(3);
    });
    test('adds', () => {});
tests: { passed: 1, failed: 1, skipped: 0, flaky: 0 }
expect:
  - [error, e2e/fares.spec.js:4, "splits.*Received: 2.5"]
