command: gradle --no-daemon --console=plain test
keep: [build/test-results/test/*.xml]
files:
  .gitignore: |
    build/
    .gradle/
  settings.gradle: |
    rootProject.name = 'ferry'
  build.gradle: |
    apply plugin: 'java'
    repositories { mavenCentral() }
    dependencies { testImplementation 'junit:junit:4.13.2' }
  src/main/java/ferry/Timetable.java: |
    package ferry;

    public class Timetable {
      static int hour(String time) {
        try {
          return Integer.parseInt(time.substring(0, 2));
        } catch (NumberFormatException cause) {
          throw new IllegalArgumentException("not a time: " + time, cause);
        }
      }
    }
  src/test/java/ferry/TimetableTest.java: |
    package ferry;

    import static org.junit.Assert.*;
    import org.junit.*;

    public class TimetableTest {
      @Test public void morning() { assertEquals(9, Timetable.hour("09:30")); }
      @Test public void evening() { assertEquals(7, Timetable.hour("19:30")); }
      @Test public void noon() { Timetable.hour("noon"); }
      @Ignore @Test public void summerTime() {}
    }
tests: { passed: 1, failed: 2, skipped: 1, flaky: 0 }
expect:
  - [error, src/main/java/ferry/Timetable.java:6, "noon.*not a time.*For input string"]
  - [error, src/test/java/ferry/TimetableTest.java:8, "evening.*expected:<7> but was:<19>"]
