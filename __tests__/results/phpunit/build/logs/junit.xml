<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="{ROOT}/tests" tests="3" assertions="2" errors="1" warnings="0" failures="1" skipped="0" time="0.010405">
    <testsuite name="FareTest" file="{ROOT}/tests/FareTest.php" tests="3" assertions="2" errors="1" warnings="0" failures="1" skipped="0" time="0.010405">
      <testsuite name="FareTest::testSplits" tests="2" assertions="2" errors="0" warnings="0" failures="1" skipped="0" time="0.009969">
        <testcase name="testSplits with data set &quot;two&quot;" class="FareTest" classname="FareTest" file="{ROOT}/tests/FareTest.php" line="10" assertions="1" time="0.009166"/>
        <testcase name="testSplits with data set &quot;three&quot;" class="FareTest" classname="FareTest" file="{ROOT}/tests/FareTest.php" line="10" assertions="1" time="0.000803">
          <failure type="PHPUnit\Framework\ExpectationFailedException">FareTest::testSplits with data set "three" (3, 4)
Failed asserting that 3 is identical to 4.

{ROOT}/tests/FareTest.php:11</failure>
        </testcase>
      </testsuite>
      <testcase name="testNobody" class="FareTest" classname="FareTest" file="{ROOT}/tests/FareTest.php" line="14" assertions="0" time="0.000436">
        <error type="DivisionByZeroError">FareTest::testNobody
DivisionByZeroError: Division by zero

{ROOT}/src/fares.php:3
{ROOT}/tests/FareTest.php:15</error>
      </testcase>
    </testsuite>
  </testsuite>
</testsuites>
