<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
	<testsuite name="tests.test_fares.Fares-20261231101938" tests="2" file="tests/test_fares.py" time="0.009" timestamp="2026-12-31T10:19:38" failures="1" errors="0" skipped="0">
		<testcase classname="tests.test_fares.Fares" name="test_adds" time="0.008" timestamp="2026-12-31T10:19:38" file="tests/test_fares.py" line="9"/>
		<testcase classname="tests.test_fares.Fares" name="test_splits" time="0.001" timestamp="2026-12-31T10:19:38" file="tests/test_fares.py" line="5">
			<failure type="AssertionError" message="2 != 3"><![CDATA[Traceback (most recent call last):
  File "{ROOT}/tests/test_fares.py", line 7, in test_splits
    self.assertEqual(10 // 4, 3)
AssertionError: 2 != 3
]]></failure>
			<system-out><![CDATA[ten by four
]]></system-out>
		</testcase>
	</testsuite>
</testsuites>
