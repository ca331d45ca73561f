command: mvn --batch-mode --quiet --fail-at-end test
keep: ["*/target/surefire-reports/TEST-*.xml"]
files:
  .gitignore: |
    target/
  pom.xml: |
    <project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>org.example</groupId><artifactId>ferry</artifactId><version>1</version>
      <packaging>pom</packaging>
      <modules><module>fares</module><module>seats</module></modules>
      <properties>
        <maven.compiler.source>17</maven.compiler.source>
        <maven.compiler.target>17</maven.compiler.target>
        <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
        <surefire.rerunFailingTestsCount>1</surefire.rerunFailingTestsCount>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.10.2</version>
        </dependency>
      </dependencies>
      <build><plugins>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.2.5</version></plugin>
      </plugins></build>
    </project>
  fares/pom.xml: |
    <project>
      <modelVersion>4.0.0</modelVersion>
      <parent><groupId>org.example</groupId><artifactId>ferry</artifactId><version>1</version></parent>
      <artifactId>fares</artifactId>
    </project>
  fares/src/main/java/ferry/Fare.java: &fare |
    package ferry;

    public class Fare {
      static int each(int total, int people) {
        return total / people;
      }
    }
  fares/src/test/java/ferry/FareTest.java: |
    package ferry;

    import static org.junit.jupiter.api.Assertions.*;
    import org.junit.jupiter.api.*;

    class FareTest {
      static int tries;
      @Test void splits() { assertEquals(5, Fare.each(10, 2)); }
      @Test void roundsUp() { assertEquals(4, Fare.each(10, 3), "10 € for three"); }
      @Test void nobody() { Fare.each(10, 0); }
      @Test void warmsUp() { assertTrue(tries++ > 0, "cold"); }
      @Disabled @Test void refunds() {}
    }
  seats/pom.xml: |
    <project>
      <modelVersion>4.0.0</modelVersion>
      <parent><groupId>org.example</groupId><artifactId>ferry</artifactId><version>1</version></parent>
      <artifactId>seats</artifactId>
    </project>
  seats/src/main/java/ferry/Fare.java: *fare
  seats/src/test/java/ferry/SeatTest.java: |
    package ferry;

    import org.junit.jupiter.api.Test;

    class SeatTest {
      @Test void emptyDeck() { Fare.each(40, 0); }
    }
tests: { passed: 1, failed: 3, skipped: 1, flaky: 1 }
expect:
  - [error, fares/src/main/java/ferry/Fare.java:5, "nobody.*/ by zero"]
  - [error, fares/src/test/java/ferry/FareTest.java:9, "roundsUp.*10 € for three"]
  - [error, seats/src/main/java/ferry/Fare.java:5, "emptyDeck.*/ by zero"]
  - [notice, fares/src/test/java/ferry/FareTest.java:11, "warmsUp is flaky.*cold"]
