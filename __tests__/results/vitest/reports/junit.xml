<?xml version="1.0" encoding="UTF-8" ?>
<testsuites name="vitest tests" tests="4" failures="3" errors="0" time="0.353294103">
    <testsuite name="test/fares.test.js" timestamp="2026-12-23T05:14:55.559Z" hostname="host" tests="4" failures="3" errors="0" skipped="0" time="0.353294103">
        <testcase classname="test/fares.test.js" name="fares &gt; splits" time="0.039215654">
        </testcase>
        <testcase classname="test/fares.test.js" name="fares &gt; rounds up" time="0.19071735">
            <failure message="expected 2.5 to be 3 // Object.is equality" type="AssertionError">
AssertionError: expected 2.5 to be 3 // Object.is equality

- Expected
+ Received

- 3
+ 2.5

 ❯ test/fares.test.js:5:57
            </failure>
        </testcase>
        <testcase classname="test/fares.test.js" name="fares &gt; nobody" time="0.001852704">
            <failure message="Cannot read properties of undefined (reading &apos;size&apos;)" type="TypeError">
TypeError: Cannot read properties of undefined (reading &apos;size&apos;)
 ❯ each src/fares.js:1:53
 ❯ test/fares.test.js:6:24
            </failure>
        </testcase>
        <testcase classname="test/fares.test.js" name="fares &gt; twice" time="0.034254162">
            <failure message="expected 1 to be 2 // Object.is equality" type="AssertionError">
AssertionError: expected 1 to be 2 // Object.is equality

- Expected
+ Received

- 2
+ 1

 ❯ test/fares.test.js:8:20
            </failure>
            <failure message="expected 3 to be 4 // Object.is equality" type="AssertionError">
AssertionError: expected 3 to be 4 // Object.is equality

- Expected
+ Received

- 4
+ 3

 ❯ test/fares.test.js:9:20
            </failure>
        </testcase>
    </testsuite>
</testsuites>
