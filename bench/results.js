// Result files for the benchmark.

const FRAMEWORK = '\tat org.junit.platform.commons.util.ReflectionUtils.invokeMethod(ReflectionUtils.java:728)\n';

/** A JUnit file of so many cases, of which one in a hundred has failed, with a JVM's stack. */
export function junitFile(cases) {
  const suites = [];
  for (let first = 0; first < cases; first += 100) {
    const type = `shop.Cart${first}Test`;
    const stack = `java.lang.AssertionError: too dear\n\tat ${type}.adds(CartTest.java:7)\n${FRAMEWORK.repeat(30)}`;
    const rows = Array.from({ length: 100 }, (_, n) => {
      const inside =
        n > 0 ? '<system-out>added &amp; paid</system-out>' : `<failure message="too dear">${stack}</failure>`;
      return `<testcase classname="${type}" name="adds${n}" time="0.001">${inside}</testcase>\n`;
    });
    suites.push(`<testsuite name="${type}">\n${rows.join('')}</testsuite>\n`);
  }
  return `<testsuites>\n${suites.join('')}</testsuites>\n`;
}
