files:
  src/Till.groovy: |
    class Till {
      Drawer drawer
      def open() { new Receipt() }
    }
command: groovyc src/Till.groovy
expect:
  - { file: src/Till.groovy, line: 2, severity: error, message: unable to resolve class Drawer }
  - { file: src/Till.groovy, line: 3, severity: error, message: unable to resolve class Receipt }
