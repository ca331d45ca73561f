<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="4" failures="2" disabled="1" errors="0" time="0.003" timestamp="2026-12-23T05:38:52.414" name="AllTests">
  <testsuite name="Seats" tests="4" failures="2" disabled="1" skipped="0" errors="0" time="0" timestamp="2026-12-23T05:38:52.418">
    <testcase name="Fit" file="{ROOT}/unit tests/seats.cc" line="4" status="run" result="completed" time="0" timestamp="2026-12-23T05:38:52.418" classname="Seats" />
    <testcase name="Count" file="{ROOT}/unit tests/seats.cc" line="5" status="run" result="completed" time="0" timestamp="2026-12-23T05:38:52.418" classname="Seats">
      <failure message="{ROOT}/unit tests/seats.cc:5&#x0A;Expected equality of these values:&#x0A;  40&#x0A;  39" type=""><![CDATA[{ROOT}/unit tests/seats.cc:5
Expected equality of these values:
  40
  39]]></failure>
    </testcase>
    <testcase name="Throw" file="{ROOT}/unit tests/seats.cc" line="6" status="run" result="completed" time="0" timestamp="2026-12-23T05:38:52.418" classname="Seats">
      <failure message="unknown file&#x0A;C++ exception with description &quot;no deck&quot; thrown in the test body." type=""><![CDATA[unknown file
C++ exception with description "no deck" thrown in the test body.]]></failure>
    </testcase>
    <testcase name="DISABLED_Winter" file="{ROOT}/unit tests/seats.cc" line="7" status="notrun" result="suppressed" time="0" timestamp="1970-01-01T00:00:00.000" classname="Seats" />
  </testsuite>
</testsuites>
