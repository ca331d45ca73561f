files:
  .vale.ini: |
    [*]
    BasedOnStyles = Vale
  docs/a.md: |
    It is is a wrod.
command: vale docs
expect:
  - { file: docs/a.md, line: 1, column: 4, severity: error, code: Vale.Repetition, message: repeated }
  - { file: docs/a.md, line: 1, column: 12, severity: error, code: Vale.Spelling, message: wrod }
