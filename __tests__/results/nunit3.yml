# Not recorded: the file is written from NUnit's documentation of its format, and the log is empty.
keep: [TestResult.xml]
files:
  tests/FareTests.cs: |
    public class FareTests
    {
        [Test] public void Splits() => Assert.Multiple(() => {
            Assert.That(10 / 4, Is.EqualTo(3));
            Assert.That(10 / 3, Is.EqualTo(4)); });
        [OneTimeTearDown] public void Close() => throw new IOException("the gate is stuck");
    }
    public class DockTests
    {
        [OneTimeSetUp] public void Open() => throw new IOException("the harbour is closed");
    }
tests: { passed: 1, failed: 2, skipped: 2, flaky: 0 }
expect:
  - [error, tests/FareTests.cs:4, "Splits.*Expected: 3"]
  - [error, tests/FareTests.cs:5, "Splits.*Expected: 4"]
  - [error, tests/FareTests.cs:6, "FareTests.*the gate is stuck"]
  - [error, tests/FareTests.cs:10, "Docks.*the harbour is closed"]
