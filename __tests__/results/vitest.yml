command: vitest run --globals --reporter=default --reporter=junit --outputFile=reports/junit.xml
keep: [reports/junit.xml]
files:
  package.json: |
    { "name": "ferry", "type": "module" }
  src/fares.js: |
    export const each = (total, party) => total / party.size;
  test/fares.test.js: |
    import { each } from '../src/fares.js';

    describe('fares', () => {
      test('splits', () => expect(each(10, { size: 2 })).toBe(5));
      test('rounds up', () => expect(each(10, { size: 4 })).toBe(3));
      test('nobody', () => each(10));
      test('twice', () => {
        expect.soft(1).toBe(2);
        expect.soft(3).toBe(4);
      });
    });
tests: { passed: 1, failed: 3, skipped: 0, flaky: 0 }
expect:
  - [error, src/fares.js:1, "nobody.*Cannot read properties"]
  - [error, test/fares.test.js:5, 'rounds up.*\+ 2.5$']
  - [error, test/fares.test.js:8, "twice.*expected 1 to be 2"]
  - [error, test/fares.test.js:9, "twice.*expected 3 to be 4"]
