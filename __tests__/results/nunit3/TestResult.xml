<?xml version="1.0" encoding="utf-8"?>
<test-run id="0" testcasecount="5" result="Failed" total="5" passed="1" failed="2" inconclusive="1" skipped="1">
  <test-suite type="Assembly" name="Ferry.dll" fullname="{ROOT}/Ferry.dll" result="Failed" site="Child">
    <failure><message><![CDATA[One or more child tests had errors]]></message></failure>
    <test-suite type="TestFixture" name="FareTests" fullname="FareTests" result="Failed" label="Error" site="TearDown">
      <failure>
        <message><![CDATA[TearDown : System.IO.IOException : the gate is stuck]]></message>
        <stack-trace><![CDATA[--TearDown
   at FareTests.Close() in {ROOT}/tests/FareTests.cs:line 6]]></stack-trace>
      </failure>
      <test-case name="Adds" fullname="FareTests.Adds" classname="FareTests" result="Passed" />
      <test-case name="Guesses" fullname="FareTests.Guesses" classname="FareTests" result="Inconclusive" />
      <test-case name="Refunds" fullname="FareTests.Refunds" classname="FareTests" result="Skipped" label="Ignored" />
      <test-case name="Splits" fullname="FareTests.Splits" classname="FareTests" result="Failed">
        <failure><message><![CDATA[Multiple failures or warnings in test:]]></message></failure>
        <output><![CDATA[ten by four]]></output>
        <assertions>
          <assertion result="Failed">
            <message><![CDATA[  Expected: 3
  But was:  2]]></message>
            <stack-trace><![CDATA[   at FareTests.<>c.<Splits>b__0_0() in {ROOT}/tests/FareTests.cs:line 4]]></stack-trace>
          </assertion>
          <assertion result="Failed">
            <message><![CDATA[  Expected: 4
  But was:  3]]></message>
            <stack-trace><![CDATA[   at FareTests.<>c.<Splits>b__0_0() in {ROOT}/tests/FareTests.cs:line 5]]></stack-trace>
          </assertion>
        </assertions>
      </test-case>
    </test-suite>
    <test-suite type="TestFixture" name="DockTests" fullname="DockTests" result="Failed" label="Error" site="SetUp">
      <failure>
        <message><![CDATA[System.IO.IOException : the harbour is closed]]></message>
        <stack-trace><![CDATA[   at DockTests.Open() in {ROOT}/tests/FareTests.cs:line 10]]></stack-trace>
      </failure>
      <test-case name="Docks" fullname="DockTests.Docks" classname="DockTests" result="Failed" label="Error" site="Parent">
        <failure><message><![CDATA[OneTimeSetUp: System.IO.IOException : the harbour is closed]]></message></failure>
      </test-case>
    </test-suite>
  </test-suite>
</test-run>
