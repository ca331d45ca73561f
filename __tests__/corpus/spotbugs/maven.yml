files:
  pom.xml: |
    <project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>shop</groupId>
      <artifactId>till</artifactId>
      <version>1</version>
    </project>
  src/main/java/shop/Till.java: |
    package shop;

    public class Till {
      public int sum() {
        String price = null;
        return price.length();
      }
    }
command: |
  javac -g -d target/classes src/main/java/shop/Till.java
  mvn -B -ntp com.github.spotbugs:spotbugs-maven-plugin:4.9.8.1:check
expect:
  - { file: src/main/java/shop/Till.java, line: 6, severity: error, code: NP_ALWAYS_NULL }
