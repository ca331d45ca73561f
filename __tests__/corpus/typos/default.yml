files:
  docs/a.md: |
    # Title
    ### Skipped 
    We recieve a wrod.
command: typos
expect:
  - { file: docs/a.md, line: 3, column: 4, severity: error, message: recieve }
  - { file: docs/a.md, line: 3, column: 14, severity: error, message: wrod }
