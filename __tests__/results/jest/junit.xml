<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="jest tests" tests="4" failures="2" errors="0" time="5.832">
  <testsuite name="fares" errors="0" failures="2" skipped="1" timestamp="2026-12-23T05:14:38" time="3.721" tests="4">
    <testcase classname="fares splits" name="fares splits" time="0.055">
    </testcase>
    <testcase classname="fares rounds &lt;up&gt; &amp; away" name="fares rounds &lt;up&gt; &amp; away" time="0.059">
      <failure>Error: expect(received).toBe(expected) // Object.is equality

Expected: 3
Received: 2.5
    at Object.toBe ({ROOT}/test/fares.test.js:5:66)
    at Promise.finally.completed (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1834:28)
    at new Promise (&lt;anonymous&gt;)
    at callAsyncCircusFn (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1774:10)
    at _callCircusTest (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1167:40)
    at _runTestInContext (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1103:3)
    at runTestWithContext (/usr/node_modules/jest-circus/build/jestAdapterInit.js:996:5)
    at _runTestsForDescribeBlockOnce (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1008:11)
    at _runTestsForDescribeBlock (/usr/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at _runTestsForDescribeBlockOnce (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1003:11)
    at _runTestsForDescribeBlock (/usr/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at run (/usr/node_modules/jest-circus/build/jestAdapterInit.js:789:3)
    at runAndTransformResultsToJestFormat (/usr/node_modules/jest-circus/build/jestAdapterInit.js:2300:21)
    at jestAdapter (/usr/node_modules/jest-circus/build/runner.js:111:19)
    at runTestInternal (/usr/node_modules/jest-runner/build/index.js:247:16)
    at runTest (/usr/node_modules/jest-runner/build/index.js:315:7)</failure>
    </testcase>
    <testcase classname="fares nobody" name="fares nobody" time="0.029">
      <failure>TypeError: Cannot read properties of undefined (reading &apos;size&apos;)
    at size ({ROOT}/src/fares.js:1:48)
    at Object.each ({ROOT}/test/fares.test.js:6:24)
    at Promise.finally.completed (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1834:28)
    at new Promise (&lt;anonymous&gt;)
    at callAsyncCircusFn (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1774:10)
    at _callCircusTest (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1167:40)
    at _runTestInContext (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1103:3)
    at runTestWithContext (/usr/node_modules/jest-circus/build/jestAdapterInit.js:996:5)
    at _runTestsForDescribeBlockOnce (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1008:11)
    at _runTestsForDescribeBlock (/usr/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at _runTestsForDescribeBlockOnce (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1003:11)
    at _runTestsForDescribeBlock (/usr/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at run (/usr/node_modules/jest-circus/build/jestAdapterInit.js:789:3)
    at runAndTransformResultsToJestFormat (/usr/node_modules/jest-circus/build/jestAdapterInit.js:2300:21)
    at jestAdapter (/usr/node_modules/jest-circus/build/runner.js:111:19)
    at runTestInternal (/usr/node_modules/jest-runner/build/index.js:247:16)
    at runTest (/usr/node_modules/jest-runner/build/index.js:315:7)</failure>
    </testcase>
    <testcase classname="fares refunds" name="fares refunds" time="0">
      <skipped/>
    </testcase>
  </testsuite>
</testsuites>