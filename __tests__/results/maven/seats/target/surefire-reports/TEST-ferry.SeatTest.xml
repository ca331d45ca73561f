<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report-3.0.xsd" version="3.0" name="ferry.SeatTest" time="0.013" tests="1" errors="1" skipped="0" failures="0">
  <properties>
  </properties>
  <testcase name="emptyDeck" classname="ferry.SeatTest" time="0.076">
    <error message="/ by zero" type="java.lang.ArithmeticException"><![CDATA[java.lang.ArithmeticException: / by zero
	at ferry.Fare.each(Fare.java:5)
	at ferry.SeatTest.emptyDeck(SeatTest.java:6)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></error>
    <rerunError message="/ by zero" type="java.lang.ArithmeticException">
      <stackTrace><![CDATA[java.lang.ArithmeticException: / by zero
	at ferry.Fare.each(Fare.java:5)
	at ferry.SeatTest.emptyDeck(SeatTest.java:6)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></stackTrace>
    </rerunError>
  </testcase>
</testsuite>