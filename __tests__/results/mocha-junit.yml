command: mocha --reporter mocha-junit-reporter
keep: [test-results.xml]
files:
  test/fares.js: |
    describe('the ferry', () => {
      it('leaves', () => {});
      it('comes back', function (done) {
        this.timeout(5);
      });
    });
tests: { passed: 1, failed: 1, skipped: 0, flaky: 0 }
expect:
  - [error, test/fares.js:3, "comes back.*Timeout of 5ms"]
