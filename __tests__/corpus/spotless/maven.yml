files:
  pom.xml: |
    <project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>com.acme</groupId>
      <artifactId>shop</artifactId>
      <version>1</version>
      <build><plugins><plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>2.44.3</version>
        <configuration>
          <java><trimTrailingWhitespace/><indent><spaces>true</spaces></indent></java>
        </configuration>
      </plugin></plugins></build>
    </project>
  src/main/java/Cart.java: "class Cart {\n    int total;\n\n    int total() {  \n        return total;\n    }\n\n    int one;\n    int two;\n    int three;\n    int four;\n    int five;\n\tint six;\n}\n"
  src/main/java/Till.java: "class Till {\n    String gap = \"\\t\"; \n}\n"
command: mvn -o -B -q spotless:check
colour: mvn -o -q -Dstyle.color=always spotless:check
expect:
  - { file: src/main/java/Cart.java, line: 4, severity: error, message: Spotless would change }
  - { file: src/main/java/Cart.java, line: 13, severity: error, message: Spotless would change }
  - { file: src/main/java/Till.java, line: 2, severity: error, message: Spotless would change }
failed: true
