<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Mocha Tests" time="0.042" tests="2" failures="1">
  <testsuite name="Root Suite" timestamp="2026-12-31T10:40:45" tests="0" time="0.000" failures="0">
  </testsuite>
  <testsuite name="the ferry" timestamp="2026-12-31T10:40:45" tests="2" file="{ROOT}/test/fares.js" time="0.042" failures="1">
    <testcase name="the ferry leaves" time="0.000" classname="leaves">
    </testcase>
    <testcase name="the ferry comes back" time="0.019" classname="comes back">
      <failure message="Timeout of 5ms exceeded. For async tests and hooks, ensure &quot;done()&quot; is called; if returning a Promise, ensure it resolves. ({ROOT}/test/fares.js)" type="Error"><![CDATA[Error: Timeout of 5ms exceeded. For async tests and hooks, ensure "done()" is called; if returning a Promise, ensure it resolves. ({ROOT}/test/fares.js)
    at listOnTimeout (node:internal/timers:581:17)
    at process.processTimers (node:internal/timers:519:7)]]></failure>
    </testcase>
  </testsuite>
</testsuites>