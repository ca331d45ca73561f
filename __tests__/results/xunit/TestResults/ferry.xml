<?xml version="1.0" encoding="utf-8"?>
<assemblies>
  <assembly name="{ROOT}/Ferry.dll" total="4" passed="1" failed="2" skipped="1" errors="1">
    <errors>
      <error type="test-class-cleanup" name="FareTests">
        <failure exception-type="System.IO.IOException">
          <message><![CDATA[System.IO.IOException : the gate is stuck]]></message>
          <stack-trace><![CDATA[   at Gate.Dispose() in {ROOT}/tests/FareTests.cs:line 8]]></stack-trace>
        </failure>
      </error>
    </errors>
    <collection name="Test collection for FareTests" total="4" passed="1" failed="2" skipped="1">
      <test name="FareTests.Adds" type="FareTests" method="Adds" result="Pass" />
      <test name="FareTests.Refunds" type="FareTests" method="Refunds" result="Skip"><reason>not sold yet</reason></test>
      <test name="FareTests.Splits" type="FareTests" method="Splits" result="Fail">
        <failure exception-type="Xunit.Sdk.EqualException">
          <message><![CDATA[Assert.Equal() Failure
Expected: 3
Actual:   2]]></message>
          <stack-trace><![CDATA[   at FareTests.Splits() in {ROOT}/tests/FareTests.cs:line 3]]></stack-trace>
        </failure>
      </test>
      <test name="FareTests.Waits" type="FareTests" method="Waits" result="Fail">
        <failure><message><![CDATA[Test execution timed out after 10 milliseconds]]></message><stack-trace /></failure>
      </test>
    </collection>
  </assembly>
</assemblies>
