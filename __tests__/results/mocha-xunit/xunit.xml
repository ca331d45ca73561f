<testsuite name="Mocha Tests" tests="3" failures="0" errors="1" skipped="1" timestamp="Thu, 31 Dec 2026 10:19:20 GMT" time="0.01">
<testcase classname="fares" name="splits evenly" file="{ROOT}/test/fares.js" time="0.007"><failure>Expected values to be strictly equal:

1 !== 0


      + expected - actual

      -1
      +0
      
AssertionError [ERR_ASSERTION]: Expected values to be strictly equal:

1 !== 0

    at Context.&#x3C;anonymous&#x3E; (test/fares.js:5:38)
    at process.processImmediate (node:internal/timers:483:21)</failure></testcase>
<testcase classname="fares" name="splits evenly" file="{ROOT}/test/fares.js" time="0"/>
<testcase classname="fares" name="refunds" file="{ROOT}/test/fares.js" time="0"><skipped/></testcase>
</testsuite>
