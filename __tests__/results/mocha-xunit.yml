command: mocha --reporter xunit --reporter-option output=xunit.xml
keep: [xunit.xml]
files:
  test/fares.js: |
    const assert = require('node:assert');

    describe('fares', () => {
      for (const people of [3, 2]) {
        it('splits evenly', () => assert.strictEqual(10 % people, 0));
      }
      it('refunds');
    });
tests: { passed: 1, failed: 1, skipped: 1, flaky: 0 }
expect:
  - [error, test/fares.js:5, "splits evenly.*1 !== 0"]
