files:
  src/main/java/Cart.java: "class Cart {\n    int total; \n    int one;\n    int two;\n}\n"
  src/main/java/Till.java: "class Till {} \n"
writtenFrom: The form of the message in Spotless's source, inside Gradle's report of a failed task
expect:
  - { file: src/main/java/Cart.java, line: 2, severity: error, message: Spotless would change }
  - { file: src/main/java/Till.java, severity: error, message: Spotless would reformat }
failed: true
