<testsuite name="fares.Fares" tests="1" errors="0" failures="1" skipped="0" time="0.000107" timestamp="2026-12-31T10:19:49.779252" hostname="host"><testcase classname="fares.Fares" name="Four share a fare" status="failed" time="0.000107"><failure type="AssertionError" message="the share is wrong">
<![CDATA[
Failing step: Then each of 4 pays 3 ... failed in 0.000s
Location: features/fares.feature:3
ASSERT FAILED: the share is wrong]]>
</failure><system-out>
<![CDATA[
@scenario.begin
  Scenario: Four share a fare
    Then each of 4 pays 3 ... failed in 0.000s

@scenario.end
--------------------------------------------------------------------------------
]]>
</system-out></testcase></testsuite>