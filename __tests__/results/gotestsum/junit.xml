<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="11" failures="7" errors="0" time="2.187915">
	<testsuite tests="9" failures="5" skipped="1" time="0.008000" name="example.com/ferry/fares" timestamp="2026-12-23T05:18:40Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/ferry/fares" name="TestRounds/up" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestRounds/up&#xA;    fares_test.go:13: three people&#xA;    fares_test.go:14: got 3, want 4&#xA;--- FAIL: TestRounds/up (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/ferry/fares" name="TestRounds" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestRounds&#xA;--- FAIL: TestRounds (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/ferry/fares" name="TestWarmsUp" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestWarmsUp&#xA;    fares_test.go:20: cold&#xA;--- FAIL: TestWarmsUp (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/ferry/fares" name="TestRounds/up" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestRounds/up&#xA;    fares_test.go:13: three people&#xA;    fares_test.go:14: got 3, want 4&#xA;--- FAIL: TestRounds/up (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/ferry/fares" name="TestRounds" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestRounds&#xA;--- FAIL: TestRounds (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/ferry/fares" name="TestRefunds" time="0.000000">
			<skipped message="=== RUN   TestRefunds&#xA;    fares_test.go:24: not sold yet&#xA;--- SKIP: TestRefunds (0.00s)&#xA;"></skipped>
		</testcase>
		<testcase classname="example.com/ferry/fares" name="TestSplits" time="0.000000"></testcase>
		<testcase classname="example.com/ferry/fares" name="TestRounds/down" time="0.000000"></testcase>
		<testcase classname="example.com/ferry/fares" name="TestWarmsUp" time="0.000000"></testcase>
	</testsuite>
	<testsuite tests="2" failures="2" time="0.007000" name="example.com/ferry/seats" timestamp="2026-12-23T05:18:40Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/ferry/seats" name="TestFull" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestFull&#xA;    fares_test.go:6: no seat is left&#xA;--- FAIL: TestFull (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/ferry/seats" name="TestFull" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestFull&#xA;    fares_test.go:6: no seat is left&#xA;--- FAIL: TestFull (0.00s)&#xA;</failure>
		</testcase>
	</testsuite>
</testsuites>