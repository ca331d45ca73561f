files:
  docs/a.md: |
    # Title
    ### Skipped 
    We recieve a wrod.
command: markdownlint docs
expect:
  - { file: docs/a.md, line: 1, severity: error, code: MD022, message: Below }
  - { file: docs/a.md, line: 2, severity: error, code: MD001, message: increment }
  - { file: docs/a.md, line: 2, column: 12, severity: error, code: MD009, message: Trailing }
  - { file: docs/a.md, line: 2, severity: error, code: MD022, message: Above }
  - { file: docs/a.md, line: 2, severity: error, code: MD022, message: Below }
