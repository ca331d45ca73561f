command: JEST_JUNIT_SUITE_NAME=ferry JEST_SUITE_NAME=ferry jest --reporters=default --reporters=jest-junit
keep: [junit.xml]
files:
  package.json: |
    { "name": "ferry" }
  test/fares.test.js: |
    test.each([3, 2])('splits evenly', (people) => {
      expect(10 % people).toBe(0);
    });
tests: { passed: 1, failed: 1, skipped: 0, flaky: 0 }
expect:
  - [error, test/fares.test.js:2, "splits evenly.*Received: 1$"]
