<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="ferry" tests="2" failures="1" errors="0" time="1.907">
  <testsuite name="ferry" errors="0" failures="1" skipped="0" timestamp="2026-12-31T10:19:22" time="1.398" tests="2">
    <testcase classname=" splits evenly" name=" splits evenly" time="0.016">
      <failure>Error: expect(received).toBe(expected) // Object.is equality

Expected: 0
Received: 1
    at toBe ({ROOT}/test/fares.test.js:2:23)
    at Object.&lt;anonymous&gt; (/usr/node_modules/jest-each/build/index.js:80:140)
    at Promise.finally.completed (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1834:28)
    at new Promise (&lt;anonymous&gt;)
    at callAsyncCircusFn (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1774:10)
    at _callCircusTest (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1167:40)
    at _runTestInContext (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1103:3)
    at runTestWithContext (/usr/node_modules/jest-circus/build/jestAdapterInit.js:996:5)
    at _runTestsForDescribeBlockOnce (/usr/node_modules/jest-circus/build/jestAdapterInit.js:1008:11)
    at _runTestsForDescribeBlock (/usr/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at run (/usr/node_modules/jest-circus/build/jestAdapterInit.js:789:3)
    at runAndTransformResultsToJestFormat (/usr/node_modules/jest-circus/build/jestAdapterInit.js:2300:21)
    at jestAdapter (/usr/node_modules/jest-circus/build/runner.js:111:19)
    at runTestInternal (/usr/node_modules/jest-runner/build/index.js:247:16)
    at runTest (/usr/node_modules/jest-runner/build/index.js:315:7)</failure>
    </testcase>
    <testcase classname=" splits evenly" name=" splits evenly" time="0.001">
    </testcase>
  </testsuite>
</testsuites>