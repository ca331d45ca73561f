<?xml version="1.0" encoding="utf-8" standalone="no"?>
<!--This file represents the results of running a test suite-->
<test-results name="{ROOT}/Ferry.dll" total="4" errors="1" failures="2" not-run="1" inconclusive="0" ignored="1" skipped="0" invalid="0" date="2026-12-31" time="10:20:54">
  <environment nunit-version="2.6.4.0" clr-version="4.0.30319.42000" os-version="Unix 7.3.0.793" platform="Unix" cwd="{ROOT}" machine-name="host" user="root" user-domain="host" />
  <culture-info current-culture="" current-uiculture="" />
  <test-suite type="Assembly" name="{ROOT}/Ferry.dll" executed="True" result="Failure" success="False" time="0.230" asserts="0">
    <results>
      <test-suite type="Namespace" name="Ferry" executed="True" result="Failure" success="False" time="0.208" asserts="0">
        <results>
          <test-suite type="Namespace" name="Tests" executed="True" result="Failure" success="False" time="0.205" asserts="0">
            <results>
              <test-suite type="TestFixture" name="DockTests" executed="True" result="Error" success="False" time="0.027" asserts="0">
                <failure>
                  <message><![CDATA[SetUp : System.IO.IOException : the harbour is closed]]></message>
                  <stack-trace><![CDATA[at Ferry.Tests.DockTests.Open () [0x00006] in {ROOT}/tests/FareTests.cs:11
at (wrapper managed-to-native) System.Reflection.RuntimeMethodInfo.InternalInvoke(System.Reflection.RuntimeMethodInfo,object,object[],System.Exception&)
at System.Reflection.RuntimeMethodInfo.Invoke (System.Object obj, System.Reflection.BindingFlags invokeAttr, System.Reflection.Binder binder, System.Object[] parameters, System.Globalization.CultureInfo culture) [0x0007c] in <12b418a7818c4ca0893feeaaf67f1e7f>:0
]]></stack-trace>
                </failure>
                <results>
                  <test-case name="Ferry.Tests.DockTests.Docks" executed="True" result="Failure" success="False" time="0.000" asserts="0">
                    <failure>
                      <message><![CDATA[TestFixtureSetUp failed in DockTests]]></message>
                      <stack-trace />
                    </failure>
                  </test-case>
                </results>
              </test-suite>
              <test-suite type="TestFixture" name="FareTests" executed="True" result="Failure" success="False" time="0.160" asserts="0">
                <results>
                  <test-case name="Ferry.Tests.FareTests.Nobody" executed="True" result="Error" success="False" time="0.026" asserts="0">
                    <failure>
                      <message><![CDATA[System.DivideByZeroException : Attempted to divide by zero.]]></message>
                      <stack-trace><![CDATA[at Ferry.Tests.FareTests.Nobody () [0x00001] in {ROOT}/tests/FareTests.cs:5
at (wrapper managed-to-native) System.Reflection.RuntimeMethodInfo.InternalInvoke(System.Reflection.RuntimeMethodInfo,object,object[],System.Exception&)
at System.Reflection.RuntimeMethodInfo.Invoke (System.Object obj, System.Reflection.BindingFlags invokeAttr, System.Reflection.Binder binder, System.Object[] parameters, System.Globalization.CultureInfo culture) [0x0007c] in <12b418a7818c4ca0893feeaaf67f1e7f>:0
]]></stack-trace>
                    </failure>
                  </test-case>
                  <test-case name="Ferry.Tests.FareTests.Refunds" executed="False" result="Ignored">
                    <reason>
                      <message><![CDATA[not sold yet]]></message>
                    </reason>
                  </test-case>
                  <test-suite type="ParameterizedTest" name="Splits" executed="True" result="Failure" success="False" time="0.032" asserts="0">
                    <results>
                      <test-case name="Ferry.Tests.FareTests.Splits(2)" executed="True" result="Success" success="True" time="0.016" asserts="1" />
                      <test-case name="Ferry.Tests.FareTests.Splits(3)" executed="True" result="Failure" success="False" time="0.001" asserts="1">
                        <failure>
                          <message><![CDATA[  Expected: 5
  But was:  3
]]></message>
                          <stack-trace><![CDATA[at Ferry.Tests.FareTests.Splits (System.Int32 people) [0x0000a] in {ROOT}/tests/FareTests.cs:6
at (wrapper managed-to-native) System.Reflection.RuntimeMethodInfo.InternalInvoke(System.Reflection.RuntimeMethodInfo,object,object[],System.Exception&)
at System.Reflection.RuntimeMethodInfo.Invoke (System.Object obj, System.Reflection.BindingFlags invokeAttr, System.Reflection.Binder binder, System.Object[] parameters, System.Globalization.CultureInfo culture) [0x0007c] in <12b418a7818c4ca0893feeaaf67f1e7f>:0
]]></stack-trace>
                        </failure>
                      </test-case>
                    </results>
                  </test-suite>
                </results>
              </test-suite>
            </results>
          </test-suite>
        </results>
      </test-suite>
    </results>
  </test-suite>
</test-results>