<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="1" failures="1" errors="0" time="0.015566">
	<testsuite tests="1" failures="1" time="0.016000" name="example.com/ferry/fares" timestamp="2026-12-23T05:18:44Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/ferry/fares" name="TestNobody" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestNobody&#xA;--- FAIL: TestNobody (0.00s)&#xA;panic: runtime error: integer divide by zero [recovered, repanicked]&#xA;&#xA;goroutine 20 [running]:&#xA;testing.tRunner.func1.2({0x55a740, 0x6cae90})&#xA;&#x9;/usr/local/go/src/testing/testing.go:1974 +0x232&#xA;testing.tRunner.func1()&#xA;&#x9;/usr/local/go/src/testing/testing.go:1977 +0x349&#xA;panic({0x55a740?, 0x6cae90?})&#xA;&#x9;/usr/local/go/src/runtime/panic.go:860 +0x13a&#xA;example.com/ferry/fares.Each(...)&#xA;&#x9;{ROOT}/fares/fares.go:4&#xA;example.com/ferry/fares.TestNobody(0x2b9c32ad4248?)&#xA;&#x9;{ROOT}/fares/fares_test.go:6 +0xa&#xA;testing.tRunner(0x2b9c32ad4248, 0x592e30)&#xA;&#x9;/usr/local/go/src/testing/testing.go:2036 +0xea&#xA;created by testing.(*T).Run in goroutine 1&#xA;&#x9;/usr/local/go/src/testing/testing.go:2101 +0x4c5&#xA;</failure>
		</testcase>
	</testsuite>
</testsuites>