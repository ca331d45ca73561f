files:
  test/Sizes.java: |
    class Sizes {
        static void requireEven(int size) {
            org.junit.Assert.assertEquals(0, size % 2);
        }
    }
  test/ShelfTest.java: |
    public class ShelfTest {
        @org.junit.Test
        public void holdsPairs()
        {
            Sizes.requireEven(3);
        }
    }
command: export CLASSPATH=out:/usr/share/java/junit4.jar; javac -d out test/*.java && java org.junit.runner.JUnitCore ShelfTest
expect:
  - { file: test/ShelfTest.java, line: 5, severity: error, message: "expected:<0> but was:<1>" }
