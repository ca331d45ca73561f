files:
  playwright.config.js: |
    module.exports = { retries: 1, workers: 1, reporter: 'list', projects: [{ name: 'api' }] };
  src/cart.js: |
    exports.net = (item) => item.price.net;
  tests/cart.spec.js: |
    const { test, expect } = require('@playwright/test');
    const { net } = require('../src/cart.js');
    test.describe('cart', () => {
      test('adds', () => {
        expect(1 + 1).toBe(3);
      });
      test('throws', () => {
        net({});
      });
      test('is flaky', ({}, { retry }) => {
        expect(retry).toBe(1);
      });
      test('hangs', async () => {
        test.setTimeout(300);
        await new Promise(() => {});
      });
    });
command: playwright test --reporter=line
failed: true
expect:
  - { file: tests/cart.spec.js, line: 5, column: 19, severity: error, message: "Received: 2" }
  - { file: src/cart.js, line: 1, severity: error, message: "cart › throws" }
  - { file: tests/cart.spec.js, line: 13, severity: error, message: timeout }
  - { file: tests/cart.spec.js, line: 11, severity: warning, message: is flaky }
