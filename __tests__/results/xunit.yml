# Not recorded: the file is written from xUnit.net's documentation of its format, and the log is empty.
keep: [TestResults/ferry.xml]
files:
  tests/FareTests.cs: |
    public class FareTests : IClassFixture<Gate>
    {
        [Fact] public void Splits() => Assert.Equal(3, 10 / 4);
        [Fact(Timeout = 10)] public Task Waits() => Task.Delay(1000);
    }
    public class Gate : IDisposable
    {
        public void Dispose() => throw new IOException("the gate is stuck");
    }
tests: { passed: 1, failed: 2, skipped: 1, flaky: 0 }
expect:
  - [error, tests/FareTests.cs:3, "^FareTests.Splits.*Actual: +2$"]
  - [error, tests/FareTests.cs:4, "Waits.*timed out"]
  - [error, tests/FareTests.cs:8, "the gate is stuck"]
