command: |
  mcs -debug -target:library -r:/usr/lib/cli/nunit.framework-2.6.3/nunit.framework.dll -out:Ferry.dll src/*.cs tests/*.cs
  MONO_ENV_OPTIONS=--debug nunit-console -nologo Ferry.dll
keep: [TestResult.xml]
files:
  src/Fares.cs: |
    namespace Ferry {
      public static class Fares {
        public static int Each(int total, int people) {
          return total / people;
        }
      }
    }
  tests/FareTests.cs: |
    using NUnit.Framework;

    namespace Ferry.Tests {
      [TestFixture] public class FareTests {
        [Test] public void Nobody() { Fares.Each(10, 0); }
        [TestCase(2), TestCase(3)] public void Splits(int people) { Assert.AreEqual(5, Fares.Each(10, people)); }
        [Test, Ignore("not sold yet")] public void Refunds() { }
      }

      [TestFixture] public class DockTests {
        [TestFixtureSetUp] public void Open() { throw new System.IO.IOException("the harbour is closed"); }
        [Test] public void Docks() { }
      }
    }
tests: { passed: 1, failed: 3, skipped: 1, flaky: 0 }
expect:
  - [error, tests/FareTests.cs:5, "Nobody.*DivideByZero"]
  - [error, tests/FareTests.cs:6, 'Splits\(3\).*But was: +3']
  - [error, tests/FareTests.cs:11, "Docks.*the harbour is closed"]
