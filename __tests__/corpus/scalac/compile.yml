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
  scalac src/Ledger.scala
  scalac src/Old.scala
expect:
  - { file: src/Ledger.scala, line: 2, severity: error, message: not found }
  - { file: src/Ledger.scala, line: 3, severity: error, message: "required: Int" }
  - { file: src/Old.scala, line: 2, severity: warning, message: pure expression }
