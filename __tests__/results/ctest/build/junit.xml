<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="(empty)"
	tests="5"
	failures="2"
	disabled="1"
	skipped="1"
	hostname=""
	time="0"
	timestamp="2026-12-23T05:15:02"
	>
	<testcase name="fits" classname="fits" time="0.00879004" status="run">
		<system-out>boarding
</system-out>
	</testcase>
	<testcase name="overbooked" classname="overbooked" time="0.00374727" status="fail">
		<failure message=""/>
		<system-out>boarding
seats: {ROOT}/test/seats.c:6: main: Assertion `passengers &lt; 2' failed.
</system-out>
	</testcase>
	<testcase name="silent" classname="silent" time="0.0071753" status="fail">
		<failure message=""/>
		<system-out></system-out>
	</testcase>
	<testcase name="unbuilt" classname="unbuilt" time="0" status="notrun">
		<skipped message="Unable to find executable"/>
		<system-out>Unable to find executable: {ROOT}/build/absent</system-out>
	</testcase>
	<testcase name="winter" classname="winter" time="0" status="disabled">
		<system-out>Disabled</system-out>
	</testcase>
</testsuite>
