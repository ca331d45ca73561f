<testsuites id="" name="" tests="2" failures="1" skipped="0" errors="0" time="5.603352">
<testsuite name="fares.spec.js" timestamp="2026-12-31T10:19:42.986Z" hostname="" tests="2" failures="1" skipped="0" time="0.045" errors="0">
<testcase name="splits" classname="fares.spec.js" time="0.036">
<system-out>
<![CDATA[
[[ATTACHMENT|test-results/fares-splits/error-context.md]]
]]>
</system-out>
<failure message="expect(received).toBe(expected) // Object.is equality" type="expect.toBe">
<![CDATA[  fares.spec.js:3:1 › splits ───────────────────────────────────────────────────────────────────────

    Error: expect(received).toBe(expected) // Object.is equality

    Expected: 3
    Received: 2.5

      2 |
      3 | test('splits', () => {
    > 4 |   expect(10 / 4).toBe(3);
        |                  ^
      5 | });
      6 | test('adds', () => {});
      7 |
        at {ROOT}/e2e/fares.spec.js:4:18

    Error Context: ../test-results/fares-splits/error-context.md
]]>
</failure>
</testcase>
<testcase name="adds" classname="fares.spec.js" time="0.009">
</testcase>
</testsuite>
</testsuites>