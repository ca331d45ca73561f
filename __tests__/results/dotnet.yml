# Not recorded: the file is written from the documentation of the TRX format, and the log is empty.
keep: [tests/Ferry.Tests/TestResults/run.trx]
files:
  src/Ferry/Fare table.cs: |
    namespace Ferry;

    public static class Fares
    {
        public static int Each(int total, int people) => total / people;
    }
  tests/Ferry.Tests/FareTests.cs: |
    namespace Ferry.Tests;

    [TestClass]
    public class FareTests
    {
        [TestMethod] public void Nobody() => Fares.Each(10, 0);
        [TestMethod, DataRow(2), DataRow(3)] public void Splits(int people) => Assert.AreEqual(5, Fares.Each(10, people));
        [TestMethod, Timeout(10)] public void Waits() => Thread.Sleep(1000);
        [TestMethod, Ignore] public void Refunds() { }
    }
tests: { passed: 1, failed: 3, skipped: 1, flaky: 0 }
expect:
  - [error, src/Ferry/Fare table.cs:5, '^Ferry.Tests.FareTests.Nobody\n.*divide by zero\.$']
  - [error, tests/Ferry.Tests/FareTests.cs:7, 'Splits \(3\).*Expected:<5>']
  - [error, tests/Ferry.Tests/FareTests.cs:8, "Waits.*timed out"]
