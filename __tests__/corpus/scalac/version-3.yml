files:
  src/Ledger.scala: |
    object Ledger {
      def sum: Int = totl
      val name: Int = "a"
    }
  src/Old.scala: |
    object Old {
      def f(): Int = { 1; 2 }
    }
command: |
  scalac3 -color:never src/Ledger.scala
  scalac3 -color:never src/Old.scala
expect:
  - { file: src/Ledger.scala, line: 2, column: 18, severity: error, code: E006, message: "Not found: totl" }
  - { file: src/Ledger.scala, line: 3, column: 19, severity: error, code: E007, message: "Required: Int" }
  - { file: src/Old.scala, line: 2, column: 20, severity: warning, code: E129, message: pure expression }
