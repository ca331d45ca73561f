<?xml version="1.0" encoding="UTF-8"?>
<testsuites time="0.003">
<testsuite name="fares.bats" tests="2" failures="1" errors="0" skipped="0" time="0.003" timestamp="2026-12-31T10:20:56" hostname="host">
    <testcase classname="fares.bats" name="splits" time="0.001">
        <failure type="failure">(in test file test/fares.bats, line 3)
  `[ &quot;$((10 / 4))&quot; -eq 3 ]&#39; failed
ten by four</failure>
    </testcase>
    <testcase classname="fares.bats" name="adds" time="0.002" />

</testsuite>
</testsuites>
