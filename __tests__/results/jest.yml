command: jest --reporters=default --reporters=jest-junit
keep: [junit.xml]
files:
  package.json: |
    { "name": "ferry" }
  src/fares.js: |
    exports.each = (total, party) => total / party.size;
  test/fares.test.js: |
    const { each } = require('../src/fares');

    describe('fares', () => {
      test('splits', () => expect(each(10, { size: 2 })).toBe(5));
      test('rounds <up> & away', () => expect(each(10, { size: 4 })).toBe(3));
      test('nobody', () => each(10));
      test.skip('refunds', () => {});
    });
tests: { passed: 1, failed: 2, skipped: 1, flaky: 0 }
expect:
  - [error, src/fares.js:1, "nobody.*Cannot read properties"]
  - [error, test/fares.test.js:5, "rounds <up> & away.*Received: 2.5$"]
