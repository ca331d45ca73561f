writtenFrom: sbt 1 with Scala 2.13, from memory
files:
  src/Ledger.scala: |
    object Ledger {
      private val spare = 1
      val name: Int = "a"
    }
expect:
  - { file: src/Ledger.scala, line: 2, column: 15, severity: warning, message: never used }
  - { file: src/Ledger.scala, line: 3, column: 19, severity: error, message: "required: Int" }
