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
  src/main/java/Cart.java: "class Cart {\n    int total; \n}\n"
# Java 17 prints each dot as a question mark in this locale, so the diff does not fit the file.
command: LC_ALL=C mvn -o -B -q spotless:check
expect:
  - { file: src/main/java/Cart.java, line: 2, severity: error, message: Spotless would reformat }
failed: true
